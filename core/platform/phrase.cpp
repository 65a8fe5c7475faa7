#include "core/platform/phrase.h"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <mutex>
#include <set>

namespace tlastep::platform {
namespace {

std::atomic<Translator> currentTranslator = nullptr;
thread_local int englishScopes = 0;

/// Nothing where the text stays as it is.
std::optional<std::string> lookUp(std::string_view english, int count = -1) {
    const Translator translator = currentTranslator.load();
    if (translator == nullptr || englishScopes > 0 || english.empty())
        return {};
    std::string text = translator(std::string(english), count);
    return text.empty() || text == english ? std::nullopt : std::optional(std::move(text));
}

/// An argument's index, and its format from the colon on.
using Placeholder = std::pair<std::size_t, std::string>;

struct Pattern {
    /// Before, between and after the placeholders.
    std::vector<std::string> literals{1};
    std::vector<Placeholder> placeholders;
};

/// Nothing for a pattern that fmt would refuse.
std::optional<Pattern> readPattern(std::string_view text) {
    Pattern pattern;
    std::size_t unnumbered = 0;
    while (!text.empty()) {
        const bool isEscape = text.starts_with("{{") || text.starts_with("}}");
        if (isEscape || (text[0] != '{' && text[0] != '}')) {
            pattern.literals.back() += text[0];
            text.remove_prefix(isEscape ? 2 : 1);
            continue;
        }
        const std::size_t close = text.find('}');
        if (close == 0 || close == std::string_view::npos)
            return {};
        const std::string_view inside = text.substr(1, close - 1);
        const std::string_view number = inside.substr(0, inside.find(':'));
        std::size_t index = 0;
        std::from_chars(number.data(), number.data() + number.size(), index);
        if (number.empty())
            index = unnumbered++;
        else if (number != std::to_string(index))
            return {};
        pattern.placeholders.emplace_back(index, inside.substr(number.size()));
        pattern.literals.emplace_back();
        text.remove_prefix(close + 1);
    }
    if (unnumbered != 0 && unnumbered != pattern.placeholders.size())
        return {};
    return pattern;
}

std::optional<std::string> fittingTranslation(std::string_view english, int count = -1) {
    std::optional<std::string> translation = lookUp(english, count);
    if (!translation)
        return {};
    const std::optional<Pattern> own = readPattern(english);
    const std::optional<Pattern> other = readPattern(*translation);
    if (!own || !other)
        return {};
    const std::set<Placeholder> offered(own->placeholders.begin(), own->placeholders.end());
    const std::set<Placeholder> used(other->placeholders.begin(), other->placeholders.end());
    const bool fits =
        count < 0 ? used == offered : std::includes(offered.begin(), offered.end(), used.begin(), used.end());
    return fits ? translation : std::nullopt;
}

std::string_view viewOf(fmt::string_view text) {
    return {text.data(), text.size()};
}

} // namespace

void setTranslator(Translator translator) {
    currentTranslator = translator;
}

InEnglish::InEnglish() {
    ++englishScopes;
}

InEnglish::~InEnglish() {
    --englishScopes;
}

std::string formatPhrase(fmt::string_view english, fmt::format_args arguments) {
    const std::optional<std::string> translation = fittingTranslation(viewOf(english));
    return fmt::vformat(translation ? *translation : english, arguments);
}

std::string formatPlural(std::uint64_t count, fmt::string_view one, fmt::string_view many, fmt::format_args arguments) {
    // No language's forms depend on more than the last digits of a large number.
    constexpr std::uint64_t large = 1'000'000'000;
    const auto alike = static_cast<int>(count < large ? count : large + count % large);
    if (const std::optional<std::string> translation = fittingTranslation(viewOf(many), alike))
        return fmt::vformat(*translation, arguments);
    return fmt::vformat(count == 1 ? one : many, arguments);
}

std::string_view translated(std::string_view english) {
    std::optional<std::string> translation = lookUp(english);
    if (!translation)
        return english;
    static std::mutex mutex;
    static std::set<std::string> kept;
    const std::scoped_lock lock(mutex);
    return *kept.insert(std::move(*translation)).first;
}

std::optional<std::vector<std::string>> argumentsOf(std::string_view text, std::string_view english) {
    const std::optional<Pattern> pattern = readPattern(fittingTranslation(english).value_or(std::string(english)));
    if (!pattern || !text.starts_with(pattern->literals.front()))
        return {};
    text.remove_prefix(pattern->literals.front().size());
    std::vector<std::string> arguments;
    for (std::size_t place = 0; place < pattern->placeholders.size(); ++place) {
        const std::string& after = pattern->literals[place + 1];
        const std::size_t end = place + 1 == pattern->placeholders.size() ? text.rfind(after) : text.find(after);
        if (end == std::string_view::npos)
            return {};
        const std::size_t index = pattern->placeholders[place].first;
        arguments.resize(std::max(arguments.size(), index + 1));
        arguments[index] = text.substr(0, end);
        text.remove_prefix(end + after.size());
    }
    return text.empty() ? std::optional(std::move(arguments)) : std::nullopt;
}

} // namespace tlastep::platform
