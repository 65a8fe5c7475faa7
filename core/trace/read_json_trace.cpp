// Traces in JSON: TLC's `-dumpTrace json`, and ITF from Apalache, Quint and this program.
#include "core/platform/phrase.h"
#include "core/text/json.h"
#include "core/trace/itf_dialects.h"
#include "core/trace/log_text.h"
#include "core/trace/trace_builder.h"
#include "core/value/functions.h"
#include "core/value/read.h"
#include "core/value/scalars.h"

#include <charconv>
#include <set>

namespace tlastep::trace {
namespace {

using Kind = Json::Kind;

bool isInteger(std::string_view text) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::span<const Json> itemsOf(const Json* array) {
    return array && array->is(Kind::Array) ? std::span(array->items) : std::span<const Json>();
}

std::string textOf(const Json* object, std::string_view member) {
    const Json* text = object ? object->find(member) : nullptr;
    return text && text->is(Kind::String) ? text->text : "";
}

class JsonTraceReader {
public:
    JsonTraceReader(TraceSearch& search, bool isItf)
        : search_(search), store_(*search.store), isItf_(isItf),
          builder_(isItf ? Trace::Format::Itf : Trace::Format::TlcJson, search.store) {}

    Trace read(const text::ParsedJson& parsed) {
        const Json& document = parsed.value;
        const Span start = spanOf(document);
        for (const Json& parameter : itemsOf(document.find("params")))
            parameters_.insert(parameter.text);
        for (const Json& variable : itemsOf(document.find("vars")))
            if (variable.is(Kind::String) && !parameters_.contains(variable.text))
                builder_.columnOf(variable.text);
        if (isItf_) {
            readUpToDamage(builder_.trace, start, [&] { readItf(document); });
        } else {
            CounterExample example;
            readUpToDamage(builder_.trace, start, [&] { readCounterExample(document, example); });
            readUpToDamage(builder_.trace, start, [&] { example.writeTo(builder_); });
        }
        if (!builder_.trace.damage)
            builder_.trace.damage = parsed.error;
        if (!builder_.trace.damage && builder_.size() == 0)
            builder_.trace.damage = Diagnostic::at(start, Fault::Input, phrase("this trace has no states"));
        Trace trace = builder_.finish();
        if (isItf_) {
            trace.itf = search_.span(document.offset, parsed.end).text();
            absorbToolVariables(trace);
        }
        return trace;
    }

private:
    Span spanOf(const Json& json) const { return search_.span(json.offset, json.offset + 1); }

    [[noreturn]] void fail(const Json& json, std::string message) const {
        throw Failure(spanOf(json), Fault::Input, std::move(message));
    }

    void readCounterExample(const Json& document, CounterExample& example) {
        const Json* wrapped = document.find("counterexample");
        const Json& sets = wrapped ? *wrapped : document;
        for (const Json& step : itemsOf(sets.find("action")))
            if (step.whole)
                example.addStep(interned(step), spanOf(step));
        for (const Json& state : itemsOf(sets.find("state")))
            if (state.whole)
                example.addState(interned(state), spanOf(state));
    }

    void readItf(const Json& document) {
        const Json* meta = document.find("#meta");
        builder_.trace.title = textOf(meta, "title");
        const Json* modelValues = meta ? meta->find("modelValues") : nullptr;
        listsModelValues_ = modelValues != nullptr;
        for (const Json& written : itemsOf(modelValues)) {
            const std::string name = textOf(meta->find("modelValueNames"), written.text);
            modelValues_.emplace(written.text, name.empty() ? written.text : name);
        }
        for (const Json& state : itemsOf(document.find("states")))
            if (state.whole)
                readItfState(state);
        const Json* loop = document.find("loop");
        if (!loop || loop->is(Kind::Null) || !document.whole)
            return;
        const Value index = interned(*loop);
        if (!index.isSmallInteger() || static_cast<std::size_t>(index.asSmall()) >= builder_.size())
            fail(*loop, phrase("the loop goes back to a state that the trace does not have"));
        builder_.trace.behaviour.loopTo = static_cast<std::size_t>(index.asSmall());
        builder_.trace.behaviour.loopLabel = textOf(meta, "loopAction");
    }

    void readItfState(const Json& state) {
        Assignments assignments;
        for (const Json& member : state.items) {
            if (!state.is(Kind::Object) || member.key.starts_with('#'))
                continue;
            if (!parameters_.contains(member.key))
                assignments.emplace_back(member.key, interned(member));
            else if (builder_.size() == 0)
                builder_.trace.constants.emplace_back(member.key, interned(member));
        }
        if (assignments.empty())
            fail(state, phrase("expected a state, which is an object with a member for each variable"));
        builder_.addState(textOf(state.find("#meta"), "action"), assignments, spanOf(state));
        builder_.trace.behaviour.steps.back().caption = textOf(state.find("#meta"), "caption");
    }

    Value interned(const Json& json) {
        value::Workspace& workspace = value::Workspace::current();
        const std::size_t mark = workspace.mark();
        const Value value = store_.intern(valueOf(json));
        workspace.rewind(mark);
        return value;
    }

