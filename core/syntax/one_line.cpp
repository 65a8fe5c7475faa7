#include "core/syntax/one_line.h"

#include "core/syntax/lexer.h"

namespace tlastep::syntax {

std::string oneLine(Span span) {
    const std::string_view whole = span.text();
    std::string line;
    std::uint32_t previousEnd = 0;
    Lexer lexer(whole);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        if (token.kind == TokenKind::Comment)
            continue;
        if (!line.empty() && token.begin != previousEnd)
            line += ' ';
        line += whole.substr(token.begin, token.end - token.begin);
        previousEnd = token.end;
    }
    return line;
}

std::string asWritten(Span span) {
    const text::Origin origin = text::originOf(span);
    return oneLine(origin.isSame ? origin.span : span);
}

} // namespace tlastep::syntax
