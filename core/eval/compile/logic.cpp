// Connectives, equality, IF and CASE, and counting the ways in which a guard holds.
#include "core/eval/compile/compiler.h"
#include "core/eval/mends.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

/// A conjunction stops at the first FALSE, and a disjunction at the first TRUE.
template <bool decisive>
const Node* junctionNode(Compiler& compiler, Span span, std::vector<const Node*> parts) {
    return compiler.node(span, [parts = std::move(parts)](Context& context, Frame frame) {
        for (const Node* part : parts) {
            if (part->test(context, frame) == decisive)
                return decisive;
        }
        return !decisive;
    });
}

template <bool wanted>
const Node* equalityNode(Compiler& compiler, Span span, const Node* left, const Node* right) {
    return compiler.node(span, [left, right](Context& context, Frame frame) {
        const Value first = left->get(context, frame);
        const Value second = right->get(context, frame);
        // As in `S = {}` and `queue # <<>>`.
        if (first.isObject() && second.isObject() && first.object().shape == second.object().shape &&
            first.object().shape <= Shape::Function && first.size() != second.size())
            return !wanted;
        return value::equal(first, second) == wanted;
    });
}

/// Counts stop growing here, far beyond any that TLC could reach.
constexpr std::int64_t mostWays = std::int64_t{1} << 30U;

} // namespace

const Node* Compiler::logic(const Expr& expr, const Scope& scope) {
    if (expr.op == Op::And)
        return junctionNode<false>(*this, expr.span, values(flatten(expr, Op::And), scope));
    if (expr.op == Op::Or)
        return junctionNode<true>(*this, expr.span, values(flatten(expr, Op::Or), scope));
    const Node* left = value(expr[0], scope);
    if (expr.op == Op::Not)
        return node(expr.span, [left](Context& context, Frame frame) { return !left->test(context, frame); });
    const Node* right = value(expr[1], scope);
    switch (expr.op) {
    case Op::Implies:
        return node(expr.span, [left, right](Context& context, Frame frame) {
            return !left->test(context, frame) || right->test(context, frame);
        });
    case Op::Equivalent:
        return node(expr.span, [left, right](Context& context, Frame frame) {
            const bool first = left->test(context, frame);
            return first == right->test(context, frame);
        });
    case Op::Equal:
        return equalityNode<true>(*this, expr.span, left, right);
    default:
        return equalityNode<false>(*this, expr.span, left, right);
    }
}

const Node* Compiler::condition(const Expr& choice, std::size_t index, const Scope& scope) {
    return mended(choice[index], scope, needs(choice[index], scope).uses.isAction() ? mendForCondition(choice) : "");
}

const Node* Compiler::armIndex(const Expr& expr, const Scope& scope) {
    Nodes conditions;
    for (std::size_t index = 0; index + 1 < expr.operands.size(); index += 2)
        conditions.push_back(condition(expr, index, scope));
    const bool hasOther = expr.operands.size() % 2 == 1;
    return node(expr.span, [conditions = std::move(conditions), hasOther](Context& context, Frame frame) {
        std::size_t arm = 0;
        while (arm < conditions.size() && !conditions[arm]->test(context, frame))
            ++arm;
        if (arm == conditions.size() && !hasOther)
            fail(phrase("no condition of this CASE is true, and it has no OTHER"));
        return value::makeCount(arm);
    });
}

const Node* Compiler::choice(const Expr& expr, const Scope& scope, Mode mode) {
    Nodes arms;
    for (const Expr* arm : armsOf(expr))
        arms.push_back(valueOrCount(*arm, scope, mode));
    if (expr.op == Op::If)
        return node(expr.span,
                    [condition = value(expr[0], scope), yes = arms[0], no = arms[1]](Context& context, Frame frame) {
                        return (condition->test(context, frame) ? yes : no)->get(context, frame);
                    });
    return node(expr.span, [index = armIndex(expr, scope), arms = std::move(arms)](Context& context, Frame frame) {
        return arms[static_cast<std::size_t>(index->compute(context, frame).asSmall())]->get(context, frame);
    });
}

const Node* Compiler::valueOrCount(const Expr& expr, const Scope& scope, Mode mode) {
    return mode == Mode::Count ? count(expr, scope) : value(expr, scope);
}

// TLC takes every true disjunct and every witness of a guard as a way of its own, and generates the rest of the action
// once for each. Counting the ways gives its errors and its number of generated states, and runs the rest only once.
const Node* Compiler::count(const Expr& expr, const Scope& scope) {
    workspace_.checkStack();
    const Needs needed = needs(expr, scope);
    const Op op = needed.uses.branches ? expr.op : Op::Boolean;
    const bool adds = op == Op::Or || op == Op::Exists;
    // Returns whether it is worth going on.
    const auto tally = [adds](std::int64_t& total, Value ways) {
        total = std::min(adds ? total + ways.asSmall() : total * ways.asSmall(), mostWays);
        return adds || total > 0;
    };
    if (op == Op::And || op == Op::Or) {
        Nodes parts;
        for (const Expr* part : flatten(expr, op))
            parts.push_back(count(*part, scope));
        return node(expr.span, [parts = std::move(parts), adds, tally](Context& context, Frame frame) {
            std::int64_t total = adds ? 0 : 1;
            for (const Node* part : parts)
                if (!tally(total, part->get(context, frame)))
                    break;
            return Value::small(total);
        });
    }
    if (op == Op::Exists || op == Op::Forall) {
        Scope& inner = newScope(scope);
        Loop each = loop(expr, scope, inner);
        const Node* counted = node(expr.span, [each = std::move(each), body = count(expr[0], inner), adds,
                                               tally](Context& context, Frame frame) {
            std::int64_t total = adds ? 0 : 1;
            each.forEach(context, frame, [&] {
                return tally(total, body->get(context, frame)) ? value::Turn::Drop : value::Turn::Stop;
            });
            return Value::small(total);
        });
        return needed.isConstant() ? once(counted) : remembered(counted, needed, scope);
    }
    if (op == Op::Implies)
        return node(expr.span,
                    [left = value(expr[0], scope), right = count(expr[1], scope)](Context& context, Frame frame) {
                        return left->test(context, frame) ? right->get(context, frame) : Value::small(1);
                    });
    if (op == Op::If || op == Op::Case)
        return choice(expr, scope, Mode::Count);
    if (op == Op::Let)
        return let(expr, scope, Mode::Count);
    if (op == Op::Reference && !needed.isConstant() && calleeOf(expr, scope).body)
        return callOrInline(expr, scope, Mode::Count);
    return node(expr.span, [condition = value(expr, scope)](Context& context, Frame frame) {
        return Value::small(condition->test(context, frame) ? 1 : 0);
    });
}

} // namespace tlastep::eval
