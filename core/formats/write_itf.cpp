// The Informal Trace Format. It has no model values, so they are written as strings and listed under #meta.
#include "core/formats/export.h"
#include "core/syntax/json.h"
#include "core/value/order.h"
#include "core/value/print.h"

#include <map>
#include <set>
#include <unordered_set>

namespace tlastep {
namespace {

/// The readers keep an integer beyond 64 bits as a model value of that name.
bool standsForInteger(Value modelValue) {
    return modelValue.text().find_first_not_of("-0123456789") == std::string_view::npos;
}

bool isExplicit(Value value) {
    return value.is(Shape::Set) || value.isSequence() || value.is(Shape::Function);
}

Json tagged(std::string_view tag, Json content) {
    Json object = Json::object();
    object.add(tag, std::move(content));
    return object;
}

class ItfWriter {
public:
    explicit ItfWriter(const ExportedPath& path) : path_(path) {
        for (const Step& step : path.behaviour.steps)
            for (const Value value : step.state)
                if (value)
                    collectTexts(value);
        // Where a string has a model value's name, the model value is written under another.
        for (auto& [name, written] : modelValues_)
            for (written = name; strings_.contains(written);)
                written += '*';
    }

    /// A state a line.
    std::string write() const {
        Json variables = Json::array();
        for (const std::string& variable : path_.variables)
            variables.add(variable);
        std::string text = "{\n\"#meta\": " + meta().dump() + ",\n\"vars\": " + variables.dump() + ",\n\"states\": [";
        const Behaviour& behaviour = path_.behaviour;
        for (std::size_t i = 0; i < behaviour.steps.size(); ++i)
            text += (i == 0 ? "\n" : ",\n") + stateJson(i).dump();
        text += "\n]";
        if (behaviour.loopTo)
            text += ",\n\"loop\": " + std::to_string(*behaviour.loopTo);
        return text + "\n}\n";
    }

private:
    void collectTexts(Value value) {
        if (value.isString())
            strings_.emplace(value.text());
        else if (value.isModelValue() && !standsForInteger(value))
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
        const Step& step = path_.behaviour.steps[index];
        Json state = Json::object({{"#meta", Json::object({{"index", index}})}});
        if (!step.label.empty())
            state.items.front().add("action", step.label);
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
        if (value.isModelValue() && !standsForInteger(value))
            return modelValues_.at(value.text());
        if (!isExplicit(value))
            return tagged(value.isModelValue() || value.kind() == ValueKind::Integer ? "#bigint" : "#unserializable",
                          toText(value));

        const bool isRecord = value.is(Shape::Function) && value.isRecord();
        Json items = isRecord ? Json::object() : Json::array();
        for (const std::size_t i : displayOrder(value)) {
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

} // namespace tlastep
