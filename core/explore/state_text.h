// Reads a state that is written as a predicate.
#pragma once

#include "core/model/parts.h"

namespace tlastep {

/// Throws a Failure unless the text determines exactly one state.
State readState(const ModelParts& parts, Notebook& notebook, Context& context, const std::string& text);

} // namespace tlastep
