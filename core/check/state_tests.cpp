#include "core/check/state_tests.h"

#include "core/platform/phrase.h"

namespace tlastep::check {

namespace {

bool isConstraint(const model::Condition& condition) {
    return condition.kind == model::ConditionKind::Constraint ||
           condition.kind == model::ConditionKind::ActionConstraint;
}

StateTest testOf(const model::CompiledModel& compiled, const model::Condition& condition) {
    return {[&predicate = compiled.program->compile(*condition.expr)](eval::Context& context) {
                return context.holds(predicate);
            },
            condition.kind == model::ConditionKind::Invariant ? Outcome::InvariantViolated
                                                              : Outcome::SafetyPropertyViolated,
            &condition};
}

} // namespace

StateTests StateTests::constraintsOf(const model::CompiledModel& compiled) {
    StateTests tests;
    for (const model::Condition& condition : compiled.conditions) {
        if (isConstraint(condition))
            (condition.kind == model::ConditionKind::Constraint ? tests.constraints : tests.actionConstraints)
                .push_back(testOf(compiled, condition));
    }
    return tests;
}

StateTests StateTests::allOf(const model::CompiledModel& compiled) {
    StateTests tests = constraintsOf(compiled);
    for (const model::Formula& possibility : compiled.possibilities) {
        const auto held = tests.possible.emplace_back(std::make_shared<std::atomic<bool>>());
        (compiled.program->uses(*possibility.expr).isAction() ? tests.actionConstraints : tests.constraints)
            .push_back({[held, &predicate = compiled.program->compile(*possibility.expr)](eval::Context& context) {
                if (context.holds(predicate) && !held->load(std::memory_order_relaxed))
                    held->store(true, std::memory_order_relaxed);
                return true;
            }});
    }
    tests.deadlock = compiled.checksDeadlock;
    for (const model::Condition& condition : compiled.conditions) {
        if (!isConstraint(condition))
            tests.add(compiled, condition);
    }
    return tests;
}

void StateTests::add(const model::CompiledModel& compiled, const model::Condition& condition) {
    if (condition.kind == model::ConditionKind::InitialProperty)
        ofInitialStates.push_back(testOf(compiled, condition));
    else if (condition.kind == model::ConditionKind::Invariant || condition.kind == model::ConditionKind::Constraint)
        ofStates.push_back(testOf(compiled, condition));
    else
        ofSteps.push_back(testOf(compiled, condition));
}

const Expr& StateTests::addGoal(const model::CompiledModel& compiled, const std::string& predicate) {
    eval::Program& program = *compiled.program;
    const Expr& goal = compiled.expression(predicate);
    if (program.uses(goal).temporal)
        throw Failure(goal.span, Fault::Spec,
                      phrase("a goal is about one state or one step, and this is a temporal formula"));
    (program.uses(goal).isAction() ? ofSteps : ofStates)
        .push_back({[&reached = program.compile(goal)](eval::Context& context) { return !context.holds(reached); }});
    return goal;
}

} // namespace tlastep::check
