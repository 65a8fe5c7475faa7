// Tokens of one line for a highlighter, to which an algorithm in a comment is code, with keywords of its own. What
// follows the module is a comment.
#pragma once

#include "core/syntax/lexer.h"

namespace tlastep::pluscal {

class LineLexer {
public:
    /// `state` is that after the line before, or 0.
    LineLexer(std::string_view line, int state, bool findsAlgorithms);

    syntax::Token next();
    int state() const;
    bool isInAlgorithm() const { return around_ > 0; }

private:
    syntax::Token inComment(syntax::Token comment, int openBefore);
    syntax::Token inAlgorithm(syntax::Token token);
    syntax::Token afterModule();
    bool endsAlgorithm(const syntax::Token& token);

    std::string_view line_;
    bool findsAlgorithms_;
    syntax::Lexer lexer_;
    /// How many comments are open around the algorithm; 0 outside one.
    int around_;
    int nesting_;
    /// How many modules are open, or `pastModule`.
    int modules_;
    /// Where the last token ended.
    std::uint32_t read_ = 0;
};

std::span<const std::string_view> allReservedWords();
/// Whether PlusCal keeps this word for itself.
bool isReservedWord(std::string_view word);

} // namespace tlastep::pluscal
