#include "core/value/read.h"

#include "core/base/deep_thread.h"
#include "core/base/limits.h"
#include "core/syntax/bad_characters.h"
#include "core/syntax/diagnostic.h"
#include "core/value/functions.h"
#include "core/value/scalars.h"

#include <fmt/core.h>

#include <charconv>

namespace tlastep {
namespace {

/// In a value, a reserved word can only be a field or a model value.
bool isWord(const Token& token, std::string_view written) {
    return token.kind == TokenKind::Identifier ||
           (token.kind != TokenKind::End && written[0] >= 'A' && written[0] <= 'Z');
}

} // namespace

ValueReader::ValueReader(Span span, ValueStore& store)
    : source_(span.source), store_(store), lexer_(std::string_view(source_->text()).substr(0, span.end), span.begin) {
    advance();
}

Token ValueReader::advance() {
    const Token taken = next_;
    endOfLastToken_ = taken.end;
    do
        next_ = lexer_.next();
    while (next_.kind == TokenKind::Comment || (next_.kind == TokenKind::Invalid && isInvisibleCharacter(next_.text)));
    return taken;
}

bool ValueReader::accept(std::string_view symbol) {
    if (!next_.is(symbol))
        return false;
    advance();
    return true;
}

void ValueReader::expect(std::string_view symbol) {
    if (!accept(symbol))
        failExpecting(fmt::format("`{}`", symbol));
}

void ValueReader::failExpecting(std::string_view what) const {
    const Span found = next_.kind == TokenKind::End && endOfLastToken_ > 0
                           ? Span{source_, endOfLastToken_, endOfLastToken_}
                           : Span{source_, next_.begin, next_.end};
    if (next_.kind == TokenKind::Invalid)
        throw Failure(found, Fault::Input, explainInvalidToken(next_.text));
    throw Failure(found, Fault::Input,
                  next_.kind == TokenKind::End ? fmt::format("expected {}, but the text ends here", what)
                                               : fmt::format("expected {} here", what));
}

Value ValueReader::read() {
    Workspace& workspace = Workspace::current();
    const std::size_t mark = workspace.mark();
    depth_ = 0;
    const Value value = store_.intern(merged());
    workspace.rewind(mark);
    return value;
}

Value ValueReader::merged() {
    if (++depth_ > limits::nesting || stackIsLow())
        throw Failure(
            {source_, next_.begin, next_.end}, Fault::Limit,
            fmt::format("this value is nested too deeply: the limit on nesting is {} levels", limits::nesting));
    Value value = ranged();
    if (accept(":>")) {
        std::vector<std::pair<Value, Value>> pairs{{value, ranged()}};
        while (accept("@@")) {
            const Value key = ranged();
            expect(":>");
            pairs.emplace_back(key, ranged());
        }
        value = makeFunction(std::move(pairs));
    }
    --depth_;
    return value;
}

Value ValueReader::ranged() {
    const Value value = single();
    if (value.kind() != ValueKind::Integer || !accept(".."))
        return value;
    const Value last = integer(accept("-"));
    if (last.isModelValue())
        throw Failure({source_, next_.begin, next_.begin}, Fault::Input, "this range ends beyond 64 bits");
    return explicitSet(makeRange(integerOf(value), integerOf(last)));
}

Value ValueReader::single() {
    const std::string_view written = Span{source_, next_.begin, next_.end}.text();
    if (next_.kind == TokenKind::String)
        return store_.string(unquoteString(advance().text));
    if (isWord(next_, written)) {
        advance();
        if (written == "BOOLEAN")
            return makeSet({{Value::boolean(false), Value::boolean(true)}});
        return written == "TRUE" || written == "FALSE" ? Value::boolean(written == "TRUE") : store_.modelValue(written);
    }
    if (next_.kind == TokenKind::Number || next_.is("-"))
        return integer(accept("-"));
    if (accept("{"))
        return list("}", true);
    if (accept("<<"))
        return list(">>", false);
    if (accept("["))
        return record();
    if (!accept("("))
        failExpecting("a value");
    const Value inner = merged();
    expect(")");
    return inner;
}

Value ValueReader::integer(bool negative) {
    const std::string digits = (negative ? "-" : "") + std::string(next_.text);
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (next_.kind != TokenKind::Number || end != digits.data() + digits.size())
        failExpecting("an integer");
    advance();
    return error == std::errc() ? makeInteger(number) : store_.modelValue(digits);
}

Value ValueReader::list(std::string_view closing, bool isSet) {
    ValueList items;
    if (!next_.is(closing)) {
        do
            items.add(merged());
        while (accept(","));
    }
    expect(closing);
    return isSet ? items.toSet() : items.toTuple();
}

Value ValueReader::record() {
    std::vector<std::pair<Value, Value>> fields;
    while (!next_.is("]") && (fields.empty() || accept(","))) {
        const std::string_view written = Span{source_, next_.begin, next_.end}.text();
        if (!isWord(next_, written) && next_.kind != TokenKind::Number)
            failExpecting("a field's name");
        advance();
        expect("|->");
        const Value name = store_.string(written);
        fields.emplace_back(name, merged());
    }
    expect("]");
    return makeFunction(std::move(fields));
}

Value readValue(std::string_view text, ValueStore& store) {
    const ReadingScope scope;
    const Source source("", std::string(text));
    ValueReader reader({&source, 0, static_cast<std::uint32_t>(text.size())}, store);
    const Value value = reader.read();
    if (reader.peek().kind != TokenKind::End)
        reader.failExpecting("the end of the value");
    return value;
}

} // namespace tlastep
