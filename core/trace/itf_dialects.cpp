#include "core/trace/itf_dialects.h"

#include "core/trace/trace_builder.h"
#include "core/value/order.h"
#include "core/value/print.h"

#include <algorithm>

namespace tlastep::trace {
namespace {

constexpr std::string_view inLoop = "__InLoop";

/// No value in the steps that lack the variable.
std::vector<Value> valuesOf(const Trace& trace, std::string_view variable) {
    const auto column =
        static_cast<std::size_t>(std::ranges::find(trace.variables, variable) - trace.variables.begin());
    std::vector<Value> values;
    for (const explore::Step& step : trace.behaviour.steps)
        values.push_back(column < step.state.size() ? step.state[column] : Value());
    return values;
}

void dropVariables(Trace& trace, bool (*isUnwanted)(std::string_view)) {
    for (std::size_t column = trace.variables.size(); column-- > 0;) {
        if (!isUnwanted(trace.variables[column]))
            continue;
        const auto offset = static_cast<std::ptrdiff_t>(column);
        trace.variables.erase(trace.variables.begin() + offset);
        for (explore::Step& step : trace.behaviour.steps)
            step.state.erase(step.state.begin() + offset);
    }
}

/// `(n = 3)`, from a record of options in which those of the other actions are None.
std::string picksText(Value picks) {
    std::string text;
    if (!picks || !picks.isRecord())
        return text;
    for (const std::size_t i : value::displayOrder(picks)) {
        const Value tag = fieldOf(picks.items()[i], "tag");
        const Value picked = fieldOf(picks.items()[i], "value");
        if (tag && picked && tag.isString() && tag.text() == "Some")
            text += (text.empty() ? "(" : ", ") + std::string(picks.keyAt(i).text()) + " = " + value::toText(picked);
    }
    return text.empty() ? text : text + ')';
}

void absorbQuintActions(Trace& trace) {
    const std::vector<Value> actions = valuesOf(trace, "mbt::actionTaken");
    const std::vector<Value> picks = valuesOf(trace, "mbt::nondetPicks");
    for (std::size_t i = 0; i < actions.size(); ++i)
        if (std::string& label = trace.behaviour.steps[i].label;
            label.empty() && actions[i] && actions[i].isString() && !actions[i].text().empty())
            label = std::string(actions[i].text()) + picksText(picks[i]);
    dropVariables(trace, [](std::string_view name) { return name.starts_with("mbt::"); });
}

/// The flag rises on the step from the loop's first state, and the trace ends with that state again.
void absorbApalacheLoop(Trace& trace) {
    const std::vector<Value> flags = valuesOf(trace, inLoop);
    const auto rise = static_cast<std::size_t>(std::ranges::find(flags, Value::boolean(true)) - flags.begin());
    dropVariables(trace, isLoopVariable);
    std::vector<explore::Step>& steps = trace.behaviour.steps;
    if (trace.behaviour.loopTo || trace.damage || rise == 0 || rise == steps.size() ||
        steps.back().state != steps[rise - 1].state)
        return;
    trace.behaviour.loopTo = rise - 1;
    trace.behaviour.loopLabel = steps.back().label;
    steps.pop_back();
    trace.places.pop_back();
}

} // namespace

bool isLoopVariable(std::string_view name) {
    return name == inLoop || name.starts_with("__saved_") || name.starts_with("__temporal_") ||
           (name.starts_with("__") && name.ends_with("_init"));
}

void absorbToolVariables(Trace& trace) {
    absorbQuintActions(trace);
    if (std::ranges::count(trace.variables, inLoop) > 0)
        absorbApalacheLoop(trace);
}

} // namespace tlastep::trace
