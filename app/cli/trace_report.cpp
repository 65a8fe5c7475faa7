#include "app/cli/trace_report.h"

#include "app/cli/output.h"
#include "core/export/export.h"
#include "core/text/text_file.h"
#include "core/value/print.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::cli {

std::string traceText(const std::shared_ptr<const Model>& model, const check::Behaviour& trace) {
    if (!model->hasAlias())
        return exports::toTlcText({"", model->variables(), trace});
    explore::Stepper stepper(model);
    check::Behaviour shown = trace;
    std::vector<std::string> fields;
    try {
        for (std::size_t i = 0; i < trace.steps.size(); ++i) {
            const std::size_t next = i + 1 < trace.steps.size() ? i + 1 : trace.loopTo.value_or(i);
            stepper.goToState(trace.steps[i].state, i + 1);
            const Value record = stepper.alias(trace.steps[i].state, trace.steps[next].state);
            if (!record.isRecord())
                value::failExpected("a record", record);
            State& state = shown.steps[i].state = {};
            for (std::size_t k = 0; k < record.size(); ++k) {
                const auto column = static_cast<std::size_t>(
                    std::find(fields.begin(), fields.end(), record.keyAt(k).text()) - fields.begin());
                if (column == fields.size())
                    fields.emplace_back(record.keyAt(k).text());
                state.resize(fields.size());
                state[column] = record.items()[k];
            }
        }
    } catch (const Failure& failure) {
        printNotice(fmt::format("warning: the trace is shown without its ALIAS: {}\n", failure.what()));
        return exports::toTlcText({"", model->variables(), trace});
    }
    for (explore::Step& step : shown.steps)
        step.state.resize(fields.size());
    return exports::toTlcText({"", fields, shown});
}

void addTrace(Json& report, const Model& model, const check::Behaviour& trace) {
    Json states = Json::array();
    for (const explore::Step& step : trace.steps)
        states.add(Json::object(
            {{"action", step.label}, {"caption", step.title()}, {"state", toJson(model.variables(), step.state)}}));
    report.add("trace", std::move(states));
    if (trace.loopTo)
        report.add("loop", Json::object({{"to", *trace.loopTo + 1}, {"action", trace.loopLabel}}));
}

bool writeTrace(const std::string& file, const std::string& title, const std::shared_ptr<const Model>& model,
                const check::Behaviour& trace) {
    try {
        text::writeFileAtomically(
            file, exports::exportPath({title, model->variables(), trace, model}, exports::exportFormatOf(file)));
        return true;
    } catch (const Failure& failure) {
        printNotice(failure.diagnostic.render());
        return false;
    }
}

} // namespace tlastep::cli
