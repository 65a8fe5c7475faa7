#include "core/check/judge.h"

#include "core/check/liveness/lasso_reader.h"
#include "core/platform/phrase.h"
#include "core/syntax/one_line.h"

#include <fmt/format.h>

namespace tlastep::check {

namespace {

std::string firstViolation(explore::Stepper& stepper, const Behaviour& behaviour) {
    const std::vector<explore::Step>& steps = behaviour.steps;
    if (stepper.model().compiled().conditions.empty())
        return {};
    for (std::size_t index = 0; index < steps.size() + (behaviour.loopTo ? 1 : 0); ++index) {
        stepper.goToState(steps[index < steps.size() ? index : *behaviour.loopTo].state, index + 1,
                          index > 0 ? std::optional(steps[index - 1].state) : std::nullopt);
        for (const explore::Verdict& verdict : stepper.verdicts()) {
            if (!verdict.holds && !verdict.error && verdict.kind != model::ConditionKind::Constraint &&
                verdict.kind != model::ConditionKind::ActionConstraint)
                return verdict.name;
        }
    }
    return {};
}

void judgeLoop(const model::CompiledModel& compiled, const Behaviour& lasso, const std::stop_token& stop,
               Judgement& judgement) {
    const std::unique_ptr<eval::Context> context = compiled.newContext();
    context->workspace.stop = stop;
    Translator translator(compiled, *context);
    std::vector<FormulaId> conjuncts;
    std::vector<std::size_t> instanceStarts = {0};
    for (const Expr* conjunct : compiled.fairness) {
        conjuncts.push_back(translator.translate(*conjunct));
        instanceStarts.push_back(translator.fairnessInstances().size());
    }
    std::vector<FormulaId> properties;
    for (const model::Formula& property : compiled.temporalProperties)
        properties.push_back(translator.translate(*property.expr));

    LassoReader reader(lasso, *context, translator);
    for (std::size_t index = 0; index < conjuncts.size(); ++index) {
        if (reader.holds(conjuncts[index]))
            continue;
        const std::size_t before = judgement.brokenFairness.size();
        for (std::size_t at = instanceStarts[index]; at < instanceStarts[index + 1]; ++at) {
            if (const Translator::FairnessInstance& instance = translator.fairnessInstances()[at];
                !reader.holds(instance.id))
                judgement.brokenFairness.push_back(instance.formula.text());
        }
        if (judgement.brokenFairness.size() == before)
            judgement.brokenFairness.push_back(syntax::oneLine(compiled.fairness[index]->span));
    }
    judgement.fair = judgement.brokenFairness.empty();
    if (!judgement.brokenFairness.empty())
        judgement.warnings.push_back(
            phrase("The loop breaks the fairness {}, so it is no behaviour of the specification.",
                   fmt::join(judgement.brokenFairness, translated(marked(" and ")))));
    for (std::size_t index = 0; index < properties.size() && judgement.violated.empty(); ++index) {
        if (!reader.holds(properties[index]))
            judgement.violated = compiled.temporalProperties[index].name;
    }
}

} // namespace

bool closesExactly(const std::shared_ptr<const Model>& model, const Behaviour& lasso, const std::stop_token& stop) {
    const State& first = lasso.steps[lasso.loopTo.value()].state;
    if ((!model->hasSymmetry() && !model->hasView()) || first == lasso.steps.back().state)
        return true;
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    stepper.goToState(lasso.steps.back().state, lasso.steps.size());
    return stepper.stepTo(first).has_value();
}

Judgement judge(const std::shared_ptr<const Model>& model, const Behaviour& behaviour, const std::stop_token& stop) {
    Judgement judgement;
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    try {
        judgement.violated = firstViolation(stepper, behaviour);
        if (!behaviour.loopTo)
            return judgement;
        if (closesExactly(model, behaviour, stop))
            judgeLoop(model->compiled(), behaviour, stop, judgement);
        else
            judgement.warnings.emplace_back(phrase("The loop closes only up to the model's SYMMETRY or VIEW, so it may "
                                                   "be no behaviour of the specification."));
    } catch (const Failure& failure) {
        judgement.warnings.push_back(
            phrase("The loop could not be tested against the temporal formulas: {}", failure.diagnostic.summary()));
    }
    return judgement;
}

} // namespace tlastep::check
