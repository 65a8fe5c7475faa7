#include "core/pluscal/line_lexer.h"

#include "core/pluscal/parser.h"

#include <algorithm>
#include <utility>

namespace tlastep::pluscal {
namespace {

using syntax::TokenKind;

constexpr int deepest = 1 << 10;

// Beyond these, `nesting_` counts braces.
constexpr int inHeading = 0;
constexpr int inWordSyntax = 1;
constexpr int inOutermostBraces = 2;

constexpr std::string_view reservedWords[] = {
    "assert", "await", "begin", "call",     "define",    "do",   "either", "else",      "elsif",
    "end",    "fair",  "goto",  "if",       "macro",     "or",   "print",  "procedure", "process",
    "return", "skip",  "then",  "variable", "variables", "when", "while",  "with"};

} // namespace

std::span<const std::string_view> allReservedWords() {
    return reservedWords;
}

bool isReservedWord(std::string_view word) {
    return std::ranges::find(reservedWords, word) != std::end(reservedWords);
}

LineLexer::LineLexer(std::string_view line, int state, bool findsAlgorithms)
    : line_(line), findsAlgorithms_(findsAlgorithms), lexer_(line, 0, state % deepest),
      around_(state / deepest % deepest), nesting_(state / deepest / deepest) {}

int LineLexer::state() const {
    int state = 0;
    for (const int part : {nesting_, around_, lexer_.openComments()})
        state = state * deepest + std::min(part, deepest - 1);
    return state;
}

syntax::Token LineLexer::next() {
    const int openBefore = lexer_.openComments();
    const syntax::Token token = lexer_.next();
    if (token.kind == TokenKind::Comment)
        return around_ == 0 && findsAlgorithms_ ? inComment(token, openBefore) : token;
    return around_ > 0 && token.kind != TokenKind::End ? inAlgorithm(token) : token;
}

syntax::Token LineLexer::inComment(syntax::Token comment, int openBefore) {
    const std::size_t opening = findOpening(line_.substr(0, comment.end), comment.begin);
    if (opening == std::string_view::npos)
        return comment;
    syntax::Lexer before(line_.substr(0, opening), comment.begin, openBefore);
    before.next();
    around_ = before.openComments();
    nesting_ = inHeading;
    if (around_ > 0) {
        comment.end = static_cast<std::uint32_t>(opening + 2);
        lexer_ = syntax::Lexer(line_, comment.end);
    }
    return comment;
}

syntax::Token LineLexer::inAlgorithm(syntax::Token token) {
    const std::size_t afterStars = line_.find_first_not_of('*', token.begin);
    if (afterStars != token.begin && afterStars != std::string_view::npos && line_[afterStars] == ')') {
        lexer_ = syntax::Lexer(line_, token.begin, std::exchange(around_, 0));
        return lexer_.next();
    }
    const bool isField = token.begin > 0 && line_[token.begin - 1] == '.';
    if (token.kind == TokenKind::Identifier && !isField && (isReservedWord(token.text) || token.text == "algorithm"))
        token.kind = TokenKind::Keyword;
    if (endsAlgorithm(token))
        lexer_ = syntax::Lexer(line_, token.end, std::exchange(around_, 0));
    return token;
}

bool LineLexer::endsAlgorithm(const syntax::Token& token) {
    const bool isKeyword = token.kind == TokenKind::Keyword;
    if (nesting_ == inWordSyntax)
        return isKeyword && token.text == "algorithm";
    if (token.is("{"))
        nesting_ = std::max(nesting_ + 1, inOutermostBraces);
    else if (nesting_ != inHeading && token.is("}"))
        return nesting_-- == inOutermostBraces;
    else if (nesting_ == inHeading && isKeyword && token.text != "fair" && token.text != "algorithm")
        nesting_ = inWordSyntax;
    return false;
}

} // namespace tlastep::pluscal
