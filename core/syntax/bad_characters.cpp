#include "core/syntax/bad_characters.h"

#include "core/platform/phrase.h"
#include "core/syntax/lexer.h"
#include "core/text/utf8.h"

#include <fmt/core.h>

namespace tlastep::syntax {
namespace {

bool isOneOf(char32_t character, std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
}

std::string explainString(std::string_view token) {
    for (std::size_t i = token.find('\\'); i < token.size() - 1; i = token.find('\\', i + 2)) {
        const std::string_view escape = token.substr(i, 1 + text::firstCodePoint(token.substr(i + 1)).size);
        if (Lexer(fmt::format("\"{}\"", escape)).next().kind != TokenKind::String)
            return phrase("`{}` is not an escape that a string can have; write `\\\\` for a backslash", escape);
    }
    if (token.find("”") != std::string_view::npos)
        return phrase("this string ends in a curly quote; close it with a straight `\"`");
    return phrase("this string has no closing `\"` on its line");
}

} // namespace

bool isInvisibleCharacter(std::string_view token) {
    const char32_t character = text::firstCodePoint(token).value;
    return (character >= 0x2000 && character <= 0x200F) ||
           isOneOf(character, U"\u00A0\u00AD\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF");
}

std::string explainInvalidToken(std::string_view token) {
    if (token.starts_with('"'))
        return explainString(token);
    if (token.starts_with("(*"))
        return phrase("this comment is never closed with `*)`");
    const char32_t character = text::firstCodePoint(token).value;
    const auto number = static_cast<std::uint32_t>(character);
    if (isOneOf(character, U"\u00A0\u2007\u202F"))
        return phrase("this is a non-breaking space (U+{:04X}), as copied from a web page; type a plain space", number);
    if (isInvisibleCharacter(token))
        return phrase("this is an invisible character (U+{:04X}); remove it, or type a plain space", number);
    if (isOneOf(character, U"“”„«»"))
        return phrase("`{}` is a curly quote; a string takes straight ones, `\"`", token);
    if (isOneOf(character, U"‘’′´"))
        return phrase("`{}` is a curly quote; a prime is the straight `'`, and a string takes `\"`", token);
    if (isOneOf(character, U"‐‑–—−"))
        return phrase("`{}` is a typographic dash (U+{:04X}); type a plain `-`", token, number);
    if (character < ' ' || character == 0x7F)
        return phrase("the control character U+{:04X} cannot stand in TLA+", number);
    if (character == '_' || (character >= '0' && character <= '9'))
        return phrase("`{}` is neither a number nor a name, which needs a letter", token);
    return phrase("the character `{}` cannot stand outside a string or a comment", token);
}

} // namespace tlastep::syntax
