// SYMMETRY and VIEW merge states that the model's own formulas are trusted not to tell apart. A goal that someone
// searches for may well tell them apart, and this works out how much of the merging it leaves safe.
#pragma once

#include "core/model/identity.h"

namespace tlastep::model {

/// The values of the largest constant parts of these formulas, as far as they hold a model value.
std::vector<Value> constantsIn(const CompiledModel& compiled, eval::Context& context,
                               const std::vector<const Expr*>& formulas);

/// The next-state relation and the constraints.
std::vector<const Expr*> formulasOfSteps(const CompiledModel& compiled);

/// For a search for where `goal` is true or false, or with none for a deadlock.
Distinctions distinctionsFor(const CompiledModel& compiled, eval::Context& context, const Expr* goal);

} // namespace tlastep::model
