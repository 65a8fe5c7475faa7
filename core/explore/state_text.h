// Reads a state that is written as a predicate.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep::explore {

/// Throws a Failure unless the text determines exactly one state.
State readState(const model::CompiledModel& compiled, semantics::SpecExtension& extension, eval::Context& context,
                const std::string& text);

} // namespace tlastep::explore
