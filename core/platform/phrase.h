// The way of every sentence for people: English in the code, and the user's language where the program has set a
// translator. packaging/collect_texts.py finds the sentences by the names of these functions.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tlastep::platform {

/// Gives the English text back if it has no other. `count` chooses among plural forms, and is otherwise -1. Any thread
/// may call it.
using Translator = std::string (*)(const std::string& english, int count);

/// Null, as at the start, leaves all in English.
void setTranslator(Translator translator);

/// While one lives, its thread speaks English: for text that goes into a value, or to another program.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
};

std::string formatPhrase(fmt::string_view english, fmt::format_args arguments);
std::string formatPlural(std::uint64_t count, fmt::string_view one, fmt::string_view many, fmt::format_args arguments);

/// fmt::format, of the pattern's translation if that has the same placeholders.
template <typename... Args>
std::string phrase(fmt::format_string<Args...> english, Args&&... arguments) {
    return formatPhrase(english, fmt::make_format_args(arguments...));
}

/// The same in the form that suits `count`. A form may leave placeholders out.
template <typename... Args>
std::string plural(std::uint64_t count, fmt::format_string<Args...> one, fmt::format_string<Args...> many,
                   Args&&... arguments) {
    return formatPlural(count, one, many, fmt::make_format_args(arguments...));
}

/// Has a text collected that is looked up elsewhere.
constexpr const char* marked(const char* english) {
    return english;
}

/// For a text that is no pattern: a marked one, or one from a file. The result lasts as long as `english`.
std::string_view translated(std::string_view english);

/// The reverse of phrase(): the arguments that make `text` of the pattern, in the present language, if any do.
std::optional<std::vector<std::string>> argumentsOf(std::string_view text, std::string_view english);

} // namespace tlastep::platform

namespace tlastep {
using platform::marked;
using platform::phrase;
using platform::plural;
using platform::translated;
} // namespace tlastep
