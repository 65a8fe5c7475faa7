// What every search and simulation does before and after its own work. It runs on a twin of the model, so that the
// values of millions of states go when it ends, and only its trace is handed over.
#pragma once

#include "core/check/check.h"
#include "core/check/memory_budget.h"
#include "core/check/state_tests.h"

namespace tlastep::check {

class Run {
public:
    /// `workers` is 0 for the number of cores.
    Run(const Model& model, const RunOptions& options, unsigned workers, std::size_t maxMemoryBytes = 0,
        Haste haste = {});
    Run(const Model& model, const CheckOptions& options);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;

    const model::CompiledModel& compiled() const { return twin_->compiled(); }
    /// For everything that is evaluated outside the workers.
    eval::Context& context() { return *context_; }
    const Haste& haste() const { return haste_; }
    const MemoryBudget& budget() const { return budget_; }
    /// RunOptions::start, as the twin has it.
    std::optional<State> start() const;
    /// The same after RunOptions::before.
    std::vector<State> pathToStart() const;

    /// Runs `work`, and makes a stop or a Failure the outcome.
    void guarded(FunctionRef<void()> work);
    /// Throws a Failure for a model with no states.
    void requireBehaviour() const;
    /// Returns whether they all hold.
    bool checkAssumptions();
    /// Evaluates the model's _PERIODIC if it is time to.
    std::optional<Finding> checkPeriodic();
    /// And the possibilities that `tests` have watched for.
    void checkPostconditions(const StateTests& tests);
    /// Notes the model's invariants and properties as checked, and deadlock if it asks for that.
    void noteChecked();
    /// If the options ask for it. `stateAt` gives each of the states that were expanded, with its level.
    void explainIdle(std::size_t stateCount, FunctionRef<std::pair<State, std::size_t>(std::size_t)> stateAt);
    const std::shared_ptr<const Model>& twin() const { return twin_; }
    /// The result, with the warnings that evaluation gave and a hint.
    CheckResult finish();
    void report(const Finding& finding);
    /// Finds the action of each step. Under a view or a symmetry, a state may stand for another that is like it.
    void setTrace(const std::vector<State>& states, std::optional<std::size_t> loopTo);

    CheckResult result;

private:
    Value counterExample();
    void failPostcondition(const model::Formula& formula, std::string message);

    const Model& model_;
    const RunOptions& options_;
    std::shared_ptr<const Model> twin_;
    std::unique_ptr<eval::Context> context_;
    std::vector<State> trace_;
    MemoryBudget budget_;
    Haste haste_;
    std::chrono::seconds nextPeriodic_{3};
};

} // namespace tlastep::check
