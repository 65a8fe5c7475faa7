// Traces that are one TLA+ value: the CounterExample of `-dumpTrace tla`, and the sequence of records that
// `-dumpTrace tlcplain`, a trace-expression spec and the Toolbox write.
#include "core/trace/log_text.h"
#include "core/trace/trace_builder.h"
#include "core/value/read.h"

namespace tlastep::trace {
namespace {

/// One element at a time, so that damage costs only what follows it.
void readElements(const TraceSearch& search, value::ValueReader& reader, std::string_view closing,
                  const std::function<void(Value, Span)>& add) {
    if (reader.accept(closing))
        return;
    do {
        const Span where = search.span(reader.peek().begin, reader.peek().end);
        add(reader.read(), where);
    } while (reader.accept(","));
    reader.expect(closing);
}

void readCounterExample(const TraceSearch& search, value::ValueReader& reader, CounterExample& example) {
    do {
        const std::string_view field = reader.advance().text;
        reader.expect("|->");
        if (field != "state" && field != "action") {
            reader.read();
            continue;
        }
        reader.expect("{");
        readElements(search, reader, "}", [&](Value element, Span where) {
            field == "state" ? example.addState(element, where) : example.addStep(element, where);
        });
    } while (reader.accept(","));
    reader.expect("]");
}

/// Returns where it stopped.
std::size_t readTrace(TraceSearch& search, std::size_t begin, bool isCounterExample) {
    TraceBuilder builder(Trace::Format::TlcModule, search.store);
    value::ValueReader reader(search.span(begin, search.log.text().size()), *search.store);
    const Span start = search.span(begin, begin);
    if (!reader.accept(isCounterExample ? "[" : "<<"))
        return begin;
    if (isCounterExample) {
        CounterExample example;
        readUpToDamage(builder.trace, start, [&] { readCounterExample(search, reader, example); });
        readUpToDamage(builder.trace, start, [&] { example.writeTo(builder); });
    } else if (reader.peek().is("[") || reader.peek().is("(")) {
        readUpToDamage(builder.trace, start, [&] {
            readElements(search, reader, ">>", [&](Value state, Span where) { builder.addState("", state, where); });
        });
    }
    search.found.push_back(builder.finish());
    return reader.endOfLastToken();
}

} // namespace

void findModuleTraces(TraceSearch& search) {
    const std::string_view text = search.log.text();
    // What a spec prints can look like this, so it counts only as the whole of a file.
    if (search.found.empty())
        readTrace(search, 0, false);
    if (text.find(" ==") == std::string_view::npos)
        return;
    for (std::size_t begin = 0; begin < text.size(); begin += lineAt(text, begin).size() + 1) {
        const std::string_view line = trimBlanks(lineAt(text, begin));
        for (const std::string_view head : {"CounterExample ==", "Trace ==", "trace =="})
            if (line.starts_with(head))
                begin = readTrace(search, static_cast<std::size_t>(line.data() - text.data()) + head.size(),
                                  head[0] == 'C');
    }
}

} // namespace tlastep::trace
