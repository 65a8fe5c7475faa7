// Looks for a behaviour of a graph that satisfies one case of a temporal formula. It is a path, in the product of the
// graph and the case's tableau, into a strongly connected component that can meet every recurrence. A component that
// triggers one and cannot respond loses the edges that trigger it, and what is left of it is searched again.
#pragma once

#include "core/check/liveness/tableau.h"
#include "core/check/search/search.h"

namespace tlastep::check {

struct Lasso {
    /// With no stuttering, but for a loop that is nothing else.
    std::vector<StateNumber> states;
    std::size_t loopTo = 0;
};

/// `labels` gives the atoms' values for each Edge::label. Throws Stopped.
std::optional<Lasso> findFairCycle(const BehaviourGraph& graph, const std::vector<AtomValues>& labels,
                                   const TemporalFormulas& formulas, const std::vector<Recurrence>& recurrences,
                                   const Tableau& tableau, const std::stop_token& stop);

/// What findFairCycle needs.
std::size_t fairCycleBytes(const BehaviourGraph& graph, const Tableau& tableau);

} // namespace tlastep::check
