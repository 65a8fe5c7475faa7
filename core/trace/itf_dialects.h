// What Apalache and Quint put into ITF beyond the format's own rules.
#pragma once

#include "core/trace/trace.h"

namespace tlastep::trace {

/// Apalache writes the model value `p1` of a .cfg file as the string "ModelValue_p1".
inline constexpr std::string_view apalacheModelValuePrefix = "ModelValue_";

/// One of those that Apalache adds to check a temporal property.
bool isLoopVariable(std::string_view name);

/// Makes Quint's `mbt::` variables the steps' labels and Apalache's loop variables the lasso, and drops them.
void absorbToolVariables(Trace& trace);

} // namespace tlastep::trace
