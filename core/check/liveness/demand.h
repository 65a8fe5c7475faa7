// Which atoms a temporal formula asks for, and where. Read from left to right, `P => F` asks for F only where P holds,
// and `<>P` asks for P only until it has held. An atom that cannot be evaluated is an error only where it is asked for;
// anywhere else its value makes no difference.
#pragma once

#include "core/check/liveness/temporal.h"
#include "core/check/search/search.h"

namespace tlastep::check {

struct FailedDemand {
    std::size_t atom = 0;
    /// A shortest path to the state where it is asked for.
    std::vector<StateNumber> path;
    /// The step on which it fails leads here.
    StateNumber next = noState;
};

/// For formulas that are asked of every initial state. Throws Stopped.
std::optional<FailedDemand> findFailedDemand(const BehaviourGraph& graph, const std::vector<AtomValues>& labels,
                                             const TemporalFormulas& formulas, const std::vector<FormulaId>& roots,
                                             const std::stop_token& stop);

} // namespace tlastep::check
