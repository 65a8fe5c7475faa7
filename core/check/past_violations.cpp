#include "core/check/check.h"
#include "core/model/model.h"

#include <algorithm>

namespace tlastep::check {

AllViolations checkPastViolations(const Model& model, const CheckOptions& options) {
    AllViolations all;
    model::ModelOptions lighter = model.options();
    for (all.rest = check(model, options);;) {
        const Outcome outcome = all.rest.outcome;
        if (outcome == Outcome::Deadlock)
            lighter.checksDeadlock = false;
        else if (outcome == Outcome::InvariantViolated || outcome == Outcome::SafetyPropertyViolated ||
                 outcome == Outcome::TemporalPropertyViolated)
            lighter.unchecked.push_back(all.rest.violated);
        else
            break;
        all.violations.push_back(std::move(all.rest));
        const std::shared_ptr<const Model> twin = model.twin(lighter);
        all.rest = check(*twin, options);
        for (explore::Step& step : all.rest.trace.steps)
            step.state = model.store().adopt(step.state);
        // The twin may have lost a warning with a formula.
        std::vector<std::string>& warnings = all.rest.warnings;
        warnings.erase(warnings.begin(), warnings.begin() + std::ssize(twin->warnings()));
        const std::vector<std::string>& first = all.violations.front().warnings;
        warnings.insert(warnings.begin(), first.begin(), first.begin() + std::ssize(model.warnings()));
    }
    std::ranges::stable_sort(all.violations, {}, [](const CheckResult& found) { return found.trace.steps.size(); });
    return all;
}

} // namespace tlastep::check
