// The constants that an ITF trace was made with, against those of a model.
#pragma once

#include "core/trace/trace.h"

namespace tlastep::trace {

/// "the trace was made with N = 2, but the model has N = 1", or nothing where they agree. Throws only Stopped.
std::string differingConstants(explore::Stepper& stepper, const Trace& trace);

/// Gives the constants that `options` leave open the trace's values, and returns their names.
std::vector<std::string> supplyConstants(const Spec& spec, const Trace& trace, model::ModelOptions& options);

} // namespace tlastep::trace
