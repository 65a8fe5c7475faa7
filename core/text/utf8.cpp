#include "core/text/utf8.h"

#include <algorithm>
#include <bit>

namespace tlastep::text {

std::size_t countCodePoints(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), isContinuationByte));
}

std::size_t skipCodePoints(std::string_view text, std::size_t count) {
    std::size_t offset = 0;
    for (; offset < text.size(); ++offset)
        if (!isContinuationByte(text[offset]) && count-- == 0)
            break;
    return offset;
}

CodePoint firstCodePoint(std::string_view text) {
    if (text.empty())
        return {};
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0)
        return {lead, 1};
    if (size == 1 || size > 4 || size > text.size())
        return {};
    char32_t value = lead & (0x7FU >> size);
    for (const char byte : text.substr(1, size - 1)) {
        if (!isContinuationByte(byte))
            return {};
        value = value << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr char32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    return value < smallest[size] || value > 0x10FFFF || surrogate ? CodePoint{} : CodePoint{value, size};
}

void appendCodePoint(std::string& text, char32_t value) {
    const unsigned following = value < 0x80 ? 0 : value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
    text += static_cast<char>(following == 0 ? value : 0xFF80U >> following | value >> 6 * following);
    for (unsigned left = following; left-- > 0;)
        text += static_cast<char>(0x80U | (value >> 6 * left & 0x3FU));
}

} // namespace tlastep::text
