#include "core/value/read.h"

#include "core/base/limits.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/syntax/bad_characters.h"
#include "core/syntax/one_line.h"
#include "core/text/diagnostic.h"
#include "core/value/functions.h"
#include "core/value/scalars.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace tlastep::value {
namespace {

/// In a value, a reserved word can only be a field or a model value.
bool isWord(const syntax::Token& token, std::string_view written) {
    return token.kind == syntax::TokenKind::Identifier ||
           (token.kind != syntax::TokenKind::End && written[0] >= 'A' && written[0] <= 'Z');
}

/// A few characters can ask for this many elements.
constexpr std::uint64_t mostListed = 1U << 22U;

bool isSetOperator(const syntax::Token& token) {
    return token.is("\\cup") || token.is("\\cap") || token.is("\\");
}

} // namespace

ValueReader::ValueReader(Span span, ValueStore& store)
    : source_(span.source), text_(std::string_view(source_->text()).substr(0, span.end)), store_(store), lexer_(text_) {
    moveTo(span.begin);
}

void ValueReader::moveTo(std::uint32_t offset) {
    lexer_ = syntax::Lexer(text_, offset);
    next_.end = offset;
    advance();
}

syntax::Token ValueReader::advance() {
    const syntax::Token taken = next_;
    endOfLastToken_ = taken.end;
    do
        next_ = lexer_.next();
    while (next_.kind == syntax::TokenKind::Comment ||
           (next_.kind == syntax::TokenKind::Invalid && syntax::isInvisibleCharacter(next_.text)));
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

std::optional<std::string_view> ValueReader::acceptNameBefore(std::string_view mark) {
    const std::size_t begin = std::min(text_.find_first_not_of(" \t\n", endOfLastToken_), text_.size());
    constexpr std::size_t longestName = 4'096;
    std::string_view name = text_.substr(begin, longestName);
    name = name.substr(0, name.find('\n'));
    // A mark with a blank before it is TLC's, and one without may be part of the name.
    const std::size_t size = name.starts_with(mark) ? 0 : name.find(' ' + std::string(mark));
    if (size == std::string_view::npos)
        return std::nullopt;
    moveTo(static_cast<std::uint32_t>(begin + name.find(mark, size) + mark.size()));
    return name.substr(0, name.substr(0, size).find_last_not_of(' ') + 1);
}

void ValueReader::failExpecting(std::string_view what) const {
    const Span found = next_.kind == syntax::TokenKind::End && endOfLastToken_ > 0
                           ? Span{source_, endOfLastToken_, endOfLastToken_}
                           : Span{source_, next_.begin, next_.end};
    if (next_.kind == syntax::TokenKind::Invalid)
        throw Failure(found, Fault::Input, syntax::explainInvalidToken(next_.text));
    throw Failure(found, Fault::Input,
                  next_.kind == syntax::TokenKind::End ? phrase("expected {}, but the text ends here", translated(what))
                                                       : phrase("expected {} here", translated(what)));
}

Value ValueReader::read() {
    Workspace& workspace = Workspace::current();
    const std::size_t mark = workspace.mark();
    depth_ = 0;
    const Value value = store_.intern(merged());
    workspace.rewind(mark);
    return value;
}

void ValueReader::descend() {
    if (++depth_ > limits::nesting || platform::stackIsLow())
        throw Failure({source_, next_.begin, next_.end}, Fault::Limit,
                      phrase("this value is nested too deeply: the limit on nesting is {} levels", limits::nesting));
}

Value ValueReader::merged() {
    Value value = combined();
    if (!accept(":>"))
        return value;
    std::vector<std::pair<Value, Value>> pairs{{value, combined()}};
    while (accept("@@")) {
        const Value key = combined();
        expect(":>");
        pairs.emplace_back(key, combined());
    }
    return makeFunction(std::move(pairs));
}

Value ValueReader::combined() {
    const std::uint32_t begin = next_.begin;
    Value value = prefixed();
    if (next_.is("\\X")) {
        std::vector<Value> factors{value};
        while (accept("\\X"))
            factors.push_back(prefixed());
        value = listed(begin, factors, [&] { return makeSymbolicSet(Shape::Product, {makeTuple(factors)}); });
    }
    while (isSetOperator(next_)) {
        const syntax::Token operation = advance();
        const auto apply = operation.is("\\cup") ? setUnion : operation.is("\\cap") ? setIntersection : setDifference;
        const Value right = prefixed();
        value = listed(begin, {{value, right}}, [&] { return apply(value, right); });
    }
    return value;
}

Value ValueReader::prefixed() {
    descend();
    const std::uint32_t begin = next_.begin;
    Value value;
    if (accept("SUBSET")) {
        const Value base = prefixed();
        value = listed(begin, {&base, 1}, [&] { return makeSubsets(base); });
    } else if (accept("UNION")) {
        const Value sets = prefixed();
        value =
            listed(begin, sets.is(Shape::Set) ? sets.items() : std::span(&sets, 1), [&] { return unionOfSets(sets); });
    } else if (value = single(); (value.kind() == ValueKind::Integer || standsForInteger(value)) && accept("..")) {
        const Value last = integer(accept("-"));
        value = value.isModelValue() || last.isModelValue()
                    ? standIn(begin)
                    : listed(begin, {}, [&] { return makeRange(integerOf(value), integerOf(last)); });
    }
    --depth_;
    return value;
}

Value ValueReader::listed(std::uint32_t begin, std::span<const Value> operands, FunctionRef<Value()> make) {
    for (const Value operand : operands)
        if (!operand.is(Shape::Set) && !isUnlisted(operand))
            throw Failure({source_, begin, endOfLastToken_}, Fault::Input,
                          phrase("expected a set, but got {}", describe(operand)));
    if (std::ranges::any_of(operands, isUnlisted))
        return standIn(begin);
    const Value set = make();
    return sizeBound(set) > mostListed ? standIn(begin) : explicitSet(set);
}

Value ValueReader::standIn(std::uint32_t begin) {
    constexpr std::uint32_t longest = 100'000;
    const Span written{source_, begin, endOfLastToken_};
    // Each part of such a value has a stand-in too.
    if (written.end - begin > longest)
        throw Failure(
            written, Fault::Limit,
            phrase("this value cannot be listed, and its text is longer than the limit of {} characters", longest));
    return store_.modelValue(syntax::oneLine(written));
}

Value ValueReader::single() {
    const std::uint32_t begin = next_.begin;
    const std::string_view written = Span{source_, next_.begin, next_.end}.text();
    if (next_.kind == syntax::TokenKind::String)
        return store_.string(syntax::unquoteString(advance().text));
    if (isWord(next_, written)) {
        advance();
        if (written == "Seq" && accept("(")) {
            merged();
            expect(")");
            return standIn(begin);
        }
        if (written == "BOOLEAN")
            return makeSet({{Value::boolean(false), Value::boolean(true)}});
        return written == "TRUE" || written == "FALSE" ? Value::boolean(written == "TRUE") : store_.modelValue(written);
    }
    if (next_.kind == syntax::TokenKind::Number || next_.is("-"))
        return integer(accept("-"));
    if (accept("{"))
        return list("}", true);
    if (accept("<<"))
        return list(">>", false);
    if (next_.is("[") || next_.is("[]"))
        return bracketed();
    if (next_.is("<")) {
        skipExpression();
        return standIn(begin);
    }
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
    if (next_.kind != syntax::TokenKind::Number || end != digits.data() + digits.size())
        failExpecting("an integer");
    advance();
    return error == std::errc() ? makeInteger(number) : store_.modelValue(digits);
}

Value ValueReader::list(std::string_view closing, bool isSet) {
    const std::uint32_t begin = endOfLastToken_ - 1;
    ValueList items;
    if (!next_.is(closing)) {
        do
            items.add(merged());
        while (accept(","));
    }
    if (isSet && next_.is("\\in"))
        return rule(begin, ":", closing);
    expect(closing);
    return isSet ? items.toSet() : items.toTuple();
}

/// TLC quotes no field's name, so what follows a bracket is a record only if it is nothing else.
Value ValueReader::bracketed() {
    const std::uint32_t begin = next_.begin;
    if (accept("[]"))
        return makeTuple({});
    advance();
    const bool isPlain = next_.is("]") || syntax::Lexer(text_, next_.end).next().is("|->");
    if (isPlain || recordBrackets_.contains(begin))
        return record();
    const std::size_t depth = depth_;
    try {
        return setOfFunctions(begin);
    } catch (const Failure& failure) {
        moveTo(begin + 1);
        if (failure.diagnostic.fault == Fault::Limit || !acceptNameBefore("|->"))
            throw;
    }
    recordBrackets_.insert(begin);
    depth_ = depth;
    moveTo(begin + 1);
    return record();
}

Value ValueReader::record() {
    std::vector<std::pair<Value, Value>> fields;
    while (fields.empty() ? !next_.is("]") : accept(",")) {
        std::optional<std::string_view> name = Span{source_, next_.begin, next_.end}.text();
        const bool isPlain = isWord(next_, *name) && syntax::Lexer(text_, next_.end).next().is("|->");
        if (isPlain) {
            advance();
            advance();
        } else if (name = acceptNameBefore("|->"); !name) {
            if (next_.kind != syntax::TokenKind::Identifier)
                failExpecting("a field's name");
            advance();
            failExpecting("`|->`");
        }
        const Value key = store_.string(*name);
        fields.emplace_back(key, merged());
    }
    expect("]");
    return makeFunction(std::move(fields));
}

/// `[S -> T]`, `[a: S, b: T]`, or a function by its rule.
Value ValueReader::setOfFunctions(std::uint32_t begin) {
    std::vector<Value> sets;
    if (!syntax::Lexer(text_, next_.end).next().is(":")) {
        sets.push_back(combined());
        if (next_.is("\\in") || next_.is(","))
            return rule(begin, "|->", "]");
        if (!accept("->"))
            failExpecting("`|->`");
        sets.push_back(combined());
        expect("]");
        return listed(begin, sets, [&] { return makeSymbolicSet(Shape::FunctionSet, {sets[0], sets[1]}); });
    }
    std::vector<std::pair<Value, Value>> fields;
    do {
        const syntax::Token name = advance();
        expect(":");
        const Value key = store_.string(Span{source_, name.begin, name.end}.text());
        fields.emplace_back(key, sets.emplace_back(combined()));
    } while (accept(","));
    expect("]");
    return listed(begin, sets, [&] { return makeSymbolicSet(Shape::Product, {makeFunction(fields)}); });
}

/// The rest of `{x \in Nat : <expression line 3, …> }`, or of such a function, from after the first name.
Value ValueReader::rule(std::uint32_t begin, std::string_view mark, std::string_view closing) {
    while (accept("\\in") || accept(","))
        combined();
    expect(mark);
    skipExpression();
    expect(closing);
    return standIn(begin);
}

void ValueReader::skipExpression() {
    if (!next_.is("<") || syntax::Lexer(text_, next_.end).next().text != "expression")
        failExpecting("a value");
    advance();
    while (next_.kind != syntax::TokenKind::End && text_[next_.begin] != '>')
        advance();
    if (next_.kind == syntax::TokenKind::End)
        failExpecting("`>`");
    moveTo(next_.begin + 1);
}

Value readValue(std::string_view text, ValueStore& store) {
    const ReadingScope scope;
    const Source source("", std::string(text));
    ValueReader reader({&source, 0, static_cast<std::uint32_t>(text.size())}, store);
    const Value value = reader.read();
    if (reader.peek().kind != syntax::TokenKind::End)
        reader.failExpecting("the end of the value");
    return value;
}

Value opaqueValue(std::string_view text, ValueStore& store) {
    return store.modelValue("<expression " + syntax::quoteString(text) + '>');
}

bool standsForInteger(Value value) {
    return value.isModelValue() && value.text().find_first_not_of("-0123456789") == std::string_view::npos;
}

bool isUnlisted(Value value) {
    if (!value.isModelValue())
        return false;
    const std::string_view name = value.text();
    return name == "Nat" || name == "Int" || name == "Real" || name == "STRING" || name == "ANY" ||
           name.find_first_of(" .([{\\") != std::string_view::npos;
}

bool holdsUnlisted(Value value) {
    if (!value.is(Shape::Set) && !value.isSequence() && !value.is(Shape::Function))
        return isUnlisted(value) || standsForInteger(value);
    return std::ranges::any_of(value.items(), holdsUnlisted) ||
           (value.is(Shape::Function) && holdsUnlisted(value.object().domain()));
}

} // namespace tlastep::value
