#include "core/trace/trace_builder.h"

#include "core/base/limits.h"
#include "core/platform/phrase.h"
#include "core/text/utf8.h"
#include "core/value/print.h"
#include "core/value/workspace.h"

#include <algorithm>

namespace tlastep::trace {
namespace {

bool isTupleOf(Value value, std::size_t size) {
    return value.isSequence() && value.size() == size;
}

std::string labelOf(Value action) {
    const Value name = fieldOf(action, "name");
    const Value parameters = fieldOf(action, "parameters");
    const Value context = fieldOf(action, "context");
    std::string label(name && name.isString() ? name.text() : "");
    if (!parameters || !parameters.isSequence() || parameters.size() == 0 || !context)
        return label;
    std::string arguments;
    for (const Value parameter : parameters.items()) {
        const Value argument = parameter.isString() ? fieldOf(context, parameter.text()) : Value();
        if (!argument)
            return label;
        arguments += (arguments.empty() ? "" : ", ") + value::toText(argument);
    }
    return label + '(' + arguments + ')';
}

} // namespace

Value fieldOf(Value record, std::string_view name) {
    if (record.is(Shape::Function))
        for (std::size_t i = 0; i < record.size(); ++i)
            if (record.keyAt(i).isString() && record.keyAt(i).text() == name)
                return record.items()[i];
    return {};
}

std::size_t TraceBuilder::columnOf(std::string_view variable) {
    const auto [entry, isNew] = columns_.emplace(variable, columns_.size());
    if (isNew)
        trace.variables.emplace_back(variable);
    return entry->second;
}

void TraceBuilder::addState(std::string label, const Assignments& assignments, Span where) {
    value::Workspace::current().poll();
    State state;
    for (const auto& [variable, value] : assignments) {
        const std::size_t column = columnOf(variable);
        state.resize(trace.variables.size());
        state[column] = value;
    }
    if ((size() + 1) * trace.variables.size() > limits::elements)
        throw Failure(where, Fault::Limit,
                      phrase("this trace has more values, counting each variable in each state, than the limit of {}",
                             limits::elements));
    trace.behaviour.steps.push_back({std::move(label), std::move(state)});

    // A whole trace may be one line, along which counting columns from its start each time would be quadratic.
    const std::string_view text = where.source->text();
    const bool isFurtherOnLine =
        !trace.places.empty() && where.begin >= lastOffset_ &&
        text.substr(lastOffset_, where.begin - lastOffset_).find('\n') == std::string_view::npos;
    Place place = isFurtherOnLine ? trace.places.back() : where.source->place(where.begin, where.begin);
    if (isFurtherOnLine)
        place.endColumn = place.column +=
            static_cast<int>(text::countCodePoints(text.substr(lastOffset_, where.begin - lastOffset_)));
    trace.places.push_back(std::move(place));
    lastOffset_ = where.begin;
}

void TraceBuilder::addState(std::string label, Value record, Span where) {
    Assignments assignments;
    for (std::size_t i = 0; record.is(Shape::Function) && i < record.size(); ++i) {
        const Value key = record.keyAt(i);
        const Value value = record.items()[i];
        // The Toolbox adds the action to each state that it exports.
        if (key.isString() && key.text() == "_TEAction")
            label = labelOf(value);
        else if (key.isString())
            assignments.emplace_back(key.text(), value);
    }
    if (assignments.empty())
        throw Failure(where, Fault::Input, phrase("expected a state, which is a record of variables"));
    addState(std::move(label), assignments, where);
}

Trace TraceBuilder::finish() {
    for (explore::Step& step : trace.behaviour.steps)
        step.state.resize(trace.variables.size());
    return std::move(trace);
}

std::int64_t CounterExample::add(Value numbered, Span where) {
    value::Workspace::current().poll();
    if (!isTupleOf(numbered, 2) || !numbered.items()[0].isSmallInteger())
        throw Failure(where, Fault::Input, phrase("expected a state with its number"));
    const std::int64_t number = numbered.items()[0].asSmall();
    Entry& entry = states_[number];
    entry.state = numbered.items()[1];
    entry.where = where;
    return number;
}

void CounterExample::addState(Value numbered, Span where) {
    add(numbered, where);
}

void CounterExample::addStep(Value step, Span where) {
    if (!isTupleOf(step, 3))
        throw Failure(where, Fault::Input, phrase("expected a step: a state, an action and a state"));
    const std::int64_t from = add(step.items()[0], where);
    const Value target = step.items()[2];
    const std::string label = labelOf(step.items()[1]);
    const bool goesBack =
        isTupleOf(target, 2) && target.items()[0].isSmallInteger() && target.items()[0].asSmall() <= from;
    if (goesBack) {
        loopTo_ = target.items()[0].asSmall();
        loopLabel_ = loopTo_ == from ? "" : label;
    } else {
        states_[add(target, where)].label = label;
    }
}

void CounterExample::writeTo(TraceBuilder& builder) const {
    for (const auto& [number, entry] : states_) {
        builder.addState(entry.label, entry.state, entry.where);
        if (number == loopTo_) {
            builder.trace.behaviour.loopTo = builder.size() - 1;
            builder.trace.behaviour.loopLabel = loopLabel_;
        }
    }
}

void readUpToDamage(Trace& trace, Span near, const std::function<void()>& read) {
    try {
        read();
    } catch (const Failure& failure) {
        Diagnostic problem = failure.diagnostic;
        if (problem.place.line == 0)
            problem = Diagnostic::at(near, problem.fault, problem.message);
        if (problem.fault == Fault::Limit)
            throw Failure(std::move(problem));
        problem.fault = Fault::Input;
        if (!trace.damage)
            trace.damage = std::move(problem);
    }
}

} // namespace tlastep::trace
