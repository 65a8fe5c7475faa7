#include "core/value/print.h"

#include "core/base/limits.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/syntax/lexer.h"
#include "core/text/diagnostic.h"
#include "core/value/deferred.h"
#include "core/value/kind_mends.h"
#include "core/value/order.h"

#include <algorithm>

namespace tlastep::value {

namespace {

class Printer {
public:
    Printer(bool forDisplay, std::size_t maxLength) : forDisplay_(forDisplay), maxLength_(maxLength) {}

    std::string print(Value value) {
        write(value);
        if (!full())
            return std::move(text_);
        std::size_t end = maxLength_;
        while (end > 0 && (static_cast<unsigned char>(text_[end]) & 0xC0U) == 0x80U)
            --end;
        return text_.substr(0, end) + "…";
    }

private:
    bool full() const { return text_.size() > maxLength_; }

    void write(Value value) {
        if (full())
            return;
        if (platform::stackIsLow())
            throw Failure(
                Fault::Limit,
                phrase("a value nests deeper than the limit of {} levels, and cannot be written", limits::nesting));
        if (value.isBoolean())
            text_ += value.asBoolean() ? "TRUE" : "FALSE";
        else if (value.isString())
            writeString(value.text());
        else if (value.isModelValue())
            text_ += value.text();
        else if (value.kind() == ValueKind::Integer)
            text_ += std::to_string(value.asInteger());
        else if (value.is(Shape::Set))
            writeList(value, "{", ", ", "}", [&](std::size_t index) { write(value.items()[index]); });
        else if (value.is(Shape::Tuple))
            writeList(value, "<<", ", ", ">>", [&](std::size_t index) { write(value.items()[index]); });
        else if (value.is(Shape::Function))
            writeFunction(value);
        else
            writeSymbolic(value);
    }

    void writeString(std::string_view characters) {
        constexpr std::string_view special = "\"\\\t\n\r\f";
        constexpr std::string_view escapes = "\"\\tnrf";
        text_ += '"';
        for (const char character : characters.substr(0, maxLength_)) {
            if (const std::size_t at = special.find(character); at != std::string_view::npos)
                text_.append({'\\', escapes[at]});
            else
                text_ += character;
        }
        text_ += '"';
    }

    template <class WriteItem>
    void writeList(Value collection, const char* open, const char* between, const char* close, const WriteItem& item) {
        // Sorting a large collection would cost more than the few items that a cut text shows.
        constexpr std::size_t worthSorting = 2000;
        const bool sorted = forDisplay_ && (maxLength_ > worthSorting || collection.size() <= worthSorting);
        const std::vector<std::size_t> order = sorted ? displayOrder(collection) : std::vector<std::size_t>();
        text_ += open;
        for (std::size_t index = 0; index < collection.size() && !full(); ++index) {
            text_ += index == 0 ? "" : between;
            item(sorted ? order[index] : index);
        }
        text_ += close;
    }

    void writeFields(Value record, const char* arrow) {
        writeList(record, "[", ", ", "]", [&](std::size_t index) {
            text_.append(record.keyAt(index).text()).append(arrow);
            write(record.items()[index]);
        });
    }

    void writeFunction(Value function) {
        // A reserved word cannot stand as a field, though TLC's ToString writes it as one.
        const auto isName = [](Value key) { return syntax::isIdentifier(key.text()); };
        if (function.isRecord() && (!forDisplay_ || std::ranges::all_of(function.object().domain().items(), isName)))
            return writeFields(function, " |-> ");
        writeList(function, "(", " @@ ", ")", [&](std::size_t index) {
            write(function.keyAt(index));
            text_ += " :> ";
            write(function.items()[index]);
        });
    }

    void writeOperand(Value set) {
        const Shape shape = set.isObject() ? set.object().shape : Shape::Set;
        const bool loose = shape == Shape::Range || shape == Shape::Subsets || shape == Shape::Product ||
                           (shape >= Shape::Union && shape <= Shape::UnionOfSets);
        text_ += loose ? "(" : "";
        write(set);
        text_ += loose ? ")" : "";
    }

    /// `pattern` has a `%` for each item.
    void writePattern(std::string_view pattern, Value value) {
        const bool bracketed = pattern.back() != '%';
        std::size_t next = 0;
        for (const char character : pattern) {
            if (character != '%')
                text_ += character;
            else if (bracketed)
                write(value.items()[next++]);
            else
                writeOperand(value.items()[next++]);
        }
    }

    void writeSymbolic(Value value) {
        switch (value.object().shape) {
        case Shape::Range:
            return writePattern("%..%", value);
        case Shape::Subsets:
            return writePattern("SUBSET %", value);
        case Shape::SubsetsOfSize:
            text_ += "kSubset(" + toText(value.items()[1]) + ", ";
            return writePattern("%)", value);
        case Shape::FunctionSet:
            return writePattern("[% -> %]", value);
        case Shape::Sequences:
            return writePattern("Seq(%)", value);
        case Shape::Naturals:
            return writePattern("Nat", value);
        case Shape::Integers:
            return writePattern("Int", value);
        case Shape::Strings:
            return writePattern("STRING", value);
        case Shape::Everything:
            return writePattern("ANY", value);
        case Shape::Union:
            return writePattern("% \\cup %", value);
        case Shape::Intersection:
            return writePattern("% \\cap %", value);
        case Shape::Difference:
            return writePattern("% \\ %", value);
        case Shape::LazyUpdate:
            return writePattern("[% EXCEPT ![%] = %]", value);
        case Shape::UnionOfSets: {
            const Value sets = value.object()[0];
            return writeList(sets, "UNION {", ", ", "}", [&](std::size_t index) { write(sets.items()[index]); });
        }
        case Shape::Product: {
            const Value sets = value.object()[0];
            if (!sets.isSequence())
                return writeFields(sets, " : ");
            return writeList(sets, "", " \\X ", "", [&](std::size_t index) { writeOperand(sets.items()[index]); });
        }
        default:
            text_ += Deferred(value).rule().text();
        }
    }

    bool forDisplay_;
    std::size_t maxLength_;
    std::string text_;
};

std::string withNoun(Value value, const std::string& text) {
    switch (value.kind()) {
    case ValueKind::ModelValue:
        return phrase("the model value {}", text);
    case ValueKind::Boolean:
        return phrase("the Boolean {}", text);
    case ValueKind::Integer:
        return phrase("the integer {}", text);
    case ValueKind::String:
        return phrase("the string {}", text);
    case ValueKind::Set:
        return phrase("the set {}", text);
    default:
        if (value.isSequence())
            return phrase("the sequence {}", text);
        return value.isRecord() ? phrase("the record {}", text) : phrase("the function {}", text);
    }
}

} // namespace

std::string toText(Value value, std::size_t maxLength) {
    return Printer(true, maxLength).print(value);
}

std::string toTextInValueOrder(Value value) {
    return Printer(false, std::string::npos).print(value);
}

std::string writeState(const std::vector<std::string>& variables, const State& state) {
    std::string text;
    for (std::size_t index = 0; index < state.size(); ++index) {
        if (state[index])
            text += "/\\ " + variables[index] + " = " + toText(state[index]) + "\n";
    }
    return text;
}

std::string describe(Value value) {
    constexpr std::size_t messageLength = 200;
    return withNoun(value, toText(value, messageLength));
}

void failExpected(std::string_view expected, Value found) {
    throw Failure({}, Fault::Evaluation, phrase("expected {}, but got {}", translated(expected), describe(found)),
                  mendForKind(expected, found));
}

} // namespace tlastep::value
