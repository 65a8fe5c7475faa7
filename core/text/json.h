// JSON as a plain tree. nlohmann-json does the reading and the escaping, in json.cpp alone, because it is slow to
// compile. The tree adds what the program needs of it: the place of each value, the part of a damaged document that
// came before the damage, and a limit on nesting.
#pragma once

#include "core/text/diagnostic.h"

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tlastep::text {

struct Json {
    /// OtherNumber has a fraction, an exponent or more than 64 bits; `text` holds it as written.
    enum class Kind : std::uint8_t { Null, Boolean, Integer, OtherNumber, String, Array, Object };

    Json() = default;
    // These convert implicitly, so that a document can be written as it reads.
    Json(bool truth) : kind(Kind::Boolean), integer(truth ? 1 : 0) {}
    template <std::integral Number>
    Json(Number number) : kind(Kind::Integer), integer(static_cast<std::int64_t>(number)) {}
    Json(double number);
    Json(std::string string) : kind(Kind::String), text(std::move(string)) {}
    Json(std::string_view string) : Json(std::string(string)) {}
    Json(const char* string) : Json(std::string(string)) {}
    static Json array();
    static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});

    /// To an array, and to an object.
    void add(Json item);
    void add(std::string_view name, Json member);

    bool is(Kind other) const { return kind == other; }
    /// Null where this is no object, or has no such member.
    const Json* find(std::string_view name) const;

    /// On one line.
    std::string dump() const;

    Kind kind = Kind::Null;
    /// False for an array or object that the document broke off in.
    bool whole = true;
    /// In the Source, on the line where the value begins.
    std::uint32_t offset = 0;
    std::int64_t integer = 0;
    /// The name, where this is a member of an object.
    std::string key;
    std::string text;
    /// An array's items or an object's members, in the order written.
    std::vector<Json> items;
};

struct ParsedJson {
    Json value;
    /// Where the value ends. Any text may follow it.
    std::uint32_t end = 0;
    /// Of kind Input. `value` is then what came before it.
    std::optional<Diagnostic> error;
};

/// The value that `span` begins with. Throws a Failure of kind Limit if it is nested too deeply.
ParsedJson parseJsonPrefix(Span span);

/// The whole of `span` as one value. Throws a Failure of kind Input or Limit.
Json parseJson(Span span);

} // namespace tlastep::text

namespace tlastep {
using text::Json;
} // namespace tlastep
