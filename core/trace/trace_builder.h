// What the readers of the several trace formats share. Only core/trace includes this; trace.h is the way in.
#pragma once

#include "core/trace/trace.h"

#include <map>
#include <unordered_map>

namespace tlastep::trace {

/// Variables with their interned values.
using Assignments = std::vector<std::pair<std::string_view, Value>>;

class TraceBuilder {
public:
    TraceBuilder(Trace::Format format, std::shared_ptr<value::ValueStore> store)
        : trace{.format = format, .store = std::move(store)} {}

    std::size_t size() const { return trace.behaviour.steps.size(); }
    std::size_t columnOf(std::string_view variable);
    void addState(std::string label, const Assignments& assignments, Span where);
    /// From a record. Throws a Failure of kind Input for anything else.
    void addState(std::string label, Value record, Span where);
    Trace finish();

    Trace trace;

private:
    std::unordered_map<std::string, std::size_t> columns_;
    /// The last place, from which the next one on the same line is counted.
    std::uint32_t lastOffset_ = 0;
};

/// TLC's CounterExample, which `-dumpTrace` writes as JSON or as TLA+: a set of numbered states, and a set of steps
/// between them. Either set may be cut short. The functions that add throw a Failure of kind Input.
class CounterExample {
public:
    /// `<<number, state>>`
    void addState(Value numbered, Span where);
    /// `<<numbered state, action, numbered state>>`
    void addStep(Value step, Span where);
    void writeTo(TraceBuilder& builder) const;

private:
    struct Entry {
        Value state;
        Span where;
        std::string label;
    };

    std::int64_t add(Value numbered, Span where);

    std::map<std::int64_t, Entry> states_;
    std::optional<std::int64_t> loopTo_;
    std::string loopLabel_;
};

/// No value if `record` is none, or lacks the field.
Value fieldOf(Value record, std::string_view name);

/// Each appends the traces of its formats, including those that broke off before their first state. They need a
/// Workspace, and throw only Stopped and Failures of kind Limit.
struct TraceSearch {
    const Source& log;
    std::shared_ptr<value::ValueStore> store;
    std::vector<Trace> found;

    Span span(std::size_t begin, std::size_t end) const {
        return {&log, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
    }
};
void findTlcTextTraces(TraceSearch& search);
void findModuleTraces(TraceSearch& search);
void findJsonTraces(TraceSearch& search);

/// Runs `read`, and keeps a Failure from it as the trace's damage, unless that is a limit.
void readUpToDamage(Trace& trace, Span near, const std::function<void()>& read);

} // namespace tlastep::trace
