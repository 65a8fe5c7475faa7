// Random elements and subsets, drawn from a set's structure so that it need not be listed.
#include "core/eval/modules/standard.h"

#include "core/platform/phrase.h"

#include <array>
#include <set>

namespace tlastep::eval {

namespace {

std::uint64_t below(Context& context, std::uint64_t bound) {
    return context.random() % bound;
}

/// Each element is taken with the chance `wanted` out of `outOf`.
Value randomSubset(Context& context, Value set, std::uint64_t wanted, std::uint64_t outOf) {
    value::ValueList chosen(set.size());
    for (const Value element : set.items()) {
        if (below(context, outOf) < wanted)
            chosen.add(element);
    }
    return chosen.toSortedSet();
}

Value randomSubsetOfSize(Context& context, Value set, std::uint64_t wanted) {
    const std::span<const Value> all = set.items();
    value::ValueList chosen(std::min<std::size_t>(wanted, all.size()));
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (below(context, all.size() - index) < wanted - chosen.size())
            chosen.add(all[index]);
    }
    return chosen.toSortedSet();
}

std::uint64_t countOf(Value number) {
    if (value::integerOf(number) < 0)
        value::failExpected("a number that is not negative", number);
    value::checkElementCount(static_cast<std::uint64_t>(number.asInteger()));
    return static_cast<std::uint64_t>(number.asInteger());
}

bool isDrawnByStructure(Value set) {
    return set.object().shape >= Shape::Range && set.object().shape <= Shape::Product;
}

Value subsetOfSize(const Call& call) {
    const std::uint64_t wanted = countOf(call[0]);
    const Value set = call[1];
    value::expectEnumerable(set);
    // Drawing until there are enough is quick only while repeats are rare.
    if (isDrawnByStructure(set) && value::sizeBound(set) / 16 > wanted) {
        const auto less = [](Value left, Value right) { return value::compare(left, right) < 0; };
        std::set<Value, decltype(less)> drawn(less);
        for (std::uint64_t tries = 0; drawn.size() < wanted && tries < 64 * wanted; ++tries)
            drawn.insert(randomElement(call.context, set));
        if (drawn.size() == wanted)
            return value::makeSet(std::vector(drawn.begin(), drawn.end()));
    }
    return randomSubsetOfSize(call.context, value::explicitSet(set), wanted);
}

Value setOfSubsets(const Call& call) {
    const std::uint64_t count = countOf(call[0]);
    const std::uint64_t meanSize = countOf(call[1]);
    const Value set = value::explicitSet(call[2]);
    if (meanSize > set.size())
        fail(phrase("the subsets cannot have more elements than {}", value::describe(set)));
    if (count > value::sizeBound(value::makeSymbolicSet(Shape::Subsets, {set})))
        fail(phrase("there are not that many subsets of {}", value::describe(set)));
    value::ValueList subsets(count);
    while (subsets.size() < count)
        subsets.add(randomSubset(call.context, set, meanSize, set.size()));
    return subsets.toSet();
}

Value sampleSizes(const Call& call) {
    constexpr std::size_t samples = 5;
    value::ValueList sizes;
    while (sizes.size() < samples)
        sizes.add(value::makeCount(setOfSubsets(call).size()));
    return sizes.toTuple();
}

constexpr std::array randomizationTable = std::to_array<Native>({
    {"Randomization", "RandomSubset", 2, subsetOfSize, Purity::Effect},
    {"Randomization", "RandomSetOfSubsets", 3, setOfSubsets, Purity::Effect},
    {"Randomization", "TestRandomSetOfSubsets", 3, sampleSizes, Purity::Effect},
});

} // namespace

Value randomElement(Context& context, Value set) {
    value::expectEnumerable(set);
    context.workspace.poll();
    const Value source = isDrawnByStructure(set) ? set : value::explicitSet(set);
    const std::uint64_t size = value::sizeBound(source);
    if (size == 0)
        fail(phrase("cannot take a random element of the empty set"));
    const value::Object& parts = source.object();
    if (parts.shape == Shape::Set)
        return parts[below(context, size)];
    if (parts.shape == Shape::Range)
        return value::makeInteger(
            static_cast<std::int64_t>(static_cast<std::uint64_t>(parts[0].asInteger()) + below(context, size)));
    if (parts.shape == Shape::Subsets)
        return randomSubset(context, value::explicitSet(parts[0]), 1, 2);
    if (parts.shape == Shape::SubsetsOfSize)
        return randomSubsetOfSize(context, parts[0], static_cast<std::uint64_t>(parts[1].asSmall()));
    const bool isProduct = parts.shape == Shape::Product;
    value::Object& function =
        isProduct ? value::copyFunction(parts[0].object()) : value::allocateFunction(value::explicitSet(parts[0]));
    for (std::size_t index = 0; index < function.size; ++index)
        function[index] = randomElement(context, isProduct ? function[index] : parts[1]);
    return Value::temporary(&function);
}

Natives randomizationNatives() {
    return randomizationTable;
}

} // namespace tlastep::eval
