// What every search and simulation does before and after its own work. It runs on a twin of the model, so that the
// values of millions of states go when it ends, and only its trace is handed over.
#pragma once

#include "core/check/tests.h"

namespace tlastep {

class Run {
public:
    /// `workers` is 0 for the number of cores.
    Run(const Model& model, const RunOptions& options, unsigned workers);

    const ModelParts& parts() const { return twin_->parts(); }
    /// For everything that is evaluated outside the workers.
    Context& context() { return *context_; }
    /// RunOptions::start, as the twin has it.
    std::optional<State> start() const;

    /// Runs `work`, and makes a stop or a Failure the outcome.
    void guarded(FunctionRef<void()> work);
    /// Returns whether they all hold.
    bool checkAssumptions();
    void checkPostconditions(std::vector<const Context*> workers);
    void report(const Finding& finding);
    /// Finds the action of each step. Under a view or a symmetry, a state may stand for another that is like it.
    void setTrace(const std::vector<State>& states, std::optional<std::size_t> loopTo);

    CheckResult result;

private:
    Value counterExample();

    const Model& model_;
    const RunOptions& options_;
    std::shared_ptr<const Model> twin_;
    std::unique_ptr<Context> context_;
    std::vector<State> trace_;
};

} // namespace tlastep
