#include "core/text/json.h"
#include "core/eval/modules/data_files.h"
#include "core/eval/modules/library.h"
#include "core/platform/phrase.h"
#include "core/text/decimal.h"

#include <cmath>

namespace tlastep::eval {
namespace {

/// Sets and sequences are both arrays, a model value is a string, and a key that is no string is its TLA+ text.
Json toJson(Value value) {
    value::Workspace::current().checkStack();
    switch (value.kind()) {
    case ValueKind::Boolean:
        return value.asBoolean();
    case ValueKind::Integer:
        return value.asInteger();
    case ValueKind::String:
    case ValueKind::ModelValue:
        return value.text();
    case ValueKind::Set:
        value = value::explicitSet(value);
        break;
    case ValueKind::Function:
        value = value::explicitFunction(value);
        break;
    }
    Json json = value.is(Shape::Function) ? Json::object() : Json::array();
    for (std::size_t i = 0; i < value.size(); ++i) {
        json.add(toJson(value.items()[i]));
        if (value.is(Shape::Function))
            json.items.back().key =
                value.keyAt(i).isString() ? value.keyAt(i).text() : value::toTextInValueOrder(value.keyAt(i));
    }
    return json;
}

Value fromJson(const Call& call, const Json& json, const Source* file) {
    call.context.workspace.checkStack();
    const Span place{file, json.offset, json.offset};
    switch (json.kind) {
    case Json::Kind::Null:
        throw Failure(place, Fault::Input, phrase("null has no value in TLA+"));
    case Json::Kind::Boolean:
        return Value::boolean(json.integer != 0);
    case Json::Kind::Integer:
        return value::makeInteger(json.integer);
    case Json::Kind::OtherNumber: {
        // TLC drops the fraction.
        std::string_view digits = json.text;
        const double number = text::takeDecimal(digits).value_or(INFINITY);
        if (std::abs(number) >= 0x1p53)
            throw Failure(place, Fault::Input, phrase("the number {} is too large", json.text));
        return value::makeInteger(static_cast<std::int64_t>(number));
    }
    case Json::Kind::String:
        return call.string(json.text);
    case Json::Kind::Array: {
        value::ValueList elements(json.items.size());
        for (const Json& item : json.items)
            elements.add(fromJson(call, item, file));
        return elements.toTuple();
    }
    case Json::Kind::Object:
        break;
    }
    std::vector<std::pair<Value, Value>> fields;
    for (const Json& member : json.items) {
        const Value name = call.string(member.key);
        fields.emplace_back(name, fromJson(call, member, file));
    }
    // Of two members with one name, the last counts.
    return value::makeFunction({fields.rbegin(), fields.rend()});
}

Value toJsonArray(const Call& call) {
    if (call[0].kind() != ValueKind::Set && call[0].kind() != ValueKind::Function)
        value::failExpected("a set or a sequence", call[0]);
    return call.string(toJson(call[0]).dump());
}

Value toJsonObject(const Call& call) {
    Json json = toJson(value::explicitFunction(call[0]));
    // TLC numbers a tuple's members from 0.
    for (std::size_t i = 0; json.is(Json::Kind::Array) && i < json.items.size(); ++i)
        json.items[i].key = std::to_string(i);
    json.kind = Json::Kind::Object;
    return call.string(json.dump());
}

Value readJsonFile(const Call& call) {
    return readDataFile(call, call[0], [&](Span text) { return fromJson(call, text::parseJson(text), text.source); });
}

Value deserializeLines(const Call& call) {
    return readDataFile(call, call[0], [&](Span text) {
        value::ValueList values;
        for (const Span line : linesOf(text))
            if (line.text().find_first_not_of(" \t") != std::string_view::npos)
                values.add(fromJson(call, text::parseJson(line), text.source));
        return values.toTuple();
    });
}

Value writeJsonFile(const Call& call) {
    writeDataFile(call, "JsonSerialize", call[0], toJson(value::explicitFunction(call[1])).dump(), WriteMode::Replace);
    return Value::boolean(true);
}

Value serializeLines(const Call& call) {
    writeDataFile(call, "ndJsonSerialize", call[0], jsonLines(call[1]), WriteMode::Replace);
    return Value::boolean(true);
}

constexpr Native jsonTable[] = {
    {"Json", "ToJson", 1, [](const Call& call) { return call.string(toJson(call[0]).dump()); }},
    {"Json", "ToJsonArray", 1, toJsonArray},
    {"Json", "ToJsonObject", 1, toJsonObject},
    {"Json", "JsonDeserialize", 1, readJsonFile, Purity::Effect},
    {"Json", "ndJsonDeserialize", 1, deserializeLines, Purity::Effect},
    {"Json", "JsonSerialize", 2, writeJsonFile, Purity::Effect},
    {"Json", "ndJsonSerialize", 2, serializeLines, Purity::Effect},
};

} // namespace

std::string jsonLines(Value sequence) {
    std::string text;
    for (const Value element : value::sequenceOf(sequence))
        text += toJson(element).dump() + '\n';
    return text;
}

Natives jsonNatives() {
    return jsonTable;
}

} // namespace tlastep::eval
