// Building sets, and the algebra on them.
#include "core/value/sets.h"

#include "core/value/order.h"
#include "core/value/scalars.h"
#include "core/value/set_bits.h"

namespace tlastep::value {

namespace {

/// An explicit set as it is, a short range written out, and otherwise no value.
Value ifCheaplyExplicit(Value set) {
    constexpr std::uint64_t shortRange = 4096;
    if (set.is(Shape::Set))
        return set;
    expectSet(set);
    return set.is(Shape::Range) && sizeBound(set) <= shortRange ? expandSet(set) : Value();
}

/// Gives back `set` itself when all of it is kept, so that an interned set stays interned.
Value select(Value set, Value other, bool wanted) {
    ValueList kept(set.size());
    for (const Value element : set.items()) {
        if (contains(other, element) == wanted)
            kept.add(element);
    }
    return kept.size() == set.size() ? set : kept.toSortedSet();
}

Value withoutElementAt(std::span<const Value> elements, std::size_t position) {
    Object& smaller = allocateObject(Shape::Set, elements.size() - 1);
    for (std::size_t index = 0; index < smaller.size; ++index)
        smaller[index] = elements[index < position ? index : index + 1];
    return Value::temporary(&smaller);
}

Value withoutElement(Value set, Value element) {
    if (set.size() > 0 && set.items().front() == element)
        return withoutElementAt(set.items(), 0);
    const std::optional<SetBits::Place> place = placeByBits(set, element);
    if (place && !place->isThere)
        return set;
    const std::size_t position = place ? place->index : findElement(set.object(), element);
    return position == notFound ? set : withoutElementAt(set.items(), position);
}

Value withElementAt(std::span<const Value> elements, std::size_t position, Value element) {
    Object& larger = allocateObject(Shape::Set, elements.size() + 1);
    std::ranges::copy(elements.first(position), larger.items());
    larger[position] = element;
    std::ranges::copy(elements.subspan(position), larger.items() + position + 1);
    return Value::temporary(&larger);
}

Value withElement(Value set, Value element) {
    const std::span<const Value> elements = set.items();
    if (const std::optional<SetBits::Place> place = placeByBits(set, element))
        return place->isThere ? set : withElementAt(elements, place->index, place->element);
    constexpr std::size_t shortSet = 48;
    if (element.isStable() && elements.size() <= shortSet && std::ranges::find(elements, element) != elements.end())
        return set;
    std::size_t low = 0;
    for (std::size_t high = elements.size(); low < high;) {
        const std::size_t middle = (low + high) / 2;
        const int order = compareElements(element, elements[middle]);
        if (order == 0)
            return set;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return withElementAt(elements, low, element);
}

Value merge(Value left, Value right) {
    if (left.size() < right.size())
        std::swap(left, right);
    if (right.size() <= 1)
        return right.size() == 0 ? left : withElement(left, right.items()[0]);
    std::span<const Value> first = left.items();
    std::span<const Value> second = right.items();
    ValueList merged(first.size() + second.size());
    while (!first.empty() && !second.empty()) {
        const int order = compareElements(first.front(), second.front());
        merged.add(order <= 0 ? first.front() : second.front());
        first = first.subspan(order <= 0 ? 1 : 0);
        second = second.subspan(order >= 0 ? 1 : 0);
    }
    merged.addAll(first);
    merged.addAll(second);
    return merged.size() == left.size() ? left : merged.toSortedSet();
}

} // namespace

Value setWith(Value set, Value element) {
    return set.is(Shape::Set) ? withElement(set, element) : setUnion(set, makeSet({&element, 1}));
}

Value setWithout(Value set, Value element) {
    return set.is(Shape::Set) ? withoutElement(set, element) : setDifference(set, makeSet({&element, 1}));
}

void expectSet(Value value) {
    if (value.kind() != ValueKind::Set)
        failExpected("a set", value);
}

Value makeSet(std::span<const Value> elements) {
    ValueList list(elements.size());
    list.addAll(elements);
    return list.toSet();
}

Value makeRange(std::int64_t lowest, std::int64_t highest) {
    return lowest > highest ? makeSet({}) : makeSymbolicSet(Shape::Range, {makeInteger(lowest), makeInteger(highest)});
}

Value makeSymbolicSet(Shape shape, std::initializer_list<Value> operands) {
    Object& set = allocateObject(shape, operands.size());
    std::ranges::copy(operands, set.items());
    return Value::temporary(&set);
}

Value makeSubsets(Value base) {
    expectSet(base);
    return makeSymbolicSet(Shape::Subsets, {base});
}

Value makeSubsetsOfSize(Value base, std::int64_t size) {
    const Value elements = explicitSet(base);
    if (size < 0 || static_cast<std::size_t>(size) > elements.size())
        return makeSet({});
    return makeSymbolicSet(Shape::SubsetsOfSize, {elements, Value::small(size)});
}

Value setUnion(Value left, Value right) {
    const Value first = ifCheaplyExplicit(left);
    const Value second = ifCheaplyExplicit(right);
    return first && second ? merge(first, second) : makeSymbolicSet(Shape::Union, {left, right});
}

Value setIntersection(Value left, Value right) {
    const Value first = ifCheaplyExplicit(left);
    const Value second = ifCheaplyExplicit(right);
    if (first && (!second || first.size() <= second.size()))
        return select(first, right, true);
    return second ? select(second, left, true) : makeSymbolicSet(Shape::Intersection, {left, right});
}

Value setDifference(Value left, Value right) {
    const Value first = ifCheaplyExplicit(left);
    if (!right.is(Shape::Set))
        expectSet(right);
    else if (first && right.size() == 1)
        return withoutElement(first, right.items()[0]);
    return first ? select(first, right, false) : makeSymbolicSet(Shape::Difference, {left, right});
}

Value unionOfSets(Value sets) {
    ValueList members(0);
    members.addAll((sets.isSequence() ? sets : explicitSet(sets)).items());
    std::size_t total = 0;
    for (Value& member : members.items()) {
        const Value listed = ifCheaplyExplicit(member);
        if (!listed) {
            std::ranges::for_each(members.items(), expectSet);
            return makeSymbolicSet(Shape::UnionOfSets, {members.toTuple()});
        }
        member = listed;
        total += listed.size();
    }
    if (members.size() <= 2 && members.size() > 0)
        return members.size() == 1 ? members.items()[0] : merge(members.items()[0], members.items()[1]);
    ValueList elements(total);
    for (const Value member : members.items())
        elements.addAll(member.items());
    return elements.toSet();
}

} // namespace tlastep::value
