#include "core/story/shorten.h"
#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/output.h"
#include "app/cli/trace_arguments.h"
#include "app/cli/trace_report.h"
#include "core/platform/terminal.h"

#include <fmt/core.h>

namespace tlastep::cli {
namespace {

class Shorten : public Command {
public:
    Shorten() : Command("shorten", "Find a shorter path to the violation that a trace ends in") {}

    void declare(Arguments& arguments) override {
        constexpr std::uint64_t aDay = 86'400;
        model_.declare(arguments);
        model_.declareChecks(arguments);
        trace_.declare(arguments, "--trace");
        arguments.optional("--goal", "EXPR", goal_, "For a trace that find gave: what its end satisfies");
        arguments.number("--seconds", seconds_, "How long to look; by default " + std::to_string(seconds_), 1, aDay);
        arguments.optional("--trace-out", "FILE", traceFile_, "Write the path, in the format that the ending names");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        trace::Trace trace;
        const auto model = loadForTrace(model_, json, trace, [this] { return trace_.read(); });
        if (trace.damage)
            throw Failure(*trace.damage);
        check::Behaviour given = behaviourOf(model, trace);
        const std::size_t before = given.steps.size();
        const auto improved = [](std::size_t states) {
            printProgress("The best so far has " + counted(states, "state"));
        };
        const story::Shortened found = story::shorten(model, std::move(given),
                                                      {.limit = std::chrono::seconds(seconds_),
                                                       .stop = platform::interruptToken(),
                                                       .looksBack = true,
                                                       .predicate = goal_,
                                                       .improved = improved});
        const std::string message = messageOf(found, before);
        if (json) {
            Json report = Json::object({{"result", found.path.steps.size() < before ? "shortened" : "unchanged"},
                                        {"message", message},
                                        {"before", before},
                                        {"shortest", found.isShortest},
                                        {"warnings", toJson(warningsSoFar())}});
            addTrace(report, *model, found.path);
            printJson(report);
        } else {
            printResult(message + "\n\n" + traceText(model, found.path));
        }
        if (!traceFile_.empty() && !writeTrace(traceFile_, message, model, found.path))
            return status::badInput;
        return platform::interruptToken().stop_requested() ? status::interrupted : status::success;
    }

private:
    static std::string messageOf(const story::Shortened& found, std::size_t before) {
        const std::size_t after = found.path.steps.size();
        const std::string gain = after < before ? fmt::format("A path of {}, not {}, leads to {}.",
                                                              counted(after, "state"), counted(before, ""), found.goal)
                                                : fmt::format("No shorter path to {} was found.", found.goal);
        return gain + ' ' + (found.isShortest ? "The model has no shorter one." : found.doubt);
    }

    ModelArguments model_;
    TraceArguments trace_;
    std::string goal_;
    std::string traceFile_;
    std::uint64_t seconds_ = story::usualShortenTime.count();
};

} // namespace

std::unique_ptr<Command> shortenCommand() {
    return std::make_unique<Shorten>();
}

} // namespace tlastep::cli
