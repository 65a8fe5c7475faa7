// Stops work when its time is up, as well as when its owner is stopped.
#pragma once

#include "core/base/function_ref.h"
#include "core/base/stop.h"

#include <chrono>

namespace tlastep::base {

/// Returns whether `work` came to its end in time. Throws Stopped only if `stop` was requested.
bool runWithin(std::chrono::milliseconds limit, const std::stop_token& stop,
               FunctionRef<void(const std::stop_token&)> work);

} // namespace tlastep::base
