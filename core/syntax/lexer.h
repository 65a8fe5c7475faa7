// Text to tokens. The lexer never fails: comments are tokens, and text that is not TLA+ is a token of kind Invalid, so
// a highlighter can run it on anything, whole or a line at a time. It does not know where a module begins; that is
// findModuleHeader's job.
#pragma once

#include "core/syntax/operators.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace tlastep::syntax {

enum class TokenKind : std::uint8_t {
    End,
    Identifier, ///< also TRUE, FALSE, BOOLEAN, STRING and `@`
    Keyword,    ///< also the quantifiers, `WF_` and `SF_`
    Number,
    String,
    Operator, ///< also ENABLED, UNCHANGED, SUBSET, UNION and DOMAIN
    Punctuation,
    ProofStep, ///< `<1>a.`
    Separator, ///< `----`
    ModuleEnd, ///< `====`
    Comment,
    Invalid,
};

struct Token {
    TokenKind kind = TokenKind::End;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// The canonical spelling where there are several (`\A` for `∀`, `CONSTANT` for `CONSTANTS`), otherwise as written.
    std::string_view text;
    const OperatorInfo* op = nullptr;

    /// Whether this is the given keyword, operator or punctuation mark.
    bool is(std::string_view symbol) const {
        return text == symbol &&
               (kind == TokenKind::Punctuation || kind == TokenKind::Keyword || kind == TokenKind::Operator);
    }
};

class Lexer {
public:
    /// `openComments` is how many `(*` are open at `start`.
    explicit Lexer(std::string_view text, std::size_t start = 0, int openComments = 0)
        : text_(text), position_(start), openComments_(openComments) {}

    /// End, again and again, once the text is used up.
    Token next();

    /// Not zero when the text ended inside a comment.
    int openComments() const { return openComments_; }

private:
    char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
    std::size_t skip(std::size_t offset, bool (*matches)(char)) const;
    Token take(TokenKind kind, std::size_t end);

    Token blockComment(std::size_t offset);
    Token word();
    Token string();
    Token symbol();
    std::size_t radixNumberEnd() const;
    std::size_t proofStepEnd() const;

    std::string_view text_;
    std::size_t position_;
    int openComments_;
};

/// The offset of the first `---- MODULE` from `start` on, or npos.
std::size_t findModuleHeader(std::string_view text, std::size_t start = 0);

/// Whether the whole text is one identifier, and so can stand as a name or a record's field.
bool isIdentifier(std::string_view text);

/// The value of a String token, and the token for a value.
std::string unquoteString(std::string_view token);
std::string quoteString(std::string_view value);

} // namespace tlastep::syntax
