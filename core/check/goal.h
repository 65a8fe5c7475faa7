// A Goal as a test that ends a run.
#pragma once

#include "core/check/run.h"

namespace tlastep::check {

/// Returns the goal's expression, or null for one that is about an action.
const Expr* addGoal(const Goal& goal, Run& run, StateTests& tests);

} // namespace tlastep::check
