// The operators of the module TLC that are about values, and printing.
#include "core/eval/modules/standard.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"

#include <array>
#include <numeric>

namespace tlastep::eval {

namespace {

constexpr std::uint64_t largestPrinted = 100'000;

Value singlePair(const Call& call) {
    value::Object& function = value::allocateFunction(value::makeSet(std::array{call[0]}));
    function[0] = call[1];
    return Value::temporary(&function);
}

Value mergeFunctions(const Call& call) {
    const Value first = value::explicitFunction(call[0]);
    const Value second = value::explicitFunction(call[1]);
    const Value domain = value::explicitSet(value::setUnion(value::domainOf(first), value::domainOf(second)));
    value::Object& merged = value::allocateFunction(domain);
    std::size_t inFirst = 0;
    std::size_t inSecond = 0;
    for (std::size_t index = 0; index < merged.size; ++index) {
        const Value key = domain.items()[index];
        if (inSecond < second.size() && value::equal(second.keyAt(inSecond), key))
            merged[index] = second.items()[inSecond++];
        if (inFirst < first.size() && value::equal(first.keyAt(inFirst), key))
            merged[index] = first.items()[inFirst++];
    }
    return Value::temporary(&merged);
}

Value permutations(const Call& call) {
    const Value set = value::explicitSet(call[0]);
    for (std::uint64_t factor = 1, count = 1; factor <= set.size(); ++factor)
        value::checkElementCount(count *= factor);
    std::vector<std::size_t> order(set.size());
    std::iota(order.begin(), order.end(), 0);
    value::ValueList all;
    do {
        call.context.workspace.poll();
        value::Object& permutation = value::allocateFunction(set);
        for (std::size_t index = 0; index < order.size(); ++index)
            permutation[index] = set.items()[order[index]];
        all.add(Value::temporary(&permutation));
    } while (std::ranges::next_permutation(order).found);
    return all.toSortedSet();
}

// TLC inserts each element behind the last one that it is not less than. Specs pass orders that are not strict or not
// total, and get whatever that does, so a short sequence is sorted the same way. A long one finds the place by halving.
Value sort(const Call& call) {
    constexpr std::size_t longSequence = 256;
    const Value sorted = value::makeTuple(value::sequenceOf(call[0]));
    Value* const items = sorted.object().items();
    const auto less = [&call](Value left, Value right) { return value::booleanOf(call.invoke(1, {left, right})); };
    for (Value* next = items; next != items + sorted.size(); ++next) {
        Value* place = sorted.size() > longSequence ? std::upper_bound(items, next, *next, less) : next;
        while (sorted.size() <= longSequence && place != items && less(*next, place[-1]))
            --place;
        std::rotate(place, next, next + 1);
    }
    return sorted;
}

std::string shown(Value value) {
    return value::toText(value.is(Shape::Range) ? value : value::expandUpTo(value, largestPrinted));
}

Value toString(const Call& call) {
    const Value value = call[0];
    return call.string(
        value::toTextInValueOrder(value.is(Shape::Range) ? value : value::expandUpTo(value, largestPrinted)));
}

Value print(const Call& call) {
    call.context.program.print(shown(call[0]) + "  " + shown(call[1]));
    return call[1];
}

Value printTrue(const Call& call) {
    call.context.program.print(shown(call[0]));
    return Value::boolean(true);
}

Value assertTrue(const Call& call) {
    if (value::booleanOf(call[0]))
        return call[0];
    const Value message = call.invoke(1);
    throw Failure(Fault::Assertion,
                  phrase("Assert failed: {}", message.isString() ? std::string(message.text()) : shown(message)));
}

Value evaluateNow(const Call& call) {
    constexpr std::uint64_t largestEvaluated = 1'000'000;
    return value::expandUpTo(call[0], largestEvaluated);
}

constexpr std::array tlcTable = std::to_array<Native>({
    {"TLC", ":>", 2, singlePair},
    {"TLC", "@@", 2, mergeFunctions},
    {"TLC", "Permutations", 1, permutations, Purity::Costly},
    {"TLC", "SortSeq", 2, sort, Purity::Costly},
    {"TLC", "ToString", 1, toString, Purity::Costly},
    {"TLC", "Any", 0, [](const Call&) { return value::makeSymbolicSet(Shape::Everything); }},
    {"TLC", "RandomElement", 1, [](const Call& call) { return randomElement(call.context, call[0]); }, Purity::Effect},
    {"TLC", "Print", 2, print, Purity::Effect},
    {"TLC", "PrintT", 1, printTrue, Purity::Effect},
    {"TLC", "Assert", 2, assertTrue, Purity::Pure, 0b10},
    {"TLC", "TLCEval", 1, evaluateNow},
});

} // namespace

Natives tlcNatives() {
    return tlcTable;
}

} // namespace tlastep::eval
