#include "core/syntax/print_symbols.h"

#include "core/syntax/lexer.h"

#include <algorithm>

namespace tlastep::syntax {
namespace {

constexpr std::pair<std::string_view, std::string_view> marks[] = {
    {"\\A", "∀"}, {"\\E", "∃"}, {"<<", "⟨"}, {">>", "⟩"}, {">>_", "⟩_"}, {"|->", "↦"}, {"->", "→"}, {"==", "≜"}};

/// The lexer has a character for each of these too, which is harder to read than what was typed.
constexpr std::string_view clearerAsTyped[] = {"..", "...", "!!", "??", "||", ":=", "::=", "^+"};

std::string_view printSymbolOf(const Token& token) {
    for (const auto& [typed, printed] : marks)
        if (token.is(typed))
            return printed;
    if (token.op == nullptr || std::ranges::count(clearerAsTyped, token.text) > 0)
        return {};
    for (const std::string_view spelling : token.op->spellings)
        if (!spelling.empty() && static_cast<unsigned char>(spelling[0]) >= 0x80)
            return spelling;
    return {};
}

} // namespace

std::string withPrintSymbols(std::string_view text) {
    std::string printed;
    std::size_t copied = 0;
    Lexer lexer(text);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        // A lone quote that no cut follows may be the end of a string whose start is not here.
        if (token.kind == TokenKind::Invalid && token.text.starts_with('"') && !token.text.ends_with("…"))
            return std::string(text);
        const std::string_view symbol = printSymbolOf(token);
        const char next = token.end < text.size() ? text[token.end] : ' ';
        // `~/specs` is a folder, and in `\input` the operator is only the start of a word.
        const bool isProse = (token.is("~") && next == '/') ||
                             (text[token.begin] == '\\' && text[token.end - 1] >= 'a' && next >= 'a' && next <= 'z');
        if (symbol.empty() || isProse)
            continue;
        printed.append(text.substr(copied, token.begin - copied)).append(symbol);
        copied = token.end;
    }
    return printed.append(text.substr(copied));
}

} // namespace tlastep::syntax
