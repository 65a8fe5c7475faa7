// Primes, UNCHANGED and ENABLED where a value is wanted, so that nothing is assigned.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"

namespace tlastep::eval {

namespace {

/// Whether `action` has a successor, with a next state of its own.
const Node* enabledNode(Compiler& compiler, const Expr& expr, const Move* action) {
    return compiler.node(expr.span, [action, &own = expr.ownVariables](Context& context, Frame frame) {
        const RestorableContext before = context;
        auto* storage =
            static_cast<Value*>(alloca((statePrefix + context.variableCount() + own.size()) * sizeof(Value)));
        context.next = context.openState(storage, levelOf(context.variables) + 1);
        std::fill_n(context.next + context.variableCount(), own.size(), Value());
        context.unassigned = context.variableCount() + own.size();
        context.ownVariables = own.empty() ? nullptr : &own;
        context.inEnabled = true;
        context.observer = nullptr;
        const bool none = action->run(context, frame, [] { return false; });
        static_cast<RestorableContext&>(context) = before;
        return !none;
    });
}

/// Whether `action` holds of the step as it stands.
const Node* holdsNode(Compiler& compiler, Span span, const Move* action) {
    return compiler.node(span, [action](Context& context, Frame frame) {
        ActionObserver* const observer = std::exchange(context.observer, nullptr);
        const bool none = action->run(context, frame, [] { return false; });
        context.observer = observer;
        return !none;
    });
}

} // namespace

const Node* Compiler::primed(Span span, const Node* inner) {
    return node(span, [inner](Context& context, Frame frame) {
        const Value* const variables = std::exchange(context.variables, context.next);
        const Value value = inner->get(context, frame);
        context.variables = variables;
        return value;
    });
}

const Node* Compiler::isUnchanged(const Expr& operand, const Scope& scope) {
    const Node* now = value(operand, scope);
    const Node* compared = node(operand.span, [now, next = primed(operand.span, now)](Context& context, Frame frame) {
        const Value before = now->get(context, frame);
        return value::equal(before, next->get(context, frame));
    });
    VariableSet variables;
    if (observed() || !listVariables(operand, scope, variables))
        return compared;
    return node(operand.span, [variables = std::move(variables), compared](Context& context, Frame frame) {
        bool same = true;
        for (const std::size_t index : variables) {
            const Value before = context.variables[index];
            const Value after = context.next[index];
            if (!before || !after)
                return compared->test(context, frame);
            same = same && value::equal(before, after);
        }
        return same;
    });
}

const Node* Compiler::stepValue(const Expr& expr, const Scope& scope) {
    switch (expr.op) {
    case Op::Prime:
        return primed(expr.span, value(expr[0], scope));
    case Op::Unchanged:
        return isUnchanged(expr[0], scope);
    case Op::Enabled:
        return enabledNode(*this, expr, action(expr[0], scope, Mode::Next, end_));
    case Op::Compose:
        return holdsNode(*this, expr.span, compose(expr, scope, end_));
    default:
        break;
    }
    const Node* step = value(expr[0], scope);
    const Node* stutters = isUnchanged(expr[1], scope);
    if (expr.op == Op::Angle)
        return node(expr.span, [step, stutters](Context& context, Frame frame) {
            return step->test(context, frame) && !stutters->test(context, frame);
        });
    // Most steps of a refinement stutter, and that is the cheaper test by far. TLC tries the action first, so this
    // order can only spare an error in an action whose value does not matter.
    return node(expr.span, [step, stutters](Context& context, Frame frame) {
        if (context.unassigned > 0 || context.tracer)
            return step->test(context, frame) || stutters->test(context, frame);
        return stutters->test(context, frame) || step->test(context, frame);
    });
}

} // namespace tlastep::eval
