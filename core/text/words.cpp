#include "core/text/words.h"

#include "core/platform/phrase.h"
#include "core/text/utf8.h"

#include <fmt/core.h>

namespace tlastep::text {

std::string counted(std::uint64_t count, std::string_view noun) {
    std::string digits = std::to_string(count);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return noun.empty() ? digits : fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& names, std::size_t most) {
    std::string text;
    for (std::size_t index = 0; index < std::min(names.size(), most); ++index)
        text = index == 0                  ? names[index]
               : index + 1 == names.size() ? phrase("{} and {}", text, names[index])
                                           : std::move(text) + ", " + names[index];
    return names.size() > most ? phrase("{} and {} more", text, names.size() - most) : text;
}

std::string cutTo(std::string text, std::size_t characters) {
    if (skipCodePoints(text, characters) == text.size())
        return text;
    return characters == 0 ? "" : text.substr(0, skipCodePoints(text, characters - 1)) + "…";
}

std::vector<std::string> wrapped(std::string_view text, std::size_t characters) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::size_t full = skipCodePoints(text, std::max<std::size_t>(characters, 1));
        const std::size_t blank = full == text.size() ? std::string_view::npos : text.rfind(' ', full);
        lines.emplace_back(text.substr(0, std::min(blank, full)));
        text.remove_prefix(blank == std::string_view::npos ? full : blank + 1);
    }
    return lines;
}

} // namespace tlastep::text
