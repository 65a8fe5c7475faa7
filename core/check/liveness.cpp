#include "core/check/liveness.h"

#include "core/eval/node.h"
#include "core/value/sets.h"

namespace tlastep {

Liveness::Liveness(const ModelParts& parts, Context& context)
    : parts_(parts), context_(context), notebook_(parts.newNotebook()),
      atoms_(*parts.program, notebook_, context.facts->workers) {
    std::vector<FormulaId> fair;
    for (const Expr* conjunct : parts.fairness)
        fair.push_back(translate({*conjunct, *parts.program, notebook_}));
    for (const Formula& property : parts.temporalProperties) {
        const FormulaId violated = formulas_.negation(translate({*property.expr, *parts.program, notebook_}));
        at(property.span, [&] {
            for (TemporalCase& way : splitIntoCases(formulas_, formulas_.all({formulas_.all(fair), violated})))
                cases_.push_back({&property, std::move(way.recurrences), Tableau(formulas_, way.others)});
        });
    }
}

FormulaId Liveness::translate(const Subformula& formula) {
    const Subformula part = formula.unfolded();
    if (part.level() < Level::Temporal)
        return formulas_.atom(atoms_.add(part));
    const Op op = part.expr().op;
    if (op == Op::If || op == Op::Case)
        return translateChoice(part);
    if (op == Op::Forall || op == Op::Exists)
        return translateQuantifier(part);
    if (op == Op::WeakFairness || op == Op::StrongFairness)
        return translateFairness(part);
    if (!(op >= Op::And && op <= Op::Equivalent) && !(op >= Op::Always && op <= Op::LeadsTo))
        throw Failure(part.expr().span, Fault::Config, "this temporal formula cannot be checked, here or in TLC");

    std::vector<FormulaId> operands;
    while (operands.size() < part.expr().operands.size())
        operands.push_back(translate(part.operand(operands.size())));
    const FormulaId first = operands.front();
    const FormulaId last = operands.back();
    switch (op) {
    case Op::And:
        return formulas_.all(operands);
    case Op::Or:
        return formulas_.any(operands);
    case Op::Not:
        return formulas_.negation(first);
    case Op::Implies:
        return formulas_.any({formulas_.negation(first), last});
    case Op::Equivalent:
        return formulas_.any({formulas_.all(operands), formulas_.negation(formulas_.any(operands))});
    case Op::Always:
        return formulas_.always(first);
    case Op::Eventually:
        return formulas_.eventually(first);
    default:
        return formulas_.always(formulas_.any({formulas_.negation(first), formulas_.eventually(last)}));
    }
}

FormulaId Liveness::translateChoice(const Subformula& choice) {
    const std::size_t count = choice.expr().operands.size();
    FormulaId rest = count % 2 == 1 ? translate(choice.operand(count - 1)) : formulas_.any({});
    for (std::size_t arm = count / 2; arm-- > 0;) {
        const FormulaId condition = translate(choice.operand(2 * arm));
        const FormulaId chosen = formulas_.all({condition, translate(choice.operand(2 * arm + 1))});
        rest = formulas_.any({chosen, formulas_.all({formulas_.negation(condition), rest})});
    }
    return rest;
}

FormulaId Liveness::translateQuantifier(const Subformula& quantifier) {
    const Expr& expr = quantifier.expr();
    Expr& names = notebook_.newExpr(Op::Tuple, expr.span);
    for (const Binder& binder : expr.binders) {
        for (const Symbol* name : binder.names)
            names.operands.push_back(&notebook_.reference(*name, expr.span));
    }
    Expr& bindings = notebook_.newExpr(Op::Map, expr.span, {&names});
    bindings.binders = expr.binders;
    if (quantifier.sibling(bindings).level() > Level::Constant)
        throw Failure(expr.span, Fault::Config,
                      "a quantifier around a temporal formula must range over a constant set");

    const Workspace::Use use(context_.workspace);
    context_.enterState({}, 0);
    std::vector<FormulaId> instances;
    const Procedure& listed = parts_.program->compile(quantifier.sibling(bindings).closed());
    for (const Value values : context_.store.intern(context_.evaluate(listed)).items())
        instances.push_back(translate(quantifier.withValues(values.items())));
    return expr.op == Op::Forall ? formulas_.all(instances) : formulas_.any(instances);
}

FormulaId Liveness::translateFairness(const Subformula& fairness) {
    const std::size_t number = atoms_.addFairness(fairness);
    const FormulaId disabled = formulas_.negation(formulas_.atom(number));
    const FormulaId taken = formulas_.atom(number + 1);
    if (fairness.expr().op == Op::WeakFairness)
        return formulas_.always(formulas_.eventually(formulas_.any({disabled, taken})));
    return formulas_.any(
        {formulas_.eventually(formulas_.always(disabled)), formulas_.always(formulas_.eventually(taken))});
}

ExpansionListener Liveness::listener() {
    return [this](unsigned worker, Context& context, const Expansion& expansion, std::vector<std::uint32_t>& labels) {
        atoms_.label(worker, context, expansion, labels);
    };
}

std::optional<Liveness::Violation> Liveness::findViolation(Search& search) const {
    const std::size_t together = search.pool().size();
    for (std::size_t first = 0; first < cases_.size(); first += together) {
        const std::span<const Case> some = std::span(cases_).subspan(first, std::min(together, cases_.size() - first));
        std::size_t bytes = 0;
        for (const Case& each : some)
            bytes += fairCycleBytes(search.graph(), each.tableau);
        search.checkIn(bytes);
        std::vector<std::optional<Lasso>> found(some.size());
        search.pool().run(some.size(), [&](unsigned, std::size_t index) {
            found[index] = findFairCycle(search.graph(), atoms_.labels(), formulas_, some[index].recurrences,
                                         some[index].tableau, context_.workspace.stop);
        });
        for (std::size_t index = 0; index < some.size(); ++index) {
            if (std::optional<Lasso>& lasso = found[index])
                return Violation{some[index].property, std::move(*lasso)};
        }
    }
    return {};
}

} // namespace tlastep
