// The little that the program needs to know about UTF-8, in which it holds all text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tlastep::text {

inline bool isHighByte(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

inline bool isContinuationByte(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::size_t countCodePoints(std::string_view text);

/// The offset that lies `count` code points into `text`, or its size.
std::size_t skipCodePoints(std::string_view text, std::size_t count);

struct CodePoint {
    char32_t value = 0;
    /// In bytes; 0 where the text is not well-formed.
    std::size_t size = 0;
};

CodePoint firstCodePoint(std::string_view text);
void appendCodePoint(std::string& text, char32_t value);

} // namespace tlastep::text
