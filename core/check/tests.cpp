#include "core/check/tests.h"

namespace tlastep {

namespace {

bool isConstraint(const Condition& condition) {
    return condition.kind == ConditionKind::Constraint || condition.kind == ConditionKind::ActionConstraint;
}

Test testOf(const ModelParts& parts, const Condition& condition) {
    return {
        [&predicate = parts.program->compile(*condition.expr)](Context& context) { return context.holds(predicate); },
        condition.kind == ConditionKind::Invariant ? Outcome::InvariantViolated : Outcome::SafetyPropertyViolated,
        &condition};
}

} // namespace

Tests Tests::constraintsOf(const ModelParts& parts) {
    Tests tests;
    for (const Condition& condition : parts.conditions) {
        if (isConstraint(condition))
            (condition.kind == ConditionKind::Constraint ? tests.constraints : tests.actionConstraints)
                .push_back(testOf(parts, condition));
    }
    return tests;
}

Tests Tests::allOf(const ModelParts& parts) {
    Tests tests = constraintsOf(parts);
    for (const Formula& possibility : parts.possibilities) {
        const auto held = tests.possible.emplace_back(std::make_shared<std::atomic<bool>>());
        (parts.program->uses(*possibility.expr).isAction() ? tests.actionConstraints : tests.constraints)
            .push_back({[held, &predicate = parts.program->compile(*possibility.expr)](Context& context) {
                if (context.holds(predicate) && !held->load(std::memory_order_relaxed))
                    held->store(true, std::memory_order_relaxed);
                return true;
            }});
    }
    tests.deadlock = parts.checksDeadlock;
    for (const Condition& condition : parts.conditions) {
        if (!isConstraint(condition))
            tests.add(parts, condition);
    }
    return tests;
}

void Tests::add(const ModelParts& parts, const Condition& condition) {
    if (condition.kind == ConditionKind::InitialProperty)
        ofInitialStates.push_back(testOf(parts, condition));
    else if (condition.kind == ConditionKind::Invariant || condition.kind == ConditionKind::Constraint)
        ofStates.push_back(testOf(parts, condition));
    else
        ofSteps.push_back(testOf(parts, condition));
}

} // namespace tlastep
