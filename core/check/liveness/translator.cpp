#include "core/check/liveness/translator.h"

#include "core/platform/phrase.h"
#include "core/value/print.h"
#include "core/value/sets.h"

namespace tlastep::check {

Translator::Translator(const model::CompiledModel& compiled, eval::Context& context)
    : compiled_(compiled), context_(context), extension_(compiled.newExtension()),
      atoms_(*compiled.program, extension_, context.facts->workers) {}

FormulaId Translator::translate(const Expr& formula) {
    return translate({formula, *compiled_.program, extension_});
}

Translator::Part Translator::translateInParts(const Expr& formula) {
    std::vector<Part> whole;
    siblings_ = &whole;
    translate(formula);
    siblings_ = nullptr;
    return std::move(whole.front());
}

FormulaId Translator::translate(const model::Subformula& formula) {
    context_.workspace.poll();
    if (!siblings_)
        return translateUnfolded(formula.unfolded());
    Part part{formula.unfolded()};
    std::vector<Part>* const siblings = std::exchange(siblings_, &part.parts);
    try {
        part.id = translateUnfolded(part.formula);
    } catch (...) {
        siblings_ = nullptr;
        throw;
    }
    siblings_ = siblings;
    return siblings->emplace_back(std::move(part)).id;
}

FormulaId Translator::translateUnfolded(const model::Subformula& part) {
    if (part.level() < semantics::Level::Temporal)
        return translatePredicate(part);
    const auto operand = [&](std::size_t index) { return translate(part.operand(index)); };
    const auto implication = [&](FunctionRef<FormulaId()> consequence) {
        return translateJunction(
            2, false, [&](std::size_t index) { return index == 0 ? formulas_.negation(operand(0)) : consequence(); });
    };
    switch (const Op op = part.expr().op) {
    case Op::And:
    case Op::Or:
        return translateJunction(part.expr().operands.size(), op == Op::And, operand);
    case Op::Not:
        return formulas_.negation(operand(0));
    case Op::Implies:
        return implication([&] { return operand(1); });
    case Op::Equivalent: {
        const std::vector<FormulaId> both = {operand(0), operand(1)};
        return formulas_.any({formulas_.all(both), formulas_.negation(formulas_.any(both))});
    }
    case Op::If:
    case Op::Case:
        return translateChoice(part, 0);
    case Op::Forall:
    case Op::Exists:
        return translateQuantifier(part);
    case Op::Always:
        return formulas_.always(operand(0));
    case Op::Eventually:
        return formulas_.eventually(operand(0));
    case Op::LeadsTo:
        return formulas_.always(implication([&] { return formulas_.eventually(operand(1)); }));
    case Op::WeakFairness:
    case Op::StrongFairness:
        return translateFairness(part);
    default:
        if (const std::optional<model::Subformula> recursion = part.unfoldedOnce())
            return translate(*recursion);
        throw Failure(part.expr().span, Fault::Config,
                      phrase("this temporal formula cannot be checked, here or in TLC"));
    }
}

std::uint32_t Translator::labelOf(const State& state, const State& next, std::size_t level) {
    const value::Workspace::Use use(context_.workspace);
    context_.workspace.poll();
    std::vector<std::uint32_t> labels;
    atoms_.label(0, context_, {.level = level, .state = state, .successors = next, .sites = {0}}, labels);
    return labels.back();
}

FormulaId Translator::translatePredicate(const model::Subformula& predicate) {
    if (predicate.level() == semantics::Level::Constant) {
        const value::Workspace::Use use(context_.workspace);
        context_.enterState({}, 0);
        bool holds = false;
        // One that fails is left to fail where it is asked for, which a guard on the state may prevent.
        if (!eval::attempt(context_, [&] { holds = context_.holds(compiled_.program->compile(predicate.closed())); }))
            return holds ? formulas_.all({}) : formulas_.any({});
    }
    return formulas_.atom(atoms_.add(predicate));
}

FormulaId Translator::translateJunction(std::size_t count, bool isConjunction,
                                        FunctionRef<FormulaId(std::size_t)> operand) {
    std::vector<FormulaId> operands;
    while (operands.size() < count && (operands.empty() || !formulas_.isConstant(operands.back(), !isConjunction)))
        operands.push_back(operand(operands.size()));
    return isConjunction ? formulas_.all(operands) : formulas_.any(operands);
}

FormulaId Translator::translateChoice(const model::Subformula& choice, std::size_t arm) {
    const std::size_t left = choice.expr().operands.size() - 2 * arm;
    if (left == 0)
        return failing(choice, phrase("no condition of this CASE is true, and it has no OTHER"));
    const FormulaId condition = translate(choice.operand(2 * arm));
    if (left == 1)
        return condition;
    if (formulas_.isConstant(condition, false))
        return translateChoice(choice, arm + 1);
    const FormulaId chosen = formulas_.all({condition, translate(choice.operand(2 * arm + 1))});
    if (formulas_.isConstant(condition, true))
        return chosen;
    return formulas_.any({chosen, formulas_.all({formulas_.negation(condition), translateChoice(choice, arm + 1)})});
}

FormulaId Translator::failing(const model::Subformula& where, std::string message) {
    Expr& failure = extension_.newExpr(Op::Unsupported, where.expr().span);
    failure.text = std::move(message);
    return formulas_.atom(atoms_.add(where.sibling(failure)));
}

FormulaId Translator::translateQuantifier(const model::Subformula& quantifier) {
    const Expr& expr = quantifier.expr();
    Expr& names = extension_.newExpr(Op::Tuple, expr.span);
    for (const semantics::Binder& binder : expr.binders) {
        for (const Symbol* name : binder.names)
            names.operands.push_back(&extension_.reference(*name, expr.span));
    }
    Expr& bindings = extension_.newExpr(Op::Map, expr.span, {&names});
    bindings.binders = expr.binders;
    if (quantifier.sibling(bindings).level() > semantics::Level::Constant)
        throw Failure(expr.span, Fault::Config,
                      phrase("a quantifier around a temporal formula must range over a constant set"));

    const value::Workspace::Use use(context_.workspace);
    context_.enterState({}, 0);
    const eval::Procedure& listed = compiled_.program->compile(quantifier.sibling(bindings).closed());
    Value all;
    if (std::optional<Diagnostic> error =
            eval::attempt(context_, [&] { all = context_.store.intern(context_.evaluate(listed)); }))
        return failing(quantifier, std::move(error->message));
    return translateJunction(all.size(), expr.op == Op::Forall, [&](std::size_t index) {
        const std::span<const Value> values = all.items()[index].items();
        const FormulaId id = translate(quantifier.withValues(values));
        for (std::size_t at = 0; siblings_ && at < values.size(); ++at)
            siblings_->back().bindings.push_back({names[at].symbol->name, value::toText(values[at]), values[at]});
        return id;
    });
}

FormulaId Translator::translateFairness(const model::Subformula& fairness) {
    const std::size_t number = atoms_.addFairness(fairness);
    const FormulaId disabled = formulas_.negation(formulas_.atom(number));
    const FormulaId taken = formulas_.atom(number + 1);
    const FormulaId id = fairness.expr().op == Op::WeakFairness
                             ? formulas_.always(formulas_.eventually(formulas_.any({disabled, taken})))
                             : formulas_.any({formulas_.eventually(formulas_.always(disabled)),
                                              formulas_.always(formulas_.eventually(taken))});
    fairness_.push_back({fairness, id, formulas_.atom(number), taken});
    return id;
}

} // namespace tlastep::check
