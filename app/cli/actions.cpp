#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "core/platform/terminal.h"
#include "core/text/text_file.h"
#include "core/value/print.h"

#include <fmt/core.h>

#include "core/explore/summary.h"
#include <algorithm>

namespace tlastep::cli {
namespace {

Json stepJson(explore::Step step, explore::Stepper& stepper, bool placesWanted) {
    Json object = Json::object({{"caption", step.caption}, {"choices", toJson(step.route->choices)}});
    if (!placesWanted)
        return object;
    stepper.recordPlaces(step);
    const explore::FootprintText places =
        explore::textOf(*step.footprint, stepper.model().variables(), stepper.state().value_or(step.state), step.state);
    object.add("reads", toJson(places.reads));
    object.add("writes", toJson(places.writes));
    return object;
}

Json blockerJson(const explore::Blocker& shown) {
    const explore::Blocker& blocker = shown.translated ? *shown.translated : shown;
    Json values = Json::object();
    for (const auto& [expression, value] : blocker.values)
        values.add(expression, value);
    Json calls = Json::array();
    for (const text::CallSite& call : blocker.calls)
        calls.add(Json::object({{"line", call.place.line}, {"text", call.call}}));
    Json object = Json::object({{"module", blocker.module},
                                {"line", blocker.place.line},
                                {"text", blocker.text},
                                {"values", values},
                                {"calls", calls}});
    if (shown.translated)
        object.add("algorithmLine", shown.place.line);
    return object;
}

Json actionJson(const explore::Action& action, explore::Stepper& stepper, bool placesWanted) {
    Json successors = Json::array();
    Json steps = Json::array();
    for (const explore::Step& step : action.steps) {
        successors.add(toJson(stepper.model().variables(), step.state));
        steps.add(stepJson(step, stepper, placesWanted));
    }
    Json blockers = Json::array();
    for (const explore::Blocker& blocker : action.blockedBy)
        blockers.add(blockerJson(blocker));
    Json object = Json::object({{"name", action.name}, {"label", action.label}, {"enabled", action.enabled}});
    object.add("successors", std::move(successors));
    object.add("steps", std::move(steps));
    object.add("blockedBy", std::move(blockers));
    if (action.hasMoreSuccessors)
        object.add("hasMoreSuccessors", true);
    if (action.error)
        object.add("error", toJson(*action.error));
    return object;
}

/// What the step changes, or all of an initial state.
std::string successorText(const State& successor, const std::optional<State>& from, const Model& model) {
    std::string text;
    for (std::size_t i = 0; i < successor.size(); ++i)
        if (!from || (*from)[i] != successor[i])
            text += fmt::format("{}{}{} = {}", text.empty() ? "" : " /\\ ", model.variables()[i], from ? "'" : "",
                                value::toText(successor[i]));
    return text.empty() ? "(no change)" : text;
}

std::string actionText(const explore::Action& action, const std::optional<State>& from, const Model& model) {
    std::string text = fmt::format("{} {}\n",
                                   action.error     ? "error   "
                                   : action.enabled ? "enabled "
                                                    : "disabled",
                                   action.label);
    for (const explore::Step& step : action.steps)
        text += fmt::format("    {}{}\n", from && step.caption != action.label ? step.caption + ":  " : "",
                            successorText(step.state, from, model));
    if (action.hasMoreSuccessors)
        text += "    and more\n";
    for (const explore::Blocker& blocker : action.blockedBy) {
        text += fmt::format("    needs {}  ({}, line {})\n", blocker.text, blocker.module, blocker.place.line);
        for (const auto& [expression, value] : blocker.values)
            text += fmt::format("        {} is {}\n", expression, value);
        for (auto call = blocker.calls.rbegin(); call != blocker.calls.rend(); ++call)
            text += fmt::format("        in {}  (line {})\n", call->call, call->place.line);
    }
    return text;
}

class Actions : public Command {
public:
    Actions() : Command("actions", "List the actions in a state, with their successors or what blocks them") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        arguments.optional("--state", "TEXT", state_,
                           "Such as '/\\ x = 1 /\\ y = 2'; without it, list the initial states");
        arguments.number("--max-successors", maxSuccessors_, "List no more than this for each action");
        arguments.flag("--places", places_, "With --json, add what each step reads and writes");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        const auto model = model_.load(json);
        explore::Stepper stepper(model);
        stepper.setStopToken(platform::interruptToken());
        if (!state_.empty())
            stepper.goToState(stepper.parseState(text::decodeText(state_, chosenEncoding()).text));
        explore::ActionList list = stepper.getNextStates({.maxSuccessors = maxSuccessors_});

        Diagnostics errors;
        for (const explore::Action& action : list.actions)
            if (action.error)
                errors.push_back(*action.error);
        if (json) {
            Json report = Json::object({{"actions", Json::array()}});
            for (const explore::Action& action : list.actions)
                report.items.front().add(actionJson(action, stepper, places_));
            printJson(report);
        } else {
            const auto isEnabled = [](const explore::Action& action) { return action.enabled; };
            const auto disabled = std::stable_partition(list.actions.begin(), list.actions.end(), isEnabled);
            for (const explore::Action& action : list.actions)
                printResult(actionText(action, stepper.state(), *model));
            if (disabled == list.actions.begin() && errors.empty())
                printResult(stepper.state() ? "Deadlock: no action is enabled.\n" : "There is no initial state.\n");
        }
        printDiagnostics(errors);
        return statusOf(errors);
    }

private:
    ModelArguments model_;
    std::string state_;
    std::uint64_t maxSuccessors_ = UINT64_MAX;
    bool places_ = false;
};

} // namespace

std::unique_ptr<Command> actionsCommand() {
    return std::make_unique<Actions>();
}

} // namespace tlastep::cli
