// Level checking, as SANY does it: whether an expression is constant, about a state, about a step or about a behaviour,
// and whether its operands are of levels that it accepts.
#pragma once

#include "core/semantics/expr.h"

namespace tlastep::semantics {

/// Sets `level` and `levelFrom` from the operands', and returns what is wrong, if anything.
std::optional<Diagnostic> assignLevel(Expr& expr);

/// `an action`
std::string_view describeLevel(Level level);

} // namespace tlastep::semantics
