#include "core/pluscal/line_lexer.h"

#include "core/pluscal/parser.h"

#include <algorithm>
#include <utility>

namespace tlastep::pluscal {
namespace {

using syntax::TokenKind;

constexpr int deepest = 1 << 7;
constexpr int pastModule = deepest - 1;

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
      around_(state / deepest % deepest), nesting_(state / deepest / deepest % deepest),
      modules_(state / deepest / deepest / deepest) {}

int LineLexer::state() const {
    int state = 0;
    for (const int part : {modules_, nesting_, around_, lexer_.openComments()})
        state = state * deepest + std::min(part, deepest - 1);
    return state;
}

syntax::Token LineLexer::next() {
    if (modules_ == pastModule)
        return afterModule();
    const int openBefore = lexer_.openComments();
    const syntax::Token token = lexer_.next();
    read_ = token.end;
    if (findsAlgorithms_ && around_ == 0 && token.kind == TokenKind::ModuleEnd)
        modules_ = modules_ > 1 ? modules_ - 1 : pastModule;
    else if (around_ == 0 && token.kind == TokenKind::Keyword && token.text == "MODULE")
        modules_ = std::min(modules_ + 1, pastModule - 1);
    if (token.kind == TokenKind::Comment)
        return around_ == 0 && findsAlgorithms_ ? inComment(token, openBefore) : token;
    return around_ > 0 && token.kind != TokenKind::End ? inAlgorithm(token) : token;
}

syntax::Token LineLexer::afterModule() {
    const std::string_view rest = line_.substr(read_);
    const std::string_view prose = rest.substr(0, syntax::findModuleHeader(rest));
    syntax::Token token;
    token.kind = rest.empty() ? TokenKind::End : TokenKind::Comment;
    token.text = prose;
    token.begin = read_;
    token.end = read_ += static_cast<std::uint32_t>(prose.size());
    if (prose.size() < rest.size()) {
        modules_ = 0;
        lexer_ = syntax::Lexer(line_, read_);
    }
    return token;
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
