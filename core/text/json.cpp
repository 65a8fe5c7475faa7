#include "core/text/json.h"

#include "core/base/limits.h"
#include "core/platform/phrase.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace tlastep::text {
namespace {

/// Lets the builder see how far the parser has read.
struct Cursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    reference operator*() const { return **position; }
    Cursor& operator++() {
        ++*position;
        return *this;
    }
    bool operator==(const Cursor& other) const { return *position == *other.position; }

    const char** position;
};

class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit TreeBuilder(Span span) : span_(span), next_(span.text().data()), end_(next_ + span.text().size()) {}

    ParsedJson build() {
        nlohmann::json::sax_parse(Cursor{&next_}, Cursor{&end_}, this, nlohmann::json::input_format_t::json, false);
        const Json::Kind kind = parsed_.value.kind;
        // The parser reads one character past a number.
        const bool overshot =
            (kind == Json::Kind::Integer || kind == Json::Kind::OtherNumber) && (next_[-1] < '0' || next_[-1] > '9');
        parsed_.end = here().end - (overshot ? 1 : 0);
        return std::move(parsed_);
    }

    bool null() override { return add({}); }
    bool boolean(bool truth) override { return add(truth); }
    bool number_integer(number_integer_t number) override { return add(number); }
    bool number_unsigned(number_unsigned_t number) override {
        return number > INT64_MAX ? number_float(0, std::to_string(number)) : add(number);
    }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        Json number(written);
        number.kind = Json::Kind::OtherNumber;
        // The parser has put the locale's decimal mark in place of the point.
        if (const std::size_t mark = written.find_first_not_of("0123456789+-eE"); mark != std::string::npos)
            number.text[mark] = '.';
        return add(std::move(number));
    }
    bool string(string_t& text) override { return add(std::move(text)); }
    bool binary(binary_t& /*bytes*/) override { return false; }
    bool key(string_t& name) override {
        key_ = std::move(name);
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
    bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        std::string_view reason = error.what();
        if (const std::size_t dash = reason.find(" - "); dash != std::string_view::npos)
            reason.remove_prefix(dash + 3);
        reason = reason.substr(0, reason.find("; last read"));
        const bool cutOff = next_ == end_ && (reason.find("end of input") != std::string_view::npos ||
                                              reason.find("closing quote") != std::string_view::npos);
        parsed_.error = Diagnostic::at(
            here(), Fault::Input, cutOff ? phrase("the JSON is cut off here") : phrase("this is not JSON: {}", reason));
        return false;
    }

private:
    /// The last character that was read.
    Span here() const {
        const auto end = static_cast<std::uint32_t>(next_ - span_.source->text().data());
        return {span_.source, end > span_.begin ? end - 1 : end, end};
    }

    Json& place(Json value) {
        value.offset = here().begin;
        value.key = std::exchange(key_, {});
        return open_.empty() ? parsed_.value = std::move(value) : open_.back()->items.emplace_back(std::move(value));
    }

    bool add(Json value) {
        place(std::move(value));
        return true;
    }

    bool open(Json collection) {
        if (open_.size() >= limits::nesting)
            throw Failure(here(), Fault::Limit,
                          phrase("this JSON is nested too deeply: the limit on nesting is {} levels", limits::nesting));
        collection.whole = false;
        open_.push_back(&place(std::move(collection)));
        return true;
    }

    bool close() {
        open_.back()->whole = true;
        open_.pop_back();
        return true;
    }

    Span span_;
    const char* next_;
    const char* end_;
    ParsedJson parsed_;
    std::vector<Json*> open_;
    std::string key_;
};

void writeString(const std::string& text, std::string& output) {
    const auto isPlain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), isPlain))
        output.append(1, '"').append(text).append(1, '"');
    else
        output += nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void write(const Json& json, std::string& output) {
    switch (json.kind) {
    case Json::Kind::Null:
        output += "null";
        return;
    case Json::Kind::Boolean:
        output += json.integer != 0 ? "true" : "false";
        return;
    case Json::Kind::Integer:
        output += std::to_string(json.integer);
        return;
    case Json::Kind::OtherNumber:
        output += json.text;
        return;
    case Json::Kind::String:
        writeString(json.text, output);
        return;
    case Json::Kind::Array:
    case Json::Kind::Object:
        break;
    }
    const bool isObject = json.is(Json::Kind::Object);
    output += isObject ? '{' : '[';
    for (const Json& item : json.items) {
        if (&item != json.items.data())
            output += ',';
        if (isObject) {
            writeString(item.key, output);
            output += ':';
        }
        write(item, output);
    }
    output += isObject ? '}' : ']';
}

} // namespace

Json::Json(double number) : kind(Kind::OtherNumber), text(fmt::format("{:.3f}", number)) {}

Json Json::array() {
    Json json;
    json.kind = Kind::Array;
    return json;
}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
    Json json;
    json.kind = Kind::Object;
    for (const auto& [name, member] : members)
        json.add(name, member);
    return json;
}

void Json::add(Json item) {
    items.push_back(std::move(item));
}

void Json::add(std::string_view name, Json member) {
    items.emplace_back(std::move(member)).key = name;
}

const Json* Json::find(std::string_view name) const {
    if (is(Kind::Object))
        for (const Json& member : items)
            if (member.key == name)
                return &member;
    return nullptr;
}

std::string Json::dump() const {
    std::string output;
    write(*this, output);
    return output;
}

ParsedJson parseJsonPrefix(Span span) {
    return TreeBuilder(span).build();
}

Json parseJson(Span span) {
    ParsedJson parsed = parseJsonPrefix(span);
    if (parsed.error)
        throw Failure(*parsed.error);
    const std::size_t extra = span.source->text().find_first_not_of(" \t\n\x1A", parsed.end);
    if (extra < span.end) {
        const auto offset = static_cast<std::uint32_t>(extra);
        throw Failure({span.source, offset, offset + 1}, Fault::Input, phrase("there is more text after the JSON"));
    }
    return std::move(parsed.value);
}

} // namespace tlastep::text
