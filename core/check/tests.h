// What a run tests of each state and step, and what it found.
#pragma once

#include "core/check/result.h"
#include "core/model/parts.h"

namespace tlastep {

struct Test {
    /// False ends the run.
    std::function<bool(Context&)> passes;
    Outcome outcome = Outcome::Found;
    /// Null for a goal.
    const Condition* condition = nullptr;
};

/// The first of `tests` that fails where the context is, or null.
inline const Test* firstFailing(const std::vector<Test>& tests, Context& context) {
    for (const Test& test : tests) {
        if (!test.passes(context))
            return &test;
    }
    return nullptr;
}

struct Tests {
    /// Only the model's constraints.
    static Tests constraintsOf(const ModelParts& parts);
    /// Everything but the temporal properties.
    static Tests allOf(const ModelParts& parts);
    void add(const ModelParts& parts, const Condition& condition);

    std::vector<Test> constraints;
    std::vector<Test> actionConstraints;
    std::vector<Test> ofStates;
    std::vector<Test> ofInitialStates;
    std::vector<Test> ofSteps;
    bool deadlock = false;
    /// For each of the model's possibilities, whether it has held. As in TLC they are watched as the last constraints.
    std::vector<std::shared_ptr<std::atomic<bool>>> possible;
};

/// Why a run ends early.
struct Finding {
    static Finding of(const Test& test) { return {test.outcome, test.condition}; }
    static Finding of(Diagnostic error) { return {.outcome = Outcome::Error, .error = std::move(error)}; }

    Outcome outcome = Outcome::Success;
    const Condition* condition = nullptr;
    std::optional<Diagnostic> error;
    /// The states that lead to it.
    std::vector<State> path;
    /// For a false assumption.
    const Formula* assumption = nullptr;
};

} // namespace tlastep
