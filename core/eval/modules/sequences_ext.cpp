#include "core/eval/modules/library.h"
#include "core/platform/phrase.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <numeric>

namespace tlastep::eval {
namespace {

/// A sequence's elements or a string's characters, so that the operators on parts serve both.
class Letters {
public:
    explicit Letters(Value value) : isText_(value.isString()) {
        if (!isText_) {
            const std::span<const Value> elements = value::sequenceOf(value);
            items.assign(elements.begin(), elements.end());
            return;
        }
        // A character is held as its bytes.
        for (const char byte : value.text()) {
            const std::int64_t bits = static_cast<unsigned char>(byte);
            if (text::isContinuationByte(byte) && !items.empty())
                items.back() = Value::small(items.back().asSmall() << 8U | bits);
            else
                items.push_back(Value::small(bits));
        }
    }

    /// Another operand, which must be of the same kind.
    Letters like(Value other) const {
        if (other.isString() != isText_)
            value::failExpected(isText_ ? marked("a string") : marked("a sequence"), other);
        return Letters(other);
    }

    bool hasAt(std::size_t index, const Letters& part) const {
        return index + part.items.size() <= items.size() &&
               std::equal(part.items.begin(), part.items.end(), items.begin() + static_cast<std::ptrdiff_t>(index),
                          value::equal);
    }

    /// A value of this kind with other letters.
    Value make(const Call& call, std::span<const Value> letters) const {
        if (!isText_)
            return value::makeTuple(letters);
        std::string text;
        for (const Value letter : letters)
            for (int shift = 24; shift >= 0; shift -= 8)
                if (shift == 0 || letter.asSmall() >> shift != 0)
                    text += static_cast<char>(letter.asSmall() >> shift);
        return call.string(text);
    }

