#include "core/explore/loss_text.h"

#include "core/platform/phrase.h"

namespace tlastep::explore {
namespace {

/// The phrases of tree_replay.cpp. None has more than one placeholder.
constexpr const char* reasons[] = {
    "has no next state",
    "gives no value to a new variable",
    "is no longer a step of the spec here",
    "took a disjunct that is no longer there",
    "has other choices or cases since the edit, and none of them leads to the same state",
    "can no longer make its choice in {}",
    "fails: {}",
    "needs {}"};

std::optional<std::vector<std::string>> englishArgumentsOf(std::string_view text, std::string_view pattern) {
    const platform::InEnglish english;
    return platform::argumentsOf(text, pattern);
}

} // namespace

std::string lossInEnglish(std::string_view shown) {
    for (const char* reason : reasons)
        if (const auto said = platform::argumentsOf(shown, reason))
            return fmt::format(fmt::runtime(reason), said->empty() ? "" : said->front());
    return std::string(shown);
}

std::string lossAsShown(std::string_view english) {
    for (const char* reason : reasons)
        if (const auto said = englishArgumentsOf(english, reason))
            return phrase(fmt::runtime(reason), said->empty() ? "" : said->front());
    return std::string(english);
}

} // namespace tlastep::explore
