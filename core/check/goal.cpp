#include "core/check/goal.h"

#include <algorithm>
#include <mutex>

namespace tlastep::check {
namespace {

/// The search's evaluator knows which action gave a step, but not with which arguments. A Stepper does, and is slower.
class InstanceTest {
public:
    InstanceTest(const std::shared_ptr<const Model>& model, std::string label)
        : stepper_(model), label_(std::move(label)) {}

    bool isEnabled(State state) {
        const std::lock_guard lock(mutex_);
        stepper_.goToState(std::move(state));
        return stepper_.enabled(label_);
    }

private:
    std::mutex mutex_;
    explore::Stepper stepper_;
    std::string label_;
};

} // namespace

const Expr* addGoal(const Goal& goal, Run& run, StateTests& tests) {
    const model::CompiledModel& compiled = run.compiled();
    if (goal.sites.empty())
        return &tests.addGoal(compiled, goal.predicate);
    const auto instance = goal.label.empty() ? nullptr : std::make_shared<InstanceTest>(run.twin(), goal.label);
    tests.ofStates.push_back(
        {[instance, sites = goal.sites,
          &next = compiled.program->compile(*compiled.next.expr, eval::Mode::Split)](eval::Context& context) {
            bool isFound = false;
            context.run(next, [&] { return !(isFound = std::ranges::count(sites, context.site) > 0); });
            return !isFound || (instance && !instance->isEnabled(
                                                State(context.variables, context.variables + context.variableCount())));
        }});
    return nullptr;
}

} // namespace tlastep::check
