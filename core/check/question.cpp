#include "core/check/question.h"

#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::check {
namespace {

/// As a check of `model` itself would report it.
CheckResult checkTwin(const Model& model, const model::ModelOptions& asked, const CheckOptions& options) {
    const std::shared_ptr<const Model> twin = model.twin(asked);
    if (!twin)
        throw Failure(Fault::Config,
                      phrase("an invariant must be about one state, and a constraint about one state or step"));
    CheckResult result = check(*twin, options);
    for (explore::Step& step : result.trace.steps)
        step.state = model.store().adopt(step.state);
    // The twin may have lost a warning with a formula, or gained one.
    std::vector<std::string> warnings;
    for (const Diagnostic& warning : model.warnings())
        warnings.push_back(warning.summary());
    for (std::string& warning : result.warnings)
        if (std::ranges::count(warnings, warning) == 0)
            warnings.push_back(std::move(warning));
    result.warnings = std::move(warnings);
    return result;
}

} // namespace

Answer ask(const Model& model, const Question& question, const CheckOptions& options) {
    model::ModelOptions asked = model.options();
    for (const auto& [text, list] :
         {std::pair(question.invariant, &asked.invariants), std::pair(question.constraint, &asked.constraints)}) {
        if (text.empty())
            continue;
        // For its errors, which a twin does not give.
        model.compiled().expression(text);
        list->push_back(text);
    }
    Answer answer;
    while (true) {
        answer.rest = checkTwin(model, asked, options);
        const Outcome outcome = answer.rest.outcome;
        const bool breaksFormula = outcome == Outcome::InvariantViolated ||
                                   outcome == Outcome::SafetyPropertyViolated ||
                                   outcome == Outcome::TemporalPropertyViolated;
        if (!question.goesOn || (!breaksFormula && outcome != Outcome::Deadlock))
            break;
        if (breaksFormula)
            asked.unchecked.push_back(answer.rest.violated);
        else
            asked.checksDeadlock = false;
        answer.violations.push_back(std::move(answer.rest));
    }
    std::ranges::stable_sort(answer.violations, {}, [](const CheckResult& found) { return found.trace.steps.size(); });
    return answer;
}

} // namespace tlastep::check
