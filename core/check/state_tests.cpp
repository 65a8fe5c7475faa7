#include "core/check/state_tests.h"

namespace tlastep {

namespace {

bool isConstraint(const Condition& condition) {
    return condition.kind == ConditionKind::Constraint || condition.kind == ConditionKind::ActionConstraint;
}

StateTest testOf(const CompiledModel& parts, const Condition& condition) {
    return {
        [&predicate = parts.program->compile(*condition.expr)](Context& context) { return context.holds(predicate); },
        condition.kind == ConditionKind::Invariant ? Outcome::InvariantViolated : Outcome::SafetyPropertyViolated,
        &condition};
}

} // namespace

StateTests StateTests::constraintsOf(const CompiledModel& parts) {
    StateTests tests;
    for (const Condition& condition : parts.conditions) {
        if (isConstraint(condition))
            (condition.kind == ConditionKind::Constraint ? tests.constraints : tests.actionConstraints)
                .push_back(testOf(parts, condition));
    }
    return tests;
}

StateTests StateTests::allOf(const CompiledModel& parts) {
    StateTests tests = constraintsOf(parts);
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

void StateTests::add(const CompiledModel& parts, const Condition& condition) {
    if (condition.kind == ConditionKind::InitialProperty)
        ofInitialStates.push_back(testOf(parts, condition));
    else if (condition.kind == ConditionKind::Invariant || condition.kind == ConditionKind::Constraint)
        ofStates.push_back(testOf(parts, condition));
    else
        ofSteps.push_back(testOf(parts, condition));
}

} // namespace tlastep