    std::vector<Value> items;

private:
    bool isText_;
};

Value setToSeqs(const Call& call) {
    const std::span<const Value> elements = value::explicitSet(call[0]).items();
    std::uint64_t count = 1;
    for (std::size_t factor = 2; factor <= elements.size(); ++factor)
        value::checkElementCount(count *= factor);
    value::ValueList all(count);
    std::vector<std::size_t> order(elements.size());
    std::iota(order.begin(), order.end(), 0);
    do {
        call.context.workspace.poll();
        value::ValueList sequence(order.size());
        for (const std::size_t index : order)
            sequence.add(elements[index]);
        all.add(sequence.toTuple());
    } while (std::next_permutation(order.begin(), order.end()));
    return all.toSortedSet();
}

enum class Over { Elements, Positions };

template <Over over>
Value foldLeft(const Call& call) {
    const std::span<const Value> elements = value::sequenceOf(call[2]);
    Value result = call[1];
    for (std::size_t i = 0; i < elements.size(); ++i)
        result = call.invoke(0, {result, over == Over::Elements ? elements[i] : value::makeCount(i + 1)});
    return result;
}

template <Over over>
Value foldRight(const Call& call) {
    const std::span<const Value> elements = value::sequenceOf(call[1]);
    Value result = call[2];
    for (std::size_t i = elements.size(); i > 0; --i)
        result = call.invoke(0, {over == Over::Elements ? elements[i - 1] : value::makeCount(i), result});
    return result;
}

Value containsElement(const Call& call) {
    const std::span<const Value> elements = value::sequenceOf(call[0]);
    return Value::boolean(
        std::any_of(elements.begin(), elements.end(), [&](Value element) { return value::equal(element, call[1]); }));
}

enum class From { Front, Back };
enum class Within { Whole, Bounds };

/// The result is a position in the whole sequence, as in TLC, though the module's text counts from the lower bound.
template <From from, Within within>
Value selectPosition(const Call& call) {
    const std::span<const Value> elements = value::sequenceOf(call[0]);
    const std::int64_t first = within == Within::Bounds ? value::integerOf(call[1]) : 1;
    const std::int64_t last = within == Within::Bounds ? value::integerOf(call[2]) : std::ssize(elements);
    if (first <= last && (first < 1 || last > std::ssize(elements)))
        fail(phrase("the positions {}..{} are not all in {}", first, last, value::describe(call[0])));
    for (std::int64_t next = first; next <= last; ++next) {
        const std::int64_t position = from == From::Front ? next : first + last - next;
        if (value::booleanOf(
                call.invoke(within == Within::Bounds ? 3 : 1, {elements[static_cast<std::size_t>(position - 1)]})))
            return value::makeInteger(position);
    }
    return value::makeInteger(0);
}

Value isPrefix(const Call& call) {
    if (call[0].isString())
        return Value::boolean(value::stringOf(call[1]).starts_with(call[0].text()));
    const std::span<const Value> part = value::sequenceOf(call[0]);
    const std::span<const Value> whole = value::sequenceOf(call[1]);
    return Value::boolean(part.size() <= whole.size() &&
                          std::equal(part.begin(), part.end(), whole.begin(), value::equal));
}

Value longestCommonPrefix(const Call& call) {
    const std::span<const Value> all = value::explicitSet(call[0]).items();
    if (all.empty())
        value::failExpected("a set of at least one sequence", call[0]);
    Letters common(all.front());
    for (const Value each : all) {
        const std::vector<Value> other = common.like(each).items;
        common.items.erase(
            std::mismatch(common.items.begin(), common.items.end(), other.begin(), other.end(), value::equal).first,
            common.items.end());
    }
    return common.make(call, common.items);
}

/// From the left, without overlaps. An empty part stands before each element, and once in an empty sequence.
Value replace(const Call& call, std::size_t times) {
    const Letters whole(call[2]);
    const Letters old = whole.like(call[1]);
    const Letters replacement = whole.like(call[0]);
    if (whole.items.empty())
        return old.items.empty() ? call[0] : call[2];
    value::ValueList result;
    for (std::size_t i = 0; i < whole.items.size();) {
        call.context.workspace.poll();
        const bool found = times > 0 && whole.hasAt(i, old);
        if (found) {
            result.addAll(replacement.items);
            i += old.items.size();
            --times;
        }
        if (!found || old.items.empty())
            result.add(whole.items[i++]);
    }
    return whole.make(call, result.items());
}

constexpr std::string_view module = "SequencesExt";
constexpr Native sequencesExtTable[] = {
    {module, "SetToSeq", 1, [](const Call& call) { return value::makeTuple(value::explicitSet(call[0]).items()); }},
    {module, "SetToSeqs", 1, setToSeqs, Purity::Costly},
    {module, "FoldSeq", 3, [](const Call& call) { return foldValues(call, call[2], value::domainOf(call[2])); },
     Purity::Costly},
    {module, "FoldLeft", 3, foldLeft<Over::Elements>, Purity::Costly},
    {module, "FoldRight", 3, foldRight<Over::Elements>, Purity::Costly},
    {module, "FoldLeftDomain", 3, foldLeft<Over::Positions>, Purity::Costly},
    {module, "FoldRightDomain", 3, foldRight<Over::Positions>, Purity::Costly},
    {module, "Contains", 2, containsElement},
    {module, "SelectInSeq", 2, selectPosition<From::Front, Within::Whole>},
    {module, "SelectLastInSeq", 2, selectPosition<From::Back, Within::Whole>},
    {module, "SelectInSubSeq", 4, selectPosition<From::Front, Within::Bounds>},
    {module, "SelectLastInSubSeq", 4, selectPosition<From::Back, Within::Bounds>},
    {module, "IsPrefix", 2, isPrefix},
    {module, "LongestCommonPrefix", 1, longestCommonPrefix, Purity::Costly},
    {module, "ReplaceFirstSubSeq", 3, [](const Call& call) { return replace(call, 1); }, Purity::Costly},
    {module, "ReplaceAllSubSeqs", 3, [](const Call& call) { return replace(call, SIZE_MAX); }, Purity::Costly},
};

} // namespace

Natives sequencesExtNatives() {
    return sequencesExtTable;
}

} // namespace tlastep::eval
