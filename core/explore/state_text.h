// Reads a state that is written as a predicate.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep {

/// Throws a Failure unless the text determines exactly one state.
State readState(const CompiledModel& parts, SpecExtension& extension, Context& context, const std::string& text);

} // namespace tlastep
