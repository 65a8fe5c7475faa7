// What an action asks of one variable, such as that some message in it has the right type. This is the action's own
// code, cut off wherever it would first look at anything else, and a cut counts as reaching the end.
//
// So where the demand reaches no end, the action does precisely the same work in any state with that value, and has no
// step and no error there.
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

const Move* Compiler::demand(const Expr& expr, const Scope& scope, std::size_t variable) {
    workspace_.checkStack();
    const auto isLocal = [&](const Expr& part) {
        const Needs needed = needs(part, scope);
        const Uses& uses = needed.uses;
        return uses.isPure() && !uses.isAction() && !needed.readsOtherFrames &&
               (uses.reads.empty() || uses.reads == VariableSet{variable});
    };
    if (isLocal(expr))
        return guard(expr, scope, end_);
    switch (expr.op) {
    case Op::And: {
        const std::vector<const Expr*> parts = flatten(expr, Op::And);
        auto part = std::ranges::find_if(parts, [&](const Expr* each) { return !isLocal(*each); });
        const Move* rest = part == parts.end() ? end_ : demand(**part, scope, variable);
        while (part != parts.begin())
            rest = guard(**--part, scope, rest);
        return rest;
    }
    case Op::Or: {
        std::vector<const Move*> branches;
        for (const Expr* branch : flatten(expr, Op::Or)) {
            if (branches.emplace_back(demand(*branch, scope, variable)) == end_)
                return end_;
        }
        return alternatives(std::move(branches));
    }
    case Op::Let:
        return withinLet(expr, scope, [&](const Scope& inner) { return demand(expr[0], inner, variable); });
    case Op::Exists: {
        if (!std::ranges::all_of(expr.binders, [&](const auto& each) { return each.domain && isLocal(*each.domain); }))
            return end_;
        Scope& inner = newScope(scope);
        Loop each = loop(expr, scope, inner);
        return eachBinding(std::move(each), expr.span, demand(expr[0], inner, variable));
    }
    case Op::Reference: {
        const Move* inlined = inlinedMove(expr, scope, Mode::Next, isLocal, [&](const Expr& body, const Scope& inner) {
            return demand(body, inner, variable);
        });
        return inlined ? inlined : end_;
    }
    default:
        return end_;
    }
}

} // namespace tlastep::eval
