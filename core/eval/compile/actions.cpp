// Actions and initial predicates as chains of Moves. Each is compiled with the Move that follows it, so a conjunction
// is a chain, the branches of a disjunction share their tail, and a guard that fails simply returns.
#include "core/eval/compile/compiler.h"
#include "core/eval/mends.h"
#include "core/eval/native.h"
#include "core/syntax/one_line.h"

namespace tlastep::eval {

bool Compiler::mayAssign(const Uses& uses, Mode mode) {
    return mode == Mode::Init ? !uses.reads.empty() : uses.isAction();
}

const Move* Compiler::action(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    workspace_.checkStack();
    const bool assigns = mayAssign(needs(expr, scope).uses, mode);
    if (expr.op == Op::And)
        return wholeAction(expr, scope, mode, then);
    // Even with nothing to assign, the Stepper follows a guard into its definition to say which part of it fails.
    const bool follows = assigns || (observed() && !needs(expr, scope).isConstant());
    if (follows && expr.op == Op::Let)
        return withinLet(expr, scope, [&](const Scope& inner) { return wholeAction(expr[0], inner, mode, then); });
    if (follows && expr.op == Op::Reference && calleeOf(expr, scope).body && !variableOf(expr, scope))
        return callOrInline(expr, scope, mode, then);
    if (!assigns)
        return guard(expr, scope, then);

    switch (expr.op) {
    case Op::Equal:
    case Op::In:
    case Op::Subset:
        if (const Move* assigning = assignment(expr, scope, mode, then))
            return assigning;
        break;
    case Op::Apply:
        if (const Move* applying = appliedAction(expr, scope, mode, then))
            return applying;
        break;
    case Op::Unchanged:
        return unchanged(expr[0], scope, then);
    case Op::If:
    case Op::Case:
        return chosenArm(expr, scope, mode, then);
    case Op::Implies:
        return move([condition = mended(expr[0], scope, mendForTest(expr, mode == Mode::Init)),
                     consequence = conjunct(expr[1], scope, mode, then),
                     then](Context& context, Frame frame, Continuation reached) {
            return (condition->test(context, frame) ? consequence : then)->run(context, frame, reached);
        });
    case Op::Angle: {
        const Node* changes = node(expr.span, [stutters = isUnchanged(expr[1], scope)](Context& context, Frame frame) {
            return !stutters->test(context, frame);
        });
        return action(expr[0], scope, mode, test(changes, then));
    }
    case Op::Compose:
        return compose(expr, scope, then);
    case Op::Or:
    case Op::Exists:
    case Op::Forall:
    case Op::Square:
        // Once every variable has its value, TLC reads the remaining conjuncts as plain tests, which stop early.
        return move([branches = branching(expr, scope, mode, then), plain = test(valueWhenNeeded(expr, scope), then)](
                        Context& context, Frame frame, Continuation reached) {
            return (context.unassigned > 0 ? branches : plain)->run(context, frame, reached);
        });
    default:
        break;
    }
    return test(mended(expr, scope, mendForTest(expr, mode == Mode::Init)), then);
}

const Move* Compiler::conjunct(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    if (!observed())
        return action(expr, scope, mode, then);
    const Move* held = move([then](Context& context, Frame frame, Continuation reached) {
        const auto rest = [&] { return then->run(context, frame, reached); };
        return context.observer ? context.observer->held(rest) : rest();
    });
    return move([&expr, inner = action(expr, scope, mode, held)](Context& context, Frame frame, Continuation reached) {
        const auto run = [&] { return inner->run(context, frame, reached); };
        return context.observer ? context.observer->conjunct(expr, false, run) : run();
    });
}

const Move* Compiler::wholeAction(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    return conjuncts(flatten(expr, Op::And), scope, mode, then);
}

const Move* Compiler::conjuncts(std::span<const Expr* const> exprs, const Scope& scope, Mode mode, const Move* then) {
    for (std::size_t index = exprs.size(); index-- > 0;)
        then = prunedPick(exprs.subspan(index), scope, mode, conjunct(*exprs[index], scope, mode, then), then);
    std::vector<std::pair<const Expr*, const Node*>> guards;
    for (std::size_t index = 1; observed() && index < exprs.size(); ++index) {
        if (const Uses uses = needs(*exprs[index], scope).uses; !mayAssign(uses, mode) && uses.isPure())
            guards.emplace_back(exprs[index], value(*exprs[index], scope));
    }
    if (guards.empty())
        return then;
    return move([guards = std::move(guards), all = then](Context& context, Frame frame, Continuation reached) {
        const bool more = all->run(context, frame, reached);
        for (std::size_t index = 0; context.observer && index < guards.size(); ++index)
            context.observer->laterGuard(*guards[index].first,
                                         [&] { return guards[index].second->test(context, frame); });
        return more;
    });
}

const Move* Compiler::test(const Node* condition, const Move* then) {
    return move([condition, then](Context& context, Frame frame, Continuation reached) {
        return !condition->test(context, frame) || then->run(context, frame, reached);
    });
}

const Move* Compiler::guard(const Expr& expr, const Scope& scope, const Move* then) {
    const Node* condition = value(expr, scope);
    if (!needs(expr, scope).uses.branches)
        return test(condition, then);
    return move([condition, ways = count(expr, scope), then](Context& context, Frame frame, Continuation reached) {
        if (!context.triesAllBranches())
            return !condition->test(context, frame) || then->run(context, frame, reached);
        // A tracer is shown the test, and not the counting.
        if (context.tracer && !condition->test(context, frame))
            return true;
        Tracer* const tracer = std::exchange(context.tracer, nullptr);
        const auto count = static_cast<std::uint64_t>(ways->get(context, frame).asSmall());
        context.tracer = tracer;
        if (count == 0)
            return true;
        const std::uint64_t before = std::exchange(context.multiplicity, context.multiplicity * count);
        const bool more = then->run(context, frame, reached);
        context.multiplicity = before;
        return more;
    });
}

const Move* Compiler::alternatives(std::vector<const Move*> branches) {
    return move([branches = std::move(branches)](Context& context, Frame frame, Continuation reached) {
        for (const Move* branch : branches) {
            if (!branch->run(context, frame, reached))
                return false;
        }
        return true;
    });
}

const Move* Compiler::eachBinding(Loop loop, Span span, const Move* body) {
    loop.sweeps = false;
    return move([loop = std::move(loop), span, body](Context& context, Frame frame, Continuation reached) {
        return at(span, [&] {
            return loop.forEach(context, frame, [&] {
                return body->run(context, frame, reached) ? value::Turn::Drop : value::Turn::Stop;
            });
        });
    });
}

const Move* Compiler::branching(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    if (expr.op == Op::Forall)
        return everyBinding(expr, scope, mode, then);
    if (expr.op == Op::Square)
        return alternatives({forked(Waypoint::Kind::Branch, expr, 0, action(expr[0], scope, mode, then)),
                             forked(Waypoint::Kind::Branch, expr, 1, unchanged(expr[1], scope, then))});
    if (expr.op == Op::Exists) {
        Scope& inner = newScope(scope);
        Loop each = loop(expr, scope, inner);
        const Move* body = bound(expr, each, wholeAction(expr[0], inner, mode, then));
        return eachBinding(std::move(each), expr.span, body);
    }
    std::vector<const Move*> branches;
    for (const Expr* branch : flatten(expr, Op::Or))
        branches.push_back(forked(Waypoint::Kind::Branch, expr, branches.size(), conjunct(*branch, scope, mode, then)));
    return alternatives(std::move(branches));
}

// `\A` is a conjunction of as many copies of its body as there are bindings. They are all open at once, so each needs a
// frame of its own.
const Move* Compiler::everyBinding(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    Scope& inner = newScope(scope);
    Loop each = loop(expr, scope, inner);
    Signature signature{&expr[0], mode, nullptr, &scope};
    for (const Binding& binding : inner.bindings)
        signature.parameters.push_back(binding.parameter);

    struct Chain {
        bool from(std::span<const Value> bindings) const {
            if (bindings.empty())
                return rest();
            context.workspace.checkStack();
            return body.enter(outer, 0, [&](const Code& code, Frame frame) {
                std::ranges::copy(bindings.first(code.parameterCount), frame + 1);
                return code.step->run(context, frame, [&] { return from(bindings.subspan(code.parameterCount)); });
            });
        }

        Context& context;
        const Procedure& body;
        Frame outer;
        Continuation rest;
    };
    return move([each = std::move(each), &body = procedure(signature), span = expr.span,
                 then](Context& context, Frame frame, Continuation reached) {
        return at(span, [&] {
            value::ValueList bindings;
            each.forEach(context, frame, [&] {
                bindings.addAll({frame + each.firstSlot, each.slotCount});
                return value::Turn::Keep;
            });
            return Chain{context, body, frame, [&] { return then->run(context, frame, reached); }}.from(
                bindings.items());
        });
    });
}

const Move* Compiler::chosenArm(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    std::vector<const Move*> arms;
    for (const Expr* arm : armsOf(expr))
        arms.push_back(forked(Waypoint::Kind::Arm, expr, arms.size(),
                              mode == Mode::Split ? split(*arm, scope, then) : conjunct(*arm, scope, mode, then)));
    if (expr.op == Op::If)
        return move([condition = condition(expr, 0, scope), yes = arms[0], no = arms[1]](Context& context, Frame frame,
                                                                                         Continuation reached) {
            return (condition->test(context, frame) ? yes : no)->run(context, frame, reached);
        });
    return move([index = armIndex(expr, scope), arms = std::move(arms)](Context& context, Frame frame,
                                                                        Continuation reached) {
        return arms[static_cast<std::size_t>(index->compute(context, frame).asSmall())]->run(context, frame, reached);
    });
}

const Move* Compiler::withinLet(const Expr& let, const Scope& scope, FunctionRef<const Move*(const Scope&)> compile) {
    auto [inner, slots] = enterLet(let, scope);
    const Move* body = compile(*inner);
    if (slots.empty())
        return body;
    return move([body, slots = std::move(slots)](Context& context, Frame frame, Continuation reached) {
        for (const std::uint32_t slot : slots)
            frame[slot] = context.workspace.pending();
        return body->run(context, frame, reached);
    });
}

// The first action builds a state in between, which is the second one's current state.
const Move* Compiler::compose(const Expr& expr, const Scope& scope, const Move* then) {
    return move([first = action(expr[0], scope, Mode::Next, end_), second = action(expr[1], scope, Mode::Next, end_),
                 then, &expr](Context& context, Frame frame, Continuation reached) {
        const RestorableContext outside = context;
        auto* storage = static_cast<Value*>(alloca((statePrefix + context.variableCount()) * sizeof(Value)));
        Value* const between = context.openState(storage, levelOf(context.variables));
        const auto viewing = [&context](const Value* variables, Value* next, std::size_t unassigned,
                                        Continuation work) {
            const RestorableContext before = context;
            context.variables = variables;
            context.next = next;
            context.unassigned = unassigned;
            context.restamp(next);
            const bool more = work();
            static_cast<RestorableContext&>(context) = before;
            context.restamp(context.next);
            return more;
        };
        const auto afterSecond = [&] {
            return viewing(outside.variables, outside.next, context.unassigned,
                           [&] { return then->run(context, frame, reached); });
        };
        const auto afterFirst = [&] {
            // As in TLC, the first action need not mention a variable that the conjuncts before it have dealt with.
            const State chosen(between, between + context.variableCount());
            const std::size_t unassigned = context.unassigned;
            for (std::size_t index = 0; index < chosen.size(); ++index) {
                if (!between[index] && outside.next[index]) {
                    between[index] = outside.variables[index];
                    --context.unassigned;
                }
            }
            context.completeNext(expr[0].span, syntax::oneLine(expr[0].span));
            const bool more = viewing(between, outside.next, outside.unassigned,
                                      [&] { return second->run(context, frame, afterSecond); });
            std::ranges::copy(chosen, between);
            context.unassigned = unassigned;
            return more;
        };
        return viewing(outside.variables, between, context.variableCount(),
                       [&] { return first->run(context, frame, afterFirst); });
    });
}

} // namespace tlastep::eval
