// Reads a SYMMETRY of the usual form, `Permutations(A) \cup Permutations(B)`, without listing its permutations.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep::model {

/// Disjoint, since two that overlap allow every renaming of their union. Empty for a symmetry of any other form.
std::vector<std::vector<Value>> symmetricSetsOf(const CompiledModel& compiled, eval::Context& context);

} // namespace tlastep::model
