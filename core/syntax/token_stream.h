// The parser's view of the text: all its tokens without the comments, each with its column and its matching bracket,
// so that every look ahead takes constant time and nothing is parsed twice. A bulleted list puts up a fence at its
// bullet's column. A token at or left of the fence looks like the end of the text, which is all that the grammar needs
// to know about indentation.
#pragma once

#include "core/syntax/lexer.h"
#include "core/text/diagnostic.h"

#include <span>
#include <string>
#include <vector>

namespace tlastep::syntax {

struct PlacedToken : Token {
    /// With a tab stop every 8 columns, as TLC counts, and every 4, as many editors do.
    std::uint32_t column = 0;
    std::uint32_t narrowColumn = 0;
    /// For an opening bracket, how many tokens later it closes; 0 if it never does.
    std::uint32_t closesAfter = 0;
    /// How many brackets are open before it.
    std::uint32_t openBrackets = 0;
    bool startsLine = false;
};

class TokenStream {
public:
    enum class Extent { WholeSpan, OneModule };

    /// Reports the characters that are not TLA+ straight away.
    TokenStream(Span span, Extent extent, Fault fault, Diagnostics& diagnostics);

    /// The next token, or an End token if it is behind the fence.
    const PlacedToken& peek() const { return isFenced(ahead(0)) ? tokens_.back() : ahead(0); }
    /// Regardless of the fence.
    const PlacedToken& ahead(std::size_t distance) const;
    const PlacedToken& previous() const { return tokens_[position_ > 0 ? position_ - 1 : 0]; }
    bool at(std::string_view symbol) const { return peek().is(symbol); }
    bool at(TokenKind kind) const { return peek().kind == kind; }
    std::size_t position() const { return position_; }
    std::span<const PlacedToken> tokens() const { return tokens_; }

    const PlacedToken& advance();
    bool accept(std::string_view symbol);
    const PlacedToken& expect(std::string_view symbol);
    const PlacedToken& expectClosing(std::string_view symbol, const Token& opening);
    /// Where only a name can stand, a reserved word is one too.
    void treatAsIdentifier(std::size_t distance);

    /// Returns the fence that stood before; null is none.
    const PlacedToken* setFence(const PlacedToken* bullet);
    bool atNextBullet();

    bool definitionStartsAt(std::size_t distance) const;
    bool expressionStartsAt(std::size_t distance) const;
    bool unitStartsAt(std::size_t distance) const;

    Span spanOf(const Token& token) const { return {source_, token.begin, token.end}; }
    /// From `first` to the last token that was taken.
    Span spanFrom(const Token& first) const;

    [[noreturn]] void fail(Span span, std::string message, std::string hint = {}) const;
    /// The next token is an operator that cannot be grouped with one before it.
    [[noreturn]] void failAtConflict(std::string message) const;
    [[noreturn]] void failExpecting(std::string_view what) const;
    /// Records an error, unless it only follows from a bad character that has been reported since `start`.
    void report(const Diagnostic& error, std::size_t start);
    bool hasTooManyErrors() const;

    /// Appends each identifier to one list and each string to the other, once. The two may be one list.
    void collectWords(std::vector<std::string>& names, std::vector<std::string>& strings) const;
    std::uint32_t endOffset() const { return tokens_.back().end; }

private:
    void read(Span span, Extent extent);
    void reportInvalid(const Token& token);
    void measureColumns();
    void matchBrackets();
    bool isFenced(const PlacedToken& token) const { return fence_ && token.column <= fence_->column; }
    void warnIfTabsDecide(const PlacedToken& token);
    void warnIfSwallowed(const PlacedToken& token);
    std::string describe(const Token& token) const;

    const Source* source_;
    Fault fault_;
    Diagnostics& diagnostics_;
    std::vector<PlacedToken> tokens_;
    std::size_t position_ = 0;
    const PlacedToken* fence_ = nullptr;
    std::size_t errors_ = 0;
    bool warnedOfTabs_ = false;
};

} // namespace tlastep::syntax
