#include "core/check/judge.h"

#include "core/check/liveness/translator.h"
#include "core/syntax/one_line.h"

#include <fmt/format.h>

namespace tlastep::check {

namespace {

using Kind = TemporalFormulas::Kind;

/// Temporal formulas on one lasso, each read from left to right and no further than it needs.
class LassoReader {
public:
    LassoReader(const Behaviour& lasso, eval::Context& context, Translator& translator)
        : steps_(lasso.steps), loopTo_(lasso.loopTo.value_or(0)), context_(context), translator_(translator) {
        for (std::size_t position = 0; position < steps_.size(); ++position)
            labels_.push_back(translator.labelOf(steps_[position].state, steps_[after(position)].state, position + 1));
    }

    bool holds(FormulaId id, std::size_t position = 0) {
        const TemporalFormulas::Entry& entry = translator_.formulas()[id];
        const auto partHolds = [&](FormulaId part) { return holds(part, position); };
        if (entry.kind == Kind::And)
            return std::ranges::all_of(entry.operands, partHolds);
        if (entry.kind == Kind::Or)
            return std::ranges::any_of(entry.operands, partHolds);
        if (entry.kind == Kind::Always || entry.kind == Kind::Eventually)
            return modalHolds(id, position);
        const AtomValues& atoms = translator_.atoms().labels()[labels_[position]];
        if (atomFails(atoms, entry.atom))
            throw Failure(translator_.atoms().errorOf(entry.atom, context_, steps_[position].state,
                                                      steps_[after(position)].state, position + 1));
        return translator_.formulas().holds(id, atoms);
    }

private:
    std::size_t after(std::size_t position) const { return position + 1 < steps_.size() ? position + 1 : loopTo_; }

    // Every position on the way to the one that decides has the same answer.
    bool modalHolds(FormulaId id, std::size_t from) {
        const bool decisive = translator_.formulas()[id].kind == Kind::Eventually;
        std::vector<std::optional<bool>>& known = known_[id];
        known.resize(steps_.size());
        std::vector<std::size_t> passed;
        std::optional<bool> answer;
        for (std::size_t position = from; !answer; position = after(position)) {
            passed.push_back(position);
            if (known[position])
                answer = known[position];
            else if (holds(translator_.formulas()[id].operands.front(), position) == decisive)
                answer = decisive;
            else if (passed.size() >= steps_.size() - std::min(from, loopTo_))
                answer = !decisive;
        }
        for (const std::size_t position : passed)
            known[position] = answer;
        return *answer;
    }

    const std::vector<explore::Step>& steps_;
    std::size_t loopTo_;
    eval::Context& context_;
    Translator& translator_;
    std::vector<std::uint32_t> labels_;
    std::map<FormulaId, std::vector<std::optional<bool>>> known_;
};

std::string firstViolation(explore::Stepper& stepper, const Behaviour& behaviour) {
    const std::vector<explore::Step>& steps = behaviour.steps;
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

/// Under a SYMMETRY or a VIEW, the last step may lead only to a state that is taken for the loop's first.
bool closesExactly(explore::Stepper& stepper, const Behaviour& lasso, std::size_t loopTo) {
    const State& first = lasso.steps[loopTo].state;
    stepper.goToState(lasso.steps.back().state, lasso.steps.size());
    return first == lasso.steps.back().state || stepper.stepTo(first).has_value();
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
            fmt::format("The loop breaks the fairness {}, so it is no behaviour of the specification.",
                        fmt::join(judgement.brokenFairness, " and ")));
    for (std::size_t index = 0; index < properties.size() && judgement.violated.empty(); ++index) {
        if (!reader.holds(properties[index]))
            judgement.violated = compiled.temporalProperties[index].name;
    }
}

} // namespace

Judgement judge(const std::shared_ptr<const Model>& model, const Behaviour& behaviour, const std::stop_token& stop) {
    Judgement judgement;
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    try {
        judgement.violated = firstViolation(stepper, behaviour);
        if (!behaviour.loopTo)
            return judgement;
        if ((!model->hasSymmetry() && !model->hasView()) || closesExactly(stepper, behaviour, *behaviour.loopTo))
            judgeLoop(model->compiled(), behaviour, stop, judgement);
        else
            judgement.warnings.emplace_back("The loop closes only up to the model's SYMMETRY or VIEW, so it may be no "
                                            "behaviour of the specification.");
    } catch (const Failure& failure) {
        judgement.warnings.push_back("The loop could not be tested against the temporal formulas: " +
                                     failure.diagnostic.summary());
    }
    return judgement;
}

} // namespace tlastep::check
