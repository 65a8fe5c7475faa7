#include "core/semantics/walk.h"

#include <unordered_set>

namespace tlastep::semantics {

std::vector<const Expr*> partsOf(const Expr& expr) {
    std::vector<const Expr*> parts;
    for (const Binder& binder : expr.binders) {
        if (binder.domain)
            parts.push_back(binder.domain);
    }
    parts.insert(parts.end(), expr.operands.begin(), expr.operands.end());
    return parts;
}

void forEachReachable(const std::vector<const Expr*>& roots, FunctionRef<const Symbol&(const Expr&)> meaning,
                      FunctionRef<bool(const Expr&)> visit) {
    std::unordered_set<const Expr*> entered;
    for (std::vector<const Expr*> waiting(roots.rbegin(), roots.rend()); !waiting.empty();) {
        const Expr& expr = *waiting.back();
        waiting.pop_back();
        if (!visit(expr))
            continue;
        if (const Expr* body = namesSymbol(expr) ? meaning(expr).body : nullptr; body && entered.insert(body).second)
            waiting.push_back(body);
        const std::vector<const Expr*> parts = partsOf(expr);
        waiting.insert(waiting.end(), parts.rbegin(), parts.rend());
    }
}

} // namespace tlastep::semantics
