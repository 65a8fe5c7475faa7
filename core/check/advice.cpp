#include "core/check/advice.h"

#include "core/base/stop.h"
#include "core/explore/processes.h"
#include "core/explore/statements.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

namespace tlastep::check {

namespace {

/// The caption of a step that changes the last state. None if there is none, and empty if that cannot be told.
std::optional<std::string> wayOn(const std::shared_ptr<const Model>& model, const std::vector<State>& trace,
                                 const RunOptions& options) {
    explore::Stepper stepper(model);
    stepper.setStopToken(options.stop);
    stepper.goToState(trace.back(), options.startLevel + trace.size() - 1);
    std::optional<explore::Step> found;
    try {
        stepper.forEachNextState([&](const explore::Step& step) {
            if (step.state != trace.back())
                found = step;
            return !found;
        });
        return found ? std::optional(stepper.described(*found).title()) : std::nullopt;
    } catch (const Failure&) {
        return "";
    } catch (const base::Stopped&) {
        return "";
    }
}

/// Empty unless the model runs an algorithm.
std::string waitsIn(const std::shared_ptr<const Model>& model, const std::vector<State>& trace,
                    const RunOptions& options) {
    constexpr std::size_t mostNamed = 8;
    explore::Stepper stepper(model);
    stepper.setStopToken(options.stop);
    stepper.goToState(trace.back(), options.startLevel + trace.size() - 1);
    try {
        const std::shared_ptr<const explore::Processes> processes = stepper.processes();
        if (!processes)
            return {};
        if (processes->areDone(trace.back()))
            return phrase("All processes are done, which the option noDoneDisjunct makes a deadlock.");
        const explore::ActionList list = stepper.getNextStates({.maxSuccessors = 0, .followsProcesses = true});
        std::string text;
        for (std::size_t process = 0; process < std::min(processes->all().size(), mostNamed); ++process) {
            const auto action = std::ranges::find(list.actions, process, &explore::Action::process);
            text += fmt::format("{}{} {}.", process == 0 ? "" : " ", processes->all()[process].name,
                                explore::describeRest(processes->standingOf(process, trace.back()),
                                                      action == list.actions.end() ? nullptr : &*action));
        }
        return processes->all().size() <= mostNamed
                   ? text
                   : phrase("{} There are {} more processes.", text, processes->all().size() - mostNamed);
    } catch (const base::Stopped&) {
        return {};
    }
}

std::string adviceOnStuttering(const model::CompiledModel& compiled, const std::optional<std::string>& way,
                               bool isAlgorithm) {
    if (!way)
        return phrase("No action changes the last state, so the behaviour stays there, and no fairness can help.");
    if (way->empty())
        return {};
    if (isAlgorithm)
        return phrase("The behaviour stops in the last state although {} is enabled. If that step is sure to be taken, "
                      "write `fair` before its `process`, or begin with `--fair algorithm`.",
                      *way);
    constexpr std::size_t mostSpelledOut = 4;
    const std::string vars = compiled.spec->find("vars") || compiled.variables.size() > mostSpelledOut ? "vars"
                             : compiled.variables.size() == 1
                                 ? compiled.variables.front()
                                 : fmt::format("<<{}>>", fmt::join(compiled.variables, ", "));
    if (!compiled.fairness.empty())
        return phrase("The behaviour stops in the last state although {} is enabled. If that step is sure to be taken, "
                      "add weak fairness for it to the specification, as in WF_{}(Action).",
                      *way, vars);
    const std::string next =
        compiled.spec->find(compiled.next.name) &&
                compiled.next.name != compiled.config.specification.value_or(syntax::ConfigName()).text
            ? compiled.next.name
            : "Next";
    if (compiled.config.specification)
        return phrase("The behaviour stops in the last state although {} is enabled, which a specification with no "
                      "fairness allows. Add /\\ WF_{}({}) to {}.",
                      *way, vars, next, compiled.config.specification->text);
    return phrase("The behaviour stops in the last state although {} is enabled: a model with INIT and NEXT has no "
                  "fairness. Put SPECIFICATION Spec in their place, where "
                  "Spec == {} /\\ [][{}]_{} /\\ WF_{}({}).",
                  *way, compiled.init.name, next, vars, vars, next);
}

} // namespace

std::string adviceOn(const CheckResult& result, const std::shared_ptr<const Model>& model,
                     const std::vector<State>& trace, const RunOptions& options) {
    const model::CompiledModel& compiled = model->compiled();
    if (result.error)
        return result.error->hint;
    if (std::string waits = result.outcome == Outcome::Deadlock && !trace.empty() ? waitsIn(model, trace, options) : "";
        !waits.empty())
        return waits;
    if (result.outcome == Outcome::Deadlock && !compiled.missingPrime.empty())
        return compiled.missingPrime;
    if (result.outcome == Outcome::Deadlock)
        return phrase("If the system is meant to stop in this state, add CHECK_DEADLOCK FALSE to the model; or, to go "
                      "on finding real deadlocks, give the next-state relation a step Finished /\\ UNCHANGED vars.");
    // Where states are merged, what looks like stuttering may be a step to a state that is taken for the same.
    const bool isSure = compiled.fairness.empty() || (!model->hasView() && !model->hasSymmetry());
    if (result.trace.loopTo && *result.trace.loopTo + 1 == trace.size() && isSure)
        return adviceOnStuttering(compiled, wayOn(model, trace, options),
                                  compiled.config.specification && pluscal::partOf(compiled.next.expr->span).nearest);
    return {};
}

} // namespace tlastep::check
