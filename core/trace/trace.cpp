#include "core/trace/trace.h"

#include "core/platform/phrase.h"
#include "core/trace/log_text.h"
#include "core/trace/read_label.h"
#include "core/trace/trace_builder.h"
#include "core/value/read.h"

#include <algorithm>

namespace tlastep::trace {

std::vector<Trace> readTraces(const Source& source, const std::stop_token& stop) {
    const Source log(source.path(), cleanLog(source.text()));
    const value::ReadingScope scope;
    value::Workspace::current().stop = stop;
    TraceSearch search{log, std::make_shared<value::ValueStore>()};
    findTlcTextTraces(search);
    findModuleTraces(search);
    findJsonTraces(search);

    std::vector<Trace>& traces = search.found;
    const auto isEmpty = [](const Trace& trace) { return trace.behaviour.steps.empty(); };
    if (std::all_of(traces.begin(), traces.end(), isEmpty)) {
        for (const Trace& trace : traces)
            if (trace.damage)
                throw Failure(*trace.damage);
        const bool passed = log.text().find("No error has been found") != std::string::npos;
        throw Failure(
            Diagnostic{.fault = Fault::Input,
                       .message = passed ? phrase("there is no trace here: TLC found no error in this run")
                                         : phrase("there is no trace here: expected TLC's output, with a line such as "
                                                  "`State 1: <Initial predicate>`, a file from -dumpTrace, or ITF"),
                       .place = {source.path()}});
    }
    std::erase_if(traces, isEmpty);
    std::stable_sort(traces.begin(), traces.end(),
                     [](const Trace& a, const Trace& b) { return a.places.front().line < b.places.front().line; });
    LabelReader labels;
    for (Trace& trace : traces) {
        if (trace.damage)
            trace.behaviour.loopTo.reset();
        for (explore::Step& step : trace.behaviour.steps)
            step.route = labels.routeOf(step.label);
    }
    return std::move(traces);
}

} // namespace tlastep::trace
