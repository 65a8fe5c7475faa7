#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/story_report.h"
#include "app/cli/trace_arguments.h"
#include "core/platform/terminal.h"
#include "core/render/sequence_files.h"
#include "core/story/narration.h"

namespace tlastep::cli {
namespace {

class Explain : public Command {
public:
    Explain() : Command("explain", "Tell the story of a trace: who did what, with which messages, and what matters") {}

    void declare(Arguments& arguments) override {
        constexpr std::uint64_t aDay = 86'400;
        model_.declare(arguments);
        model_.declareChecks(arguments);
        trace_.declare(arguments, "--trace");
        arguments.choice("--format", {"text", "svg", "mermaid", "plantuml"}, format_, "Words, or a sequence diagram");
        arguments.optional("-o,--output", "FILE", output_, "Write to this file, not to standard output");
        arguments.flag("--only-what-matters", onlyWhatMatters_, "Leave out the steps that the violation does not need");
        arguments.number("--seconds", seconds_, "How long to look for those steps; by default 10", 1, aDay);
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        if (json && (format_ != "text" || !output_.empty()))
            throw UsageError("--json goes with neither --format nor --output");
        trace::Trace trace;
        const auto model = loadForTrace(model_, json, trace, [this] { return trace_.read(); });
        print(story::taleOf(model, explore::Vocabulary::of(model), behaviourOf(model, trace), {},
                            std::chrono::seconds(seconds_), platform::interruptToken()));
        if (trace.damage)
            printNotice(trace.damage->render() + "note: the story is of what came before it\n");
        return trace.damage ? status::badInput : status::success;
    }

private:
    void print(const story::Tale& tale) const {
        using enum render::SequenceFormat;
        using Rest = render::SequenceView::Rest;
        if (json) {
            Json report = storyJson(tale);
            report.add("warnings", toJson(warningsSoFar()));
            printJson(report);
        } else if (format_ == "text") {
            writeResult(output_, story::narrate(tale, onlyWhatMatters_));
        } else {
            const render::Sequence sequence(tale.story, tale.ending, {onlyWhatMatters_ ? Rest::Hidden : Rest::Dimmed});
            writeResult(output_, render::writeSequence(sequence, format_ == "svg"       ? Svg
                                                                 : format_ == "mermaid" ? Mermaid
                                                                                        : PlantUml));
        }
    }

    ModelArguments model_;
    TraceArguments trace_;
    std::string format_ = "text";
    std::string output_;
    bool onlyWhatMatters_ = false;
    std::uint64_t seconds_ = 10;
};

} // namespace

std::unique_ptr<Command> explainCommand() {
    return std::make_unique<Explain>();
}

} // namespace tlastep::cli
