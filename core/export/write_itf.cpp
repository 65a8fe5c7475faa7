// The Informal Trace Format. It has no model values, so they are written as strings and listed under #meta.
#include "core/export/export.h"
#include "core/text/json.h"
#include "core/trace/itf_dialects.h"
#include "core/value/order.h"
#include "core/value/print.h"
#include "core/value/read.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

namespace tlastep::exports {
namespace {

bool isNamedModelValue(Value value) {
    return value.isModelValue() && !value::standsForInteger(value) && !value::isUnlisted(value);
}

bool isExplicit(Value value) {
    return value.is(Shape::Set) || value.isSequence() || value.is(Shape::Function);
}

Json tagged(std::string_view tag, Json content) {
    Json object = Json::object();
    object.add(tag, std::move(content));
    return object;
}

/// The members of `head`, then a state a line.
std::string layOut(const Json& head, const check::Behaviour& behaviour, FunctionRef<Json(std::size_t)> stateAt) {
    std::string text = "{\n";
    for (const Json& member : head.items)
        text += Json(member.key).dump() + ": " + member.dump() + ",\n";
    text += "\"states\": [";
    for (std::size_t i = 0; i < behaviour.steps.size(); ++i)
        text += (i == 0 ? "\n" : ",\n") + stateAt(i).dump();
    text += "\n]";
    if (behaviour.loopTo)
        text += ",\n\"loop\": " + std::to_string(*behaviour.loopTo);
    return text + "\n}\n";
}

/// Older tools wrote small integers bare, which the format no longer allows.
void tagIntegers(Json& json) {
    const std::string key = json.key;
    if (json.is(Json::Kind::Integer) || json.is(Json::Kind::OtherNumber)) {
        const std::string digits = json.dump().substr(0, json.dump().find('.'));
        json = key == "#bigint" ? Json(digits) : tagged("#bigint", digits);
        json.key = key;
    }
    if (key != "#meta")
        std::ranges::for_each(json.items, tagIntegers);
}

class ItfWriter {
public:
    explicit ItfWriter(const ExportedPath& path) : path_(path) {
        for (const explore::Step& step : path.behaviour.steps)
            for (const Value value : step.state)
                if (value)
                    collectTexts(value);
        // Where a string has a model value's name, the model value is written under another.
        for (auto& [name, written] : modelValues_)
            for (written = name; strings_.contains(written);)
                written += '*';
    }

    std::string write() const {
        Json variables = Json::array();
        for (const std::string& variable : path_.variables)
            variables.add(variable);
        return layOut(Json::object({{"#meta", meta()}, {"vars", variables}}), path_.behaviour,
                      [this](std::size_t index) { return stateJson(index); });
    }

private:
    void collectTexts(Value value) {
        if (value.isString())
            strings_.emplace(value.text());
        else if (isNamedModelValue(value))
            modelValues_[value.text()];
        if (!isExplicit(value) || !visited_.insert(value.word()).second)
            return;
        for (const Value item : value.items())
            collectTexts(item);
        if (value.is(Shape::Function))
            collectTexts(value.object().domain());
    }

    Json meta() const {
        Json meta = Json::object({{"format", "ITF"}, {"description", "Created by tlastep"}});
        if (!path_.title.empty())
            meta.add("title", path_.title);
        if (path_.behaviour.loopTo && !path_.behaviour.loopLabel.empty())
            meta.add("loopAction", path_.behaviour.loopLabel);
        Json all = Json::array();
        Json renamed = Json::object();
        for (const auto& [name, written] : modelValues_) {
            all.add(written);
            if (written != name)
                renamed.add(written, name);
        }
        meta.add("modelValues", std::move(all));
        if (!renamed.items.empty())
            meta.add("modelValueNames", std::move(renamed));
        return meta;
    }

    Json stateJson(std::size_t index) const {
        const explore::Step& step = path_.behaviour.steps[index];
        Json state = Json::object({{"#meta", Json::object({{"index", index}})}});
        if (!step.label.empty())
            state.items.front().add("action", step.label);
        if (step.title() != step.label)
            state.items.front().add("caption", step.caption);
        for (std::size_t i = 0; i < step.state.size(); ++i)
            if (step.state[i])
                state.add(path_.variables[i], valueJson(step.state[i]));
        return state;
    }

    Json valueJson(Value value) const {
        if (value.isBoolean())
            return value.asBoolean();
        if (value.isString())
            return value.text();
        if (isNamedModelValue(value))
            return modelValues_.at(value.text());
        if (!isExplicit(value))
            return tagged(value::standsForInteger(value) || value.kind() == ValueKind::Integer ? "#bigint"
                                                                                               : "#unserializable",
                          value::toText(value));

        const bool isRecord = value.is(Shape::Function) && value.isRecord();
        Json items = isRecord ? Json::object() : Json::array();
        for (const std::size_t i : value::displayOrder(value)) {
            Json item = valueJson(value.items()[i]);
            if (isRecord) {
                items.add(value.keyAt(i).text(), std::move(item));
            } else if (value.is(Shape::Function)) {
                items.add(Json::array());
                items.items.back().add(valueJson(value.keyAt(i)));
                items.items.back().add(std::move(item));
            } else {
                items.add(std::move(item));
            }
        }
        if (isRecord || value.isSequence())
            return items;
        return tagged(value.is(Shape::Set) ? "#set" : "#map", std::move(items));
    }

    const ExportedPath& path_;
    std::unordered_set<std::uint64_t> visited_;
    std::set<std::string, std::less<>> strings_;
    /// Each name with the string that stands for it.
    std::map<std::string_view, std::string> modelValues_;
};

} // namespace

std::string toItf(const ExportedPath& path) {
    return ItfWriter(path).write();
}

std::string rewriteItf(const trace::Trace& trace) {
    const Source source("", trace.itf);
    Json head = text::parseJsonPrefix({&source, 0, static_cast<std::uint32_t>(trace.itf.size())}).value;
    const auto dropAbsorbed = [&trace](Json& names) {
        std::erase_if(names.items, [&](const Json& entry) {
            const std::string& name = entry.key.empty() ? entry.text : entry.key;
            return trace::isLoopVariable(name) && std::ranges::count(trace.variables, name) == 0;
        });
    };
    std::vector<Json> states = std::move(std::ranges::find(head.items, "states", &Json::key)->items);
    std::erase_if(head.items,
                  [](const Json& member) { return member.key == "states" || member.key == "loop" || !member.whole; });
    if (!head.find("vars")) {
        head.add("vars", Json::array());
        for (const std::string& variable : trace.variables)
            head.items.back().add(variable);
    }
    for (Json& member : head.items) {
        if (member.key == "vars")
            dropAbsorbed(member);
        for (Json& part : member.items)
            if (part.key == "varTypes")
                dropAbsorbed(part);
    }
    return layOut(head, trace.behaviour, [&](std::size_t index) {
        dropAbsorbed(states[index]);
        tagIntegers(states[index]);
        return std::move(states[index]);
    });
}

} // namespace tlastep::exports
