// Values from the text that print.h and TLC write, with no spec and no evaluator: literals, sets, ranges, tuples,
// records and `:>` with `@@`. Any name is a model value, and so is an integer beyond 64 bits, which other
// tools write and which can then at least be shown. Reading a file this way runs none of its text as code.
#pragma once

#include "core/syntax/lexer.h"
#include "core/syntax/source.h"
#include "core/value/store.h"
#include "core/value/workspace.h"

namespace tlastep {

/// Reads values one after another, for text that has more around them. Throws a Failure of kind Input or Limit.
class ValueReader {
public:
    ValueReader(Span span, ValueStore& store);

    /// Interned.
    Value read();

    /// The token after what has been read.
    const Token& peek() const { return next_; }
    std::uint32_t endOfLastToken() const { return endOfLastToken_; }
    Token advance();
    bool accept(std::string_view symbol);
    void expect(std::string_view symbol);
    [[noreturn]] void failExpecting(std::string_view what) const;

private:
    Value merged();
    Value ranged();
    Value single();
    Value integer(bool negative);
    Value list(std::string_view closing, bool isSet);
    Value record();

    const Source* source_;
    ValueStore& store_;
    Lexer lexer_;
    Token next_;
    std::uint32_t endOfLastToken_ = 0;
    std::size_t depth_ = 0;
};

/// The whole text as one interned value. Needs no Workspace.
Value readValue(std::string_view text, ValueStore& store);

/// A workspace, for as long as this lives, in which unlike kinds may share a set, as they may in any file.
class ReadingScope {
public:
    ReadingScope() : use_(workspace_) { workspace_.strict = false; }

private:
    Workspace workspace_;
    Workspace::Use use_;
};

} // namespace tlastep
