#include "core/pluscal/word_reader.h"

#include "core/platform/phrase.h"
#include "core/pluscal/habits.h"
#include "core/pluscal/line_lexer.h"
#include "core/syntax/parser.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <fmt/format.h>

namespace tlastep::pluscal {
namespace {

using syntax::TokenKind;

bool endsOperand(const syntax::Token& token) {
    return token.kind == TokenKind::Identifier || token.kind == TokenKind::Number || token.kind == TokenKind::String ||
           bracketDepthChange(token) < 0;
}

/// Its variables may have commas between them, up to a `:`.
bool isBinder(const syntax::Token& token) {
    return token.is("\\A") || token.is("\\E") || token.is("\\AA") || token.is("\\EE") || token.is("CHOOSE");
}

} // namespace

WordReader::WordReader(const Source& source, std::size_t start, Diagnostics& errors) : errors_(errors) {
    const std::string& text = source.text();
    std::size_t offset = 0;
    Word word{.line = 1};
    syntax::Lexer lexer(text, start);
    do {
        word.token = lexer.next();
        if (word.token.kind == TokenKind::Comment)
            continue;
        for (; offset < word.token.begin; ++offset) {
            if (text[offset] == '\n') {
                ++word.line;
                word.column = 0;
            } else if (!text::isContinuationByte(text[offset])) {
                word.column += text[offset] == '\t' ? 8 - word.column % 8 : 1;
            }
        }
        const std::size_t afterStars = std::min(text.find_first_not_of('*', offset), text.size());
        if (afterStars > offset && text[afterStars] == ')')
            word.token = {TokenKind::End, word.token.begin, word.token.begin};
        word.span = {&source, word.token.begin, word.token.end};
        words_.push_back(word);
    } while (word.token.kind != TokenKind::End);
}

const Word& WordReader::peek(std::size_t distance) const {
    return words_[std::min(position_ + distance, words_.size() - 1)];
}

bool WordReader::atName() const {
    return peek().token.kind == TokenKind::Identifier && !isReservedWord(peek().span.text()) &&
           syntax::isIdentifier(peek().span.text());
}

const Word& WordReader::advance() {
    return atEnd() ? peek() : words_[position_++];
}

bool WordReader::accept(std::string_view written) {
    const bool found = at(written);
    position_ += found ? 1 : 0;
    return found;
}

void WordReader::expect(std::string_view written) {
    if (!accept(written))
        failExpecting(fmt::format("`{}`", written));
}

Name WordReader::name(std::string_view what) {
    if (!atName())
        failExpecting(what);
    const Word& word = advance();
    return {word.text(), word.span};
}

void WordReader::report(const Diagnostic& error) {
    constexpr std::size_t most = 50;
    // A second one on a line is nearly always an echo.
    if (errors_.empty() || (errors_.size() < most && errors_.back().place.line != error.place.line))
        errors_.push_back(error);
}

void WordReader::failExpecting(std::string_view what, std::string hint) const {
    const std::string found =
        atEnd() ? phrase("the end of the algorithm's comment") : fmt::format("`{}`", peek().text());
    if (std::string habit = mendForHabit(*this, what); !habit.empty())
        hint = std::move(habit);
    throw Failure(peek().span, Fault::Spec, phrase("expected {}, but found {}", translated(what), found),
                  std::move(hint));
}

Phrase WordReader::since(std::size_t start) const {
    return {
        {words_.begin() + static_cast<std::ptrdiff_t>(start), words_.begin() + static_cast<std::ptrdiff_t>(position_)}};
}

bool WordReader::endsExpression(bool isOutsideBinder) const {
    return (isReservedWord(peek().span.text()) && !previous().is(".")) || at(":=") || at("||") ||
           (isOutsideBinder && (at(",") || at(":"))) || bracketDepthChange(peek().token) < 0;
}

Phrase WordReader::expression() {
    const std::size_t start = position_;
    int depth = 0;
    int binders = 0;
    int lets = 0;
    for (; !atEnd() && !at(";"); ++position_) {
        if (depth == 0) {
            // Outside a LET two operands never meet, so the second begins whatever follows.
            const bool beginsOperand = at("{") || peek().token.kind == TokenKind::Identifier;
            if (endsExpression(binders == 0) ||
                (position_ > start && lets == 0 && beginsOperand && endsOperand(previous().token)))
                break;
            binders += isBinder(peek().token) ? 1 : at(":") && binders > 0 ? -1 : 0;
            lets += at("LET") ? 1 : at("IN") ? -1 : 0;
        }
        depth += bracketDepthChange(peek().token);
    }
    if (position_ == start)
        failExpecting("an expression");
    Diagnostics found;
    if (!syntax::parseExpression({peek().span.source, words_[start].span.begin, previous().span.end}, found))
        report(*std::ranges::find(found, Severity::Error, &Diagnostic::severity));
    return since(start);
}

Phrase WordReader::path() {
    const std::size_t start = position_;
    while (at(".") || at("[")) {
        if (accept(".")) {
            if (peek().token.kind != TokenKind::Identifier)
                failExpecting("the name of a field");
            advance();
            continue;
        }
        do {
            advance();
            expression();
        } while (at(","));
        expect("]");
    }
    return since(start);
}

Phrase WordReader::definitions() {
    const std::size_t start = position_;
    for (int depth = 0; !atEnd() && !at(";") && !(at("end") && peek(1).is("define")); ++position_)
        if ((depth += bracketDepthChange(peek().token)) < 0)
            break;
    return since(start);
}

} // namespace tlastep::pluscal