    Value valueOf(const Json& json) {
        value::Workspace::current().checkStack();
        switch (json.kind) {
        case Kind::Null:
            fail(json, phrase("null is not a value of TLA+"));
        case Kind::Boolean:
            return Value::boolean(json.integer != 0);
        case Kind::Integer:
            return value::makeInteger(json.integer);
        case Kind::OtherNumber:
            return integerFromText(json);
        case Kind::String:
            return stringOrModelValue(json.text);
        case Kind::Array:
            return listOf(json).toTuple();
        case Kind::Object:
            break;
        }
        if (isItf_ && json.items.size() == 1 && json.items[0].key.starts_with('#'))
            return taggedValue(json.items[0]);
        std::vector<std::pair<Value, Value>> fields;
        for (const Json& member : json.items) {
            const Value name = store_.string(member.key);
            fields.emplace_back(name, valueOf(member));
        }
        return value::makeFunction(std::move(fields));
    }

    Value stringOrModelValue(const std::string& text) {
        if (const auto listed = modelValues_.find(text); listed != modelValues_.end())
            return store_.modelValue(listed->second);
        if (isItf_ && !listsModelValues_ && text.starts_with(apalacheModelValuePrefix))
            if (const std::string name = text.substr(apalacheModelValuePrefix.size()); syntax::isIdentifier(name))
                return store_.modelValue(name);
        return store_.string(text);
    }

    /// Apalache leaves sets unexpanded as TLC does.
    Value unserializable(const std::string& text) {
        try {
            if (const Value value = value::readValue(text, store_); !value.isModelValue() || value::isUnlisted(value))
                return value;
        } catch (const Failure&) {
            // The format allows any text.
        }
        return value::opaqueValue(text, store_);
    }

    Value taggedValue(const Json& content) {
        const std::string& tag = content.key;
        if (tag == "#bigint")
            return content.is(Kind::Integer) ? value::makeInteger(content.integer) : integerFromText(content);
        if (tag == "#set")
            return listOf(content).toSet();
        if (tag == "#tup")
            return listOf(content).toTuple();
        if (tag == "#unserializable" && content.is(Kind::String))
            return unserializable(content.text);
        if (tag != "#map")
            fail(content, phrase("`{}` is not a kind of value in ITF", tag));
        std::vector<std::pair<Value, Value>> pairs;
        for (const Value pair : listOf(content).toTuple().items()) {
            if (!pair.isSequence() || pair.size() != 2)
                fail(content, phrase("a #map holds pairs of a key and a value"));
            pairs.emplace_back(pair.items()[0], pair.items()[1]);
        }
        return value::makeFunction(std::move(pairs));
    }

    Value integerFromText(const Json& json) {
        // Some tools rewrite 3 as 3.0.
        const std::string text = json.text.substr(0, json.text.size() - (json.text.ends_with(".0") ? 2 : 0));
        if (!isInteger(text))
            fail(json, phrase("expected an integer, the only kind of number in a trace"));
        std::int64_t number = 0;
        const bool fits = std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc();
        return fits ? value::makeInteger(number) : store_.modelValue(text);
    }

    value::ValueList listOf(const Json& array) {
        if (!array.is(Kind::Array))
            fail(array, phrase("expected an array"));
        value::ValueList list;
        for (const Json& item : array.items)
            list.add(valueOf(item));
        return list;
    }

    TraceSearch& search_;
    value::ValueStore& store_;
    bool isItf_;
    TraceBuilder builder_;
    std::set<std::string> parameters_;
    bool listsModelValues_ = false;
    /// The strings that stand for model values, with their names.
    std::unordered_map<std::string, std::string> modelValues_;
};

} // namespace

void findJsonTraces(TraceSearch& search) {
    const std::string_view text = search.log.text();
    const std::size_t first = text.find_first_not_of(" \t\n");
    const auto nextOpening = [&](std::size_t from) {
        return from == first && from < text.size() && text[from] == '[' ? from : text.find('{', from);
    };
    for (std::size_t begin = first; (begin = nextOpening(begin)) != std::string_view::npos; ++begin) {
        // A file that opens like JSON is read as JSON whatever its first member, so that its errors show.
        const bool opensFile = begin == first && search.found.empty();
        if (!opensFile && (text[begin] != '{' || !startsWithTraceMember(text.substr(begin + 1))))
            continue;
        const text::ParsedJson parsed = text::parseJsonPrefix(search.span(begin, text.size()));
        const Json& document = parsed.value;
        const bool isItf = document.find("states") || document.find("#meta");
        const bool isTlc = document.find("counterexample") || !itemsOf(document.find("action")).empty() ||
                           !itemsOf(document.find("state")).empty();
        if (isItf || isTlc || (parsed.error && document.is(Kind::Object)))
            search.found.push_back(JsonTraceReader(search, isItf).read(parsed));
        if (isItf || isTlc || !opensFile)
            begin = std::max<std::size_t>(begin, parsed.end - 1);
    }
}

} // namespace tlastep::trace
