#include "core/trace/replay.h"
#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "app/cli/trace_arguments.h"
#include "core/export/export.h"
#include "core/platform/terminal.h"
#include "core/trace/trace_constants.h"

#include <fmt/compile.h>

namespace tlastep::cli {
namespace {

Json replayJson(const trace::Trace& trace, const trace::Replay& replay) {
    Json report =
        Json::object({{"valid", !replay.mismatch && !trace.damage}, {"states", trace.behaviour.steps.size()}});
    if (const auto& mismatch = replay.mismatch) {
        Json differences = Json::array();
        for (const auto& [variable, inTrace, inModel] : mismatch->differences)
            differences.add(Json::object({{"variable", variable}, {"trace", inTrace}, {"model", inModel}}));
        report.add("failedState", mismatch->state);
        report.add("message", mismatch->message);
        report.add("nearestAction", mismatch->nearestAction);
        report.add("differences", std::move(differences));
    } else if (trace.damage) {
        report.add("failedState", trace.behaviour.steps.size() + 1);
    }
    if (trace.damage)
        report.add("damage", toJson(*trace.damage));
    const check::Judgement& judgement = replay.judgement;
    if (!judgement.violated.empty())
        report.add("violated", judgement.violated);
    if (judgement.fair)
        report.add("fair", *judgement.fair);
    std::vector<std::string> warnings = warningsSoFar();
    warnings.insert(warnings.end(), judgement.warnings.begin(), judgement.warnings.end());
    report.add("warnings", toJson(warnings));
    Json actions = Json::array();
    for (const explore::Step& step : replay.behaviour.steps)
        actions.add(step.label);
    report.add("actions", std::move(actions));
    return report;
}

std::string reportText(const trace::Trace& trace, const trace::Replay& replay) {
    const check::Behaviour& behaviour = replay.behaviour;
    std::string text;
    for (std::size_t i = 0; i < behaviour.steps.size(); ++i)
        fmt::format_to(std::back_inserter(text), FMT_COMPILE("{:>4}  {}\n"), i + 1, behaviour.steps[i].title());
    if (behaviour.loopTo && behaviour.loopLabel.empty())
        text += "      and stutters for ever\n";
    else if (behaviour.loopTo)
        text += fmt::format("      and back to state {} by {}\n", *behaviour.loopTo + 1, behaviour.loopTitle());
    if (replay.mismatch)
        return text + fmt::format("The trace is not a behaviour of the model: it fails at state {}.\n",
                                  replay.mismatch->state);
    const check::Judgement& judgement = replay.judgement;
    if (behaviour.loopTo && judgement.fair != true)
        text +=
            fmt::format("Each step is one of the model, with {}, but the loop {}.\n",
                        counted(behaviour.steps.size(), "state"), judgement.fair ? "is not fair" : "may not be fair");
    else
        text += fmt::format("{} a behaviour of the model, with {}.\n",
                            trace.damage ? "Up to the damage, the trace is" : "The trace is",
                            counted(behaviour.steps.size(), "state"));
    return judgement.violated.empty() ? text : text.insert(text.size() - 1, " It violates " + judgement.violated + ".");
}

class ReplayCommand : public Command {
public:
    ReplayCommand() : Command("replay", "Check that a trace is a behaviour of a model, and name its actions") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        trace_.declare(arguments, "--trace");
        arguments.optional("--trace-out", "FILE", traceOut_, "Write the matched states, in a format as for check");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        trace::Trace trace;
        const auto model = loadForTrace(model_, json, trace, [this] { return readTrace(); });
        const trace::Replay replay = trace::replayTrace(model, trace, platform::interruptToken());
        explore::Stepper stepper(model);
        if (const std::string constants = trace::differingConstants(stepper, trace);
            !replay.mismatch && !constants.empty())
            acceptOrReject({{.severity = Severity::Warning, .message = constants}});
        if (!traceOut_.empty() && !replay.behaviour.steps.empty())
            writeResult(traceOut_, exports::exportPath({trace.title, model->variables(), replay.behaviour, model},
                                                       exports::exportFormatOf(traceOut_)));
        if (json)
            printJson(replayJson(trace, replay));
        else
            printResult(reportText(trace, replay));
        for (const std::string& warning : replay.judgement.warnings)
            printNotice("warning: " + warning + '\n');
        if (replay.mismatch)
            printNotice(Diagnostic{.message = replay.mismatch->describe(), .place = replay.mismatch->place}.render());
        if (trace.damage)
            printNotice(trace.damage->render());
        if (replay.mismatch && replay.mismatch->error) {
            printNotice(replay.mismatch->error->render());
            return statusOf(replay.mismatch->error->fault);
        }
        return replay.mismatch || trace.damage ? status::badInput : status::success;
    }

private:
    /// Even the report on a file with no trace has the members that scripts look for.
    trace::Trace readTrace() {
        try {
            return trace_.read();
        } catch (const Failure& failure) {
            if (std::exchange(json, false))
                printJson(Json::object(
                    {{"valid", false}, {"states", 0}, {"failedState", 1}, {"damage", toJson(failure.diagnostic)}}));
            throw;
        }
    }

    ModelArguments model_;
    TraceArguments trace_;
    std::string traceOut_;
};

} // namespace

std::unique_ptr<Command> replayCommand() {
    return std::make_unique<ReplayCommand>();
}

} // namespace tlastep::cli
