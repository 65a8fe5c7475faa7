// Sequences and FiniteSets. As in TLC, Len, \o, Tail and SubSeq take strings too.
#include "core/eval/modules/standard.h"

#include "core/platform/phrase.h"

#include <array>

namespace tlastep::eval {

namespace {

/// Where each character begins, and then the end.
std::vector<std::size_t> characterStarts(std::string_view text) {
    std::vector<std::size_t> starts;
    for (std::size_t index = 0; index <= text.size(); ++index) {
        if (index == text.size() || (static_cast<unsigned char>(text[index]) & 0xC0U) != 0x80U)
            starts.push_back(index);
    }
    return starts;
}

std::size_t lengthOf(Value sequence) {
    return sequence.isString() ? characterStarts(sequence.text()).size() - 1 : value::sequenceOf(sequence).size();
}

Value slice(const Call& call, std::size_t from, std::size_t end) {
    if (!call[0].isString())
        return value::makeTuple(value::sequenceOf(call[0]).subspan(from, end - from));
    const std::vector<std::size_t> starts = characterStarts(call[0].text());
    return call.string(call[0].text().substr(starts[from], starts[end] - starts[from]));
}

Value joined(std::span<const Value> front, std::span<const Value> back) {
    value::ValueList all(front.size() + back.size());
    all.addAll(front);
    all.addAll(back);
    return all.toTuple();
}

Value concatenate(const Call& call) {
    if (!call[0].isString())
        return joined(value::sequenceOf(call[0]), value::sequenceOf(call[1]));
    value::checkElementCount(call[0].text().size() + value::stringOf(call[1]).size());
    return call.string(std::string(call[0].text()).append(call[1].text()));
}

Value append(const Call& call) {
    const Value element = call[1];
    if (call[0].isString() && element.isString() && lengthOf(element) == 1)
        return concatenate(call);
    return joined(value::sequenceOf(call[0]), {&element, 1});
}

Value head(const Call& call) {
    const std::span<const Value> items = value::sequenceOf(call[0]);
    if (items.empty())
        fail(phrase("cannot take the Head of the empty sequence"));
    return items.front();
}

Value tail(const Call& call) {
    const std::size_t length = lengthOf(call[0]);
    if (length == 0)
        fail(phrase("cannot take the Tail of the empty sequence"));
    return slice(call, 1, length);
}

Value subSequence(const Call& call) {
    const std::size_t length = lengthOf(call[0]);
    const std::int64_t from = value::integerOf(call[1]);
    const std::int64_t to = value::integerOf(call[2]);
    if (from > to)
        return slice(call, 0, 0);
    if (from < 1 || static_cast<std::size_t>(to) > length)
        fail(phrase("SubSeq from {} to {} reaches outside {}, whose length is {}", from, to, value::describe(call[0]),
                    length));
    return slice(call, static_cast<std::size_t>(from - 1), static_cast<std::size_t>(to));
}

Value select(const Call& call) {
    const std::span<const Value> items = value::sequenceOf(call[0]);
    value::ValueList kept(items.size());
    for (const Value item : items) {
        if (value::booleanOf(call.invoke(1, {item})))
            kept.add(item);
    }
    return kept.toTuple();
}

Value sequences(const Call& call) {
    value::expectSet(call[0]);
    return value::makeSymbolicSet(Shape::Sequences, {call[0]});
}

Value isFinite(const Call& call) {
    const Value set = call[0];
    if (value::isEnumerable(set))
        return Value::boolean(true);
    if (!value::isSurelyInfinite(set))
        fail(phrase("cannot decide whether {} is finite", value::describe(set)));
    return Value::boolean(false);
}

constexpr std::array sequenceTable = std::to_array<Native>({
    {"Sequences", "Seq", 1, sequences},
    {"Sequences", "Len", 1, [](const Call& call) { return value::makeCount(lengthOf(call[0])); }},
    {"Sequences", "\\o", 2, concatenate},
    {"Sequences", "Append", 2, append},
    {"Sequences", "Head", 1, head},
    {"Sequences", "Tail", 1, tail},
    {"Sequences", "SubSeq", 3, subSequence},
    {"Sequences", "SelectSeq", 2, select, Purity::Costly},
    {"FiniteSets", "IsFiniteSet", 1, isFinite},
    {"FiniteSets", "Cardinality", 1, [](const Call& call) { return value::makeInteger(value::cardinality(call[0])); }},
});

} // namespace

Natives sequenceNatives() {
    return sequenceTable;
}

} // namespace tlastep::eval
