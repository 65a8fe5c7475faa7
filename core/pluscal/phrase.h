// A TLA+ expression inside an algorithm, as its tokens with their columns. The translation changes only names in it.
#pragma once

#include "core/base/function_ref.h"
#include "core/pluscal/block.h"
#include "core/syntax/lexer.h"
#include "core/text/source.h"

#include <memory>

namespace tlastep::pluscal {

struct Phrase;

struct Word {
    syntax::Token token;
    Span span;
    std::uint32_t line = 0;
    /// From 0, with a tab stop every 8 columns.
    std::uint32_t column = 0;
    /// What stands in the place of a macro's parameter.
    std::shared_ptr<const Phrase> argument;

    std::string text() const { return std::string(span.text()); }
    bool is(std::string_view written) const { return span.text() == written || token.is(written); }
};

struct Phrase {
    std::vector<Word> words;

    bool empty() const { return words.empty(); }
    Span span() const { return {words.front().span.source, words.front().span.begin, words.back().span.end}; }
    /// Whether the word is a name that is looked up, and so neither a record's field nor a symbol.
    bool isReference(std::size_t index) const;
};

/// 1 for a bracket that opens, -1 for one that closes, and otherwise 0.
int bracketDepthChange(const syntax::Token& token);

using Spelling = FunctionRef<Block(const std::string& name)>;

/// A name that stands for the one written there.
Block nameFor(const std::string& name, Span written);
Block write(const Phrase& phrase, Spelling spell);
/// In parentheses, unless it holds together after `=` or `\in`.
Block writeOperand(const Phrase& phrase, Spelling spell);

} // namespace tlastep::pluscal
