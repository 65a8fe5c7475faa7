#include "core/text/decimal.h"

#include <algorithm>
#include <locale>
#include <sstream>

namespace tlastep::text {

std::optional<double> takeDecimal(std::string_view& text) {
    const auto afterDigits = [text](std::size_t at) {
        return std::min(text.find_first_not_of("0123456789", at), text.size());
    };
    const auto afterOneOf = [text](std::string_view characters, std::size_t at) {
        return at < text.size() && characters.find(text[at]) != std::string_view::npos ? at + 1 : at;
    };
    std::size_t end = afterDigits(afterOneOf(".", afterDigits(afterOneOf("-", 0))));
    // The `e` of `2em` begins no exponent.
    if (const std::size_t digits = afterOneOf("+-", end + 1);
        afterOneOf("eE", end) > end && afterDigits(digits) > digits)
        end = afterDigits(digits);

    std::istringstream stream{std::string(text.substr(0, end))};
    stream.imbue(std::locale::classic());
    double number = 0;
    if (!(stream >> number))
        return std::nullopt;
    text.remove_prefix(end);
    return number;
}

} // namespace tlastep::text
