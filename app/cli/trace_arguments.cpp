#include "app/cli/trace_arguments.h"

#include "app/cli/input.h"
#include "app/cli/output.h"
#include "core/platform/terminal.h"
#include "core/trace/trace_constants.h"

#include <fmt/core.h>

namespace tlastep::cli {

void TraceArguments::declare(Arguments& arguments, const std::string& name) {
    arguments.required(name, "FILE", file, "TLC's output, a log that holds it, or ITF; - is standard input");
    arguments.number("--number", number, "Which trace, where the file has several; by default the first");
}

trace::Trace TraceArguments::read() const {
    std::vector<trace::Trace> traces = trace::readTraces(*readSource(file, Fault::Input), platform::interruptToken());
    if (number > traces.size())
        throw UsageError(fmt::format("--number is {}, but {} has {}", number, file, counted(traces.size(), "trace")));
    if (number == 0 && traces.size() > 1)
        printNotice(
            fmt::format("note: this is the first of {} traces in the file; --number picks another\n", traces.size()));
    return std::move(traces[number == 0 ? 0 : number - 1]);
}

std::shared_ptr<const Model> loadForTrace(const ModelArguments& model, bool json, trace::Trace& trace,
                                          FunctionRef<trace::Trace()> read) {
    return model.load(json, [&](const Spec& spec, model::ModelOptions& options) {
        trace = read();
        for (const std::string& name : trace::supplyConstants(spec, trace, options))
            printNotice(fmt::format("note: the model gives {} no value, so it has the trace's\n", name));
    });
}

check::Behaviour behaviourOf(const std::shared_ptr<const Model>& model, const trace::Trace& trace) {
    trace::Replay replay = trace::replayTrace(model, trace, platform::interruptToken());
    if (const std::optional<trace::Mismatch>& mismatch = replay.mismatch) {
        Diagnostics errors{{.fault = Fault::Input, .message = mismatch->describe(), .place = mismatch->place}};
        if (mismatch->error)
            errors.insert(errors.begin(), *mismatch->error);
        throw Rejected{std::move(errors)};
    }
    return std::move(replay.behaviour);
}

} // namespace tlastep::cli
