// An automaton that follows a behaviour edge by edge and keeps track of what a temporal formula still demands. A node
// is a set of formulas that must hold from here on. A run satisfies them if it never puts one `<>` off for ever.
#pragma once

#include "core/check/liveness/temporal.h"

namespace tlastep::check {

struct Tableau {
    struct Transition {
        /// Immediate formulas that the edge must satisfy.
        std::vector<FormulaId> guards;
        std::uint32_t target = 0;
        /// The `<>` formulas that it puts off.
        std::vector<FormulaId> postponed;

        auto operator<=>(const Transition&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
    };

    /// Throws a limit Failure when it would be too large.
    Tableau(const TemporalFormulas& formulas, const std::vector<FormulaId>& demands);

    /// By node. Runs start in node 0.
    std::vector<std::vector<Transition>> transitions;
    /// All that any transition postpones.
    std::vector<FormulaId> eventualities;
};

} // namespace tlastep::check
