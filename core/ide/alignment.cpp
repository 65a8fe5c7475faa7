#include "core/ide/alignment.h"

#include "core/syntax/lexer.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <optional>

namespace tlastep::ide {
namespace {

using syntax::Token;
using syntax::TokenKind;

int widthOf(std::string_view line) {
    constexpr int tabWidth = 8;
    int column = 0;
    for (const char byte : line)
        column += byte == '\t' ? tabWidth - column % tabWidth : text::isContinuationByte(byte) ? 0 : 1;
    return column;
}

bool isBullet(const Token& token) {
    return token.is("/\\") || token.is("\\/");
}

bool endsOperand(const Token& token) {
    const bool closes = token.kind == TokenKind::Punctuation && token.text.find_first_of(")]}") == 0;
    return closes || token.is(">>") || token.is("'") || token.kind == TokenKind::Identifier ||
           token.kind == TokenKind::Number || token.kind == TokenKind::String;
}

struct CodeLine {
    std::size_t begin = 0;
    std::string_view text;
    /// Without the comments, and with offsets in the line.
    std::vector<Token> tokens;

    int columnOf(const Token& token) const { return widthOf(text.substr(0, token.begin)); }
};

/// It starts outside any comment, so that an algorithm, which is inside one, reads as code.
class LineReader {
public:
    LineReader(std::string_view text, std::size_t begin) : text_(text), next_(begin) {}

    std::optional<CodeLine> next() {
        if (next_ > text_.size())
            return {};
        CodeLine line{.begin = next_, .text = text_.substr(next_, text_.find('\n', next_) - next_)};
        syntax::Lexer lexer(line.text, 0, openComments_);
        for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next())
            if (token.kind != TokenKind::Comment)
                line.tokens.push_back(token);
        openComments_ = lexer.openComments();
        next_ += line.text.size() + 1;
        return line;
    }

private:
    std::string_view text_;
    std::size_t next_;
    int openComments_ = 0;
};

/// While the text before a bullet is being typed it may look like an infix operator, and only its siblings tell.
bool hasSibling(LineReader below, const Token& bullet, int column) {
    while (const std::optional<CodeLine> line = below.next())
        if (!line->tokens.empty() && line->columnOf(line->tokens.front()) <= column)
            return line->columnOf(line->tokens.front()) == column && line->tokens.front().text == bullet.text;
    return false;
}

TextEdit shifted(const CodeLine& line, std::size_t offset, int distance) {
    const std::size_t blanks = offset == 0 ? 0 : line.text.find_last_not_of(" \t", offset - 1) + 1;
    const int width = widthOf(line.text.substr(0, offset)) - widthOf(line.text.substr(0, blanks));
    return {static_cast<std::uint32_t>(line.begin + blanks), static_cast<std::uint32_t>(line.begin + offset),
            std::string(static_cast<std::size_t>(std::max(width + distance, 0)), ' ')};
}

} // namespace

std::vector<TextEdit> realignment(std::string_view text, const TextEdit& edit) {
    const std::size_t lineBegin = edit.begin == 0 ? 0 : text.rfind('\n', edit.begin - 1) + 1;
    LineReader reader(text, lineBegin);
    const CodeLine edited = reader.next().value_or(CodeLine());
    if (edit.end > lineBegin + edited.text.size() || edit.text.find('\n') != std::string::npos)
        return {};
    const Token* bullet = nullptr;
    for (std::size_t index = 1; index < edited.tokens.size() && !bullet; ++index) {
        const Token& token = edited.tokens[index];
        if (lineBegin + token.begin >= edit.end && isBullet(token) &&
            (!endsOperand(edited.tokens[index - 1]) || hasSibling(reader, token, edited.columnOf(token))))
            bullet = &token;
    }
    if (!bullet)
        return {};
    const std::string lead = std::string(text.substr(lineBegin, edit.begin - lineBegin)) + edit.text +
                             std::string(text.substr(edit.end, lineBegin + bullet->begin - edit.end));
    const int column = edited.columnOf(*bullet);
    const int distance = widthOf(lead) - column;
    // A list that moves left would take in a line that was left of it, so that moves too.
    const int least =
        std::max(std::min(column, column + distance), widthOf(edited.text.substr(0, edit.end - lineBegin)));
    std::vector<TextEdit> edits;
    for (std::optional<CodeLine> line; distance != 0 && (line = reader.next());) {
        const std::size_t first = line->tokens.empty() ? line->text.find_first_not_of(" \t") : line->tokens[0].begin;
        if (first != std::string_view::npos && widthOf(line->text.substr(0, first)) >= std::max(least, 1))
            edits.push_back(shifted(*line, first, distance));
        else if (!line->tokens.empty())
            break;
    }
    std::ranges::reverse(edits);
    return edits;
}

std::string editedInLine(std::string text, std::vector<TextEdit> edits) {
    std::ranges::sort(edits, std::greater(), &TextEdit::begin);
    for (const TextEdit& edit : edits) {
        std::vector<TextEdit> all = realignment(text, edit);
        all.push_back(edit);
        for (const TextEdit& each : all)
            text.replace(each.begin, each.end - each.begin, each.text);
    }
    return text;
}

} // namespace tlastep::ide
