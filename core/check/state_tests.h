// What a run tests of each state and step, and what it found.
#pragma once

#include "core/check/result.h"
#include "core/model/compiled_model.h"

namespace tlastep::check {

struct StateTest {
    /// False ends the run.
    std::function<bool(eval::Context&)> passes;
    Outcome outcome = Outcome::Found;
    /// Null for a goal.
    const model::Condition* condition = nullptr;
};

/// The first of `tests` that fails where the context is, or null.
inline const StateTest* firstFailing(const std::vector<StateTest>& tests, eval::Context& context) {
    for (const StateTest& test : tests) {
        if (!test.passes(context))
            return &test;
    }
    return nullptr;
}

struct StateTests {
    /// Only the model's constraints.
    static StateTests constraintsOf(const model::CompiledModel& compiled);
    /// Everything but the temporal properties.
    static StateTests allOf(const model::CompiledModel& compiled);
    void add(const model::CompiledModel& compiled, const model::Condition& condition);
    /// A test that fails where the predicate, of a state or of a step, holds. Returns its expression.
    const Expr& addGoal(const model::CompiledModel& compiled, const std::string& predicate);

    std::vector<StateTest> constraints;
    std::vector<StateTest> actionConstraints;
    std::vector<StateTest> ofStates;
    std::vector<StateTest> ofInitialStates;
    std::vector<StateTest> ofSteps;
    bool deadlock = false;
    /// For each of the model's possibilities, whether it has held. As in TLC they are watched as the last constraints.
    std::vector<std::shared_ptr<std::atomic<bool>>> possible;
};

/// Why a run ends early.
struct Finding {
    static Finding of(const StateTest& test) { return {test.outcome, test.condition}; }
    static Finding of(Diagnostic error) { return {.outcome = Outcome::Error, .error = std::move(error)}; }

    Outcome outcome = Outcome::Success;
    const model::Condition* condition = nullptr;
    std::optional<Diagnostic> error;
    /// The states that lead to it.
    std::vector<State> path;
    /// For a false assumption.
    const model::Formula* assumption = nullptr;
    /// For a lasso: the temporal property that it breaks, and as in a Behaviour.
    const model::Formula* property = nullptr;
    std::optional<std::size_t> loopTo;
};

} // namespace tlastep::check
