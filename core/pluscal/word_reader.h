// The parser's view of an algorithm: its words without the comments, and the TLA+ expressions among them.
#pragma once

#include "core/pluscal/algorithm.h"
#include "core/text/diagnostic.h"

namespace tlastep::pluscal {

class WordReader {
public:
    /// Reads from `start` to the end of the comment that holds it.
    WordReader(const Source& source, std::size_t start, Diagnostics& errors);

    const Word& peek(std::size_t distance = 0) const;
    const Word& previous() const { return words_[position_ - 1]; }
    bool at(std::string_view written) const { return peek().is(written); }
    bool atEnd() const { return peek().token.kind == syntax::TokenKind::End; }
    /// An identifier that PlusCal does not reserve.
    bool atName() const;

    std::size_t position() const { return position_; }
    void moveTo(std::size_t position) { position_ = position; }

    const Word& advance();
    bool accept(std::string_view written);
    void expect(std::string_view written);
    Name name(std::string_view what);

    /// These report what is not TLA+, and throw a Failure if there is nothing to read.
    Phrase expression();
    /// The subscripts and fields after a variable that is assigned.
    Phrase path();
    /// Up to the `end` or `}` that closes a `define`.
    Phrase definitions();

    void report(const Diagnostic& error);
    bool hasErrors() const { return !errors_.empty(); }
    [[noreturn]] void failExpecting(std::string_view what, std::string hint = {}) const;

private:
    bool endsExpression(bool isOutsideBinder) const;
    Phrase since(std::size_t start) const;

    Diagnostics& errors_;
    std::vector<Word> words_;
    std::size_t position_ = 0;
};

} // namespace tlastep::pluscal
