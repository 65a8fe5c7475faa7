// The next-state relation down to its Sites. For the checker a site is the place for a cache and for counting. For the
// Stepper it gets a label, and the guards on the way there become gates, so that the actions behind a closed one can
// still be listed.
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

namespace {

bool gate(Context& context, Continuation tryGuards, Continuation skipGuards) {
    return context.observer ? context.observer->gate(tryGuards, skipGuards) : tryGuards();
}

bool pass(Context& context, Continuation rest) {
    return context.observer ? context.observer->pass(rest) : rest();
}

/// Shows the observer a guard that is known to fail, and visits the actions behind it.
bool blockedBy(Context& context, const Expr& guard, bool negated, FunctionRef<void()> evaluate, Continuation actions) {
    const auto fails = [&] {
        evaluate();
        return true;
    };
    return !context.observer ||
           gate(
               context, [&] { return context.observer->conjunct(guard, negated, fails); }, actions);
}

} // namespace

const Move* Compiler::split(const Expr& expr, const Scope& scope, const Move* then) {
    workspace_.checkStack();
    Splitter& splitter = program_.splitter_;
    const bool isBody = current_->body == &expr && current_->definition;
    if (!(isBody ? splitter.splitsInside(*current_->definition) : splitter.splits(expr))) {
        return remembered(expr, scope, then, [&](const Move* end) {
            return site(expr, scope, wholeAction(expr, scope, Mode::Next, end));
        });
    }
    switch (expr.op) {
    case Op::Reference:
        return callOrInline(expr, scope, Mode::Split, then);
    case Op::Let:
        return withinLet(expr, scope, [&](const Scope& inner) { return split(expr[0], inner, then); });
    case Op::And:
        return splitConjunction(expr, scope, then);
    case Op::Exists:
        return remembered(expr, scope, then, [&](const Move* end) { return splitExists(expr, scope, end); });
    case Op::Square:
        return alternatives(
            {forked(Waypoint::Kind::Branch, expr, 0, split(expr[0], scope, then)),
             forked(Waypoint::Kind::Branch, expr, 1, site(expr[1], scope, unchanged(expr[1], scope, then)))});
    case Op::Or:
        return remembered(expr, scope, then, [&](const Move* end) {
            std::vector<const Move*> branches;
            for (const Expr* branch : flatten(expr, Op::Or))
                branches.push_back(forked(Waypoint::Kind::Branch, expr, branches.size(), split(*branch, scope, end)));
            return alternatives(std::move(branches));
        });
    default:
        return observed() ? splitArms(expr, scope, then) : chosenArm(expr, scope, Mode::Split, then);
    }
}

const Move* Compiler::splitConjunction(const Expr& expr, const Scope& scope, const Move* then) {
    const std::vector<const Expr*> all = flatten(expr, Op::And);
    const std::size_t at = program_.splitter_.choiceAmong(all).value_or(0);
    const std::span<const Expr* const> before = std::span(all).first(at);
    const Move* choice = split(*all[at], scope, conjuncts(std::span(all).subspan(at + 1), scope, Mode::Next, then));
    if (!observed() || before.empty())
        return conjuncts(before, scope, Mode::Next, choice);
    const Move* passed = move([choice](Context& context, Frame frame, Continuation reached) {
        return pass(context, [&] { return choice->run(context, frame, reached); });
    });
    return move([guards = conjuncts(before, scope, Mode::Next, passed), choice](Context& context, Frame frame,
                                                                                Continuation reached) {
        return gate(
            context, [&] { return guards->run(context, frame, reached); },
            [&] { return choice->run(context, frame, reached); });
    });
}

const Move* Compiler::splitExists(const Expr& expr, const Scope& scope, const Move* then) {
    Scope& inner = newScope(scope);
    Loop each = loop(expr, scope, inner);
    const Move* body = bound(expr, each, split(expr[0], inner, then));
    if (!observed())
        return eachBinding(std::move(each), expr.span, body);
    return move([each = std::move(each), body, &expr](Context& context, Frame frame, Continuation reached) {
        const auto run = [&] { return body->run(context, frame, reached); };
        const auto withoutValues = [&] {
            std::fill_n(frame + each.firstSlot, each.slotCount, Value());
            return run();
        };
        const auto showDomains = [&] {
            for (const Loop::Level& level : each.levels)
                level.domain->get(context, frame);
        };
        const auto eachValue = [&] {
            bool any = false;
            const bool more = at(expr.span, [&] {
                return each.forEach(context, frame, [&] {
                    any = true;
                    return pass(context, run) ? value::Turn::Drop : value::Turn::Stop;
                });
            });
            return any ? more
                       : pass(context, [&] { return blockedBy(context, expr, false, showDomains, withoutValues); });
        };
        return context.observer ? context.observer->quantifier(eachValue, withoutValues) : eachValue();
    });
}

const Move* Compiler::splitArms(const Expr& expr, const Scope& scope, const Move* then) {
    std::vector<const Move*> arms;
    Nodes conditions;
    for (const Expr* arm : armsOf(expr))
        arms.push_back(forked(Waypoint::Kind::Arm, expr, arms.size(), split(*arm, scope, then)));
    for (std::size_t index = 0; index + 1 < expr.operands.size(); index += 2)
        conditions.push_back(value(expr[index], scope));
    return move([&expr, index = armIndex(expr, scope), conditions = std::move(conditions),
                 arms = std::move(arms)](Context& context, Frame frame, Continuation reached) {
        const auto allArms = [&](std::optional<std::size_t> chosen) {
            for (std::size_t arm = 0; arm < arms.size(); ++arm) {
                const auto run = [&] { return arms[arm]->run(context, frame, reached); };
                // An earlier arm is blocked by its own condition, and a later one by the condition that was true.
                const std::size_t culprit = std::min(arm, chosen.value_or(arm));
                const auto show = [&] { conditions[culprit]->test(context, frame); };
                if (!(!chosen || arm == *chosen ? run()
                                                : blockedBy(context, expr[2 * culprit], culprit < arm, show, run)))
                    return false;
            }
            return true;
        };
        const auto choose = [&] {
            const auto chosen = static_cast<std::size_t>(index->compute(context, frame).asSmall());
            return pass(context, [&] { return allArms(chosen); });
        };
        return gate(context, choose, [&] { return allArms({}); });
    });
}

const Move* Compiler::site(const Expr& formula, const Scope& scope, const Move* body) {
    const std::optional<std::size_t> index = program_.splitter_.siteOf(formula);
    if (!index)
        return body;
    if (!observed())
        return move([site = *index, body](Context& context, Frame frame, Continuation reached) {
            context.site = site;
            return body->run(context, frame, reached);
        });

    const Site& found = program_.splitter_.sites()[*index];
    return move([site = *index, label = labelling(*found.owner, scope), body](Context& context, Frame frame,
                                                                              Continuation reached) {
        const auto run = [&] { return body->run(context, frame, reached); };
        context.site = site;
        if (!context.observer)
            return run();
        return context.observer->action(
            site, [&] { return label(context, frame); }, run);
    });
}

} // namespace tlastep::eval
