// Finds the guard that kept an action from ever being taken. A search does not watch guards, so this looks again at its
// states with the Stepper, in a scattered order, for as long as there is time.
#pragma once

#include "core/base/function_ref.h"
#include "core/check/result.h"

namespace tlastep::check {

/// `stateAt` gives each of `stateCount` states of `model`, with its level. Throws Stopped only for a stop that comes
/// meanwhile.
std::vector<IdleAction> explainIdleActions(const std::shared_ptr<const Model>& model,
                                           const std::vector<std::uint64_t>& actionCounts, std::size_t stateCount,
                                           FunctionRef<std::pair<State, std::size_t>(std::size_t)> stateAt,
                                           const std::stop_token& stop);

} // namespace tlastep::check
