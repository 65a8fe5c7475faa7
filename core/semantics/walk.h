// Going through resolved expressions, and on into the definitions that they use.
#pragma once

#include "core/base/function_ref.h"
#include "core/semantics/expr.h"

namespace tlastep::semantics {

/// The sets of its binders, then its operands.
std::vector<const Expr*> partsOf(const Expr& expr);

/// Calls `visit` for each expression that evaluating `roots` could meet, in the order of the text. It goes inside
/// those for which `visit` returns true. `meaning` gives the symbol that a Reference or an Operator stands for.
void forEachReachable(const std::vector<const Expr*>& roots, FunctionRef<const Symbol&(const Expr&)> meaning,
                      FunctionRef<bool(const Expr&)> visit);

inline bool namesSymbol(const Expr& expr) {
    return expr.op == Op::Reference || expr.op == Op::Operator;
}

} // namespace tlastep::semantics
