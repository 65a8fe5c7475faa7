// Values from the text that print.h and TLC write, with no spec and no evaluator: literals, sets, tuples, records, `:>`
// with `@@`, and the sets that TLC leaves unexpanded, such as `SUBSET (1..7)`. Any name is a model value. So is what no
// state can hold, named by its text so that it can at least be shown: an integer beyond 64 bits, and a set or function
// that cannot be listed. Reading a file this way runs none of its text as code.
#pragma once

#include "core/base/function_ref.h"
#include "core/syntax/lexer.h"
#include "core/text/source.h"
#include "core/value/store.h"
#include "core/value/workspace.h"

#include <set>

namespace tlastep::value {

/// Reads values one after another, for text that has more around them. Throws a Failure of kind Input or Limit.
class ValueReader {
public:
    ValueReader(Span span, ValueStore& store);

    /// Interned.
    Value read();

    /// The token after what has been read.
    const syntax::Token& peek() const { return next_; }
    std::uint32_t endOfLastToken() const { return endOfLastToken_; }
    syntax::Token advance();
    bool accept(std::string_view symbol);
    void expect(std::string_view symbol);
    /// Takes a name as TLC writes one, with no quotes whatever it holds: all from the last token to `mark` on that
    /// line.
    std::optional<std::string_view> acceptNameBefore(std::string_view mark);
    [[noreturn]] void failExpecting(std::string_view what) const;

private:
    void moveTo(std::uint32_t offset);
    void descend();
    Value merged();
    Value combined();
    Value prefixed();
    Value single();
    Value integer(bool negative);
    Value list(std::string_view closing, bool isSet);
    Value bracketed();
    Value record();
    Value setOfFunctions(std::uint32_t begin);
    Value rule(std::uint32_t begin, std::string_view mark, std::string_view closing);
    void skipExpression();
    Value listed(std::uint32_t begin, std::span<const Value> operands, FunctionRef<Value()> make);
    Value standIn(std::uint32_t begin);

    const Source* source_;
    std::string_view text_;
    ValueStore& store_;
    syntax::Lexer lexer_;
    syntax::Token next_;
    std::uint32_t endOfLastToken_ = 0;
    std::size_t depth_ = 0;
    /// The brackets that were tried as something else first. Trying again would take exponential time.
    std::set<std::uint32_t> recordBrackets_;
};

/// The whole text as one interned value. Needs no Workspace.
Value readValue(std::string_view text, ValueStore& store);

/// The model value for something of which only this text is known. Its name reads back as the same.
Value opaqueValue(std::string_view text, ValueStore& store);

/// Whether a model value stands in for an integer, and for anything else that no state can hold.
bool standsForInteger(Value value);
bool isUnlisted(Value value);
/// Whether an interned value has a stand-in of either kind, at any depth.
bool holdsUnlisted(Value value);

/// A workspace, for as long as this lives, in which unlike kinds may share a set, as they may in any file.
class ReadingScope {
public:
    ReadingScope() : use_(workspace_) { workspace_.strict = false; }

private:
    Workspace workspace_;
    Workspace::Use use_;
};

} // namespace tlastep::value
