// Membership, decided by a set's structure and never by listing it.
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/deferred.h"
#include "core/value/functions.h"
#include "core/value/order.h"
#include "core/value/scalars.h"
#include "core/value/set_bits.h"

namespace tlastep::value {

namespace {

/// Whether `element` is of the kind that `set` holds. As in TLC, only a model value may be of another.
bool hasKind(Value element, ValueKind kind, Value set) {
    if (element.kind() == kind)
        return true;
    if (element.tag() != Value::Tag::ModelValue && Workspace::current().strict)
        throw Failure(Fault::Evaluation, phrase("cannot test whether {} is in {}", describe(element), describe(set)));
    return false;
}

bool containsAll(Value set, std::span<const Value> elements) {
    return std::ranges::all_of(elements, [set](Value element) { return contains(set, element); });
}

bool containsExplicit(Value set, Value part) {
    SetBits* const bits = set.tag() == Value::Tag::Interned ? Workspace::current().setBits() : nullptr;
    if (const SetBits::Mask mask = bits ? bits->maskOf(part) : 0; mask != 0 && (mask & ~bits->foundIn(set)) == 0)
        return true;
    if (!containsAll(set, part.items()))
        return false;
    // The search may have listed more elements, and so changed the mask.
    if (const SetBits::Mask mask = bits ? bits->maskOf(part) : 0)
        bits->foundIn(set) |= mask;
    return true;
}

bool hasDomain(Value function, Value domain) {
    if (domain.is(Shape::Set) && domain.size() != function.size())
        return false;
    if (function.is(Shape::Function) && function.object().domain() == domain)
        return true;
    if (isEnumerable(domain))
        return equal(domainOf(function), domain);
    if (isSurelyInfinite(domain) || !isSubset(domainOf(function), domain))
        return false;
    throw Failure(
        {}, Fault::Evaluation,
        phrase("cannot decide whether the domain of {} is all of {}", describe(function), describeUnlistable(domain)),
        phrase("Build the set from a finite one, such as 0..10 in place of Nat."));
}

bool inProduct(Value sets, Value function) {
    if (sets.object().shape != function.object().shape || sets.size() != function.size())
        return false;
    if (!sets.isSequence() && !equal(sets.object().domain(), function.object().domain()))
        return false;
    for (std::size_t index = 0; index < sets.size(); ++index) {
        if (!contains(sets.items()[index], function.items()[index]))
            return false;
    }
    return true;
}

bool inSetOfFunctions(Value set, Value element) {
    if (!hasKind(element, ValueKind::Function, set))
        return false;
    const Object& parts = set.object();
    const Value function = explicitFunction(element);
    if (parts.shape == Shape::Product)
        return inProduct(parts[0], function);
    if (parts.shape == Shape::Sequences)
        return function.isSequence() && containsAll(parts[0], function.items());
    // Where the domain cannot be decided, a value outside the range still settles it.
    if (!parts[0].is(Shape::Set) && !isEnumerable(parts[0]) && !containsAll(parts[1], function.items()))
        return false;
    return hasDomain(function, parts[0]) && containsAll(parts[1], function.items());
}

bool inSymbolicSet(Value set, Value element) {
    const Object& parts = set.object();
    switch (parts.shape) {
    case Shape::Range:
        return (element.isSmallInteger() || hasKind(element, ValueKind::Integer, set)) &&
               parts[0].asInteger() <= element.asInteger() && element.asInteger() <= parts[1].asInteger();
    case Shape::Naturals:
        return (element.isSmallInteger() || hasKind(element, ValueKind::Integer, set)) && element.asInteger() >= 0;
    case Shape::Integers:
        return hasKind(element, ValueKind::Integer, set);
    case Shape::Strings:
        return hasKind(element, ValueKind::String, set);
    case Shape::Everything:
        return true;
    case Shape::Subsets:
        return hasKind(element, ValueKind::Set, set) && isSubset(element, parts[0]);
    case Shape::SubsetsOfSize:
        return hasKind(element, ValueKind::Set, set) && !isSurelyInfinite(element) &&
               cardinality(element) == parts[1].asSmall() && isSubset(element, parts[0]);
    case Shape::FunctionSet:
    case Shape::Product:
    case Shape::Sequences:
        return inSetOfFunctions(set, element);
    case Shape::Union:
        Workspace::current().checkStack();
        return contains(parts[0], element) || contains(parts[1], element);
    case Shape::Intersection:
        Workspace::current().checkStack();
        return contains(parts[0], element) && contains(parts[1], element);
    case Shape::Difference:
        Workspace::current().checkStack();
        return contains(parts[0], element) && !contains(parts[1], element);
    case Shape::UnionOfSets:
        return std::ranges::any_of(parts[0].items(), [element](Value member) { return contains(member, element); });
    case Shape::Filter: {
        const Deferred filter(set);
        if (filter.expansion())
            return contains(filter.expansion(), element);
        return contains(filter.domain(), element) && booleanOf(filter.rule().apply(element));
    }
    default:
        failExpected("a set", set);
    }
}

} // namespace

std::size_t findElement(const Object& set, Value element) {
    // A match of words needs no comparing, and a short scan has no branch to mispredict but the last.
    const std::size_t shortSet = element.isObject() ? 48 : 16;
    if (element.isStable() && set.size <= shortSet) {
        for (std::size_t index = 0; index < set.size; ++index) {
            if (set[index] == element)
                return index;
        }
        if (set.size == 0 || (areLikeImmediates(element, set[0]) && areLikeImmediates(element, set[set.size - 1])))
            return notFound;
    }
    for (std::size_t low = 0, high = set.size; low < high;) {
        const std::size_t middle = (low + high) / 2;
        const int order = compareElements(element, set[middle]);
        if (order == 0)
            return middle;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return notFound;
}

bool contains(Value set, Value element) {
    if (!set.isObject())
        failExpected("a set", set);
    if (set.is(Shape::Set)) {
        const std::optional<SetBits::Place> place = placeByBits(set, element);
        return place ? place->isThere : findElement(set.object(), element) != notFound;
    }
    const bool areInterned = set.tag() == Value::Tag::Interned && element.tag() == Value::Tag::Interned;
    Workspace::Membership* const known = areInterned ? Workspace::current().membershipEntry(set, element) : nullptr;
    if (known && *known == std::pair(set, element))
        return true;
    const bool isIn = inSymbolicSet(set, element);
    if (known && isIn)
        *known = {set, element};
    return isIn;
}

bool isSubset(Value left, Value right) {
    if (!right.is(Shape::Set))
        expectSet(right);
    if (left == right)
        return true;
    if (left.is(Shape::Set))
        return containsExplicit(right, left);
    expectSet(left);
    if (left.is(Shape::Range) && (right.is(Shape::Range) || right.is(Shape::Naturals) || right.is(Shape::Integers)))
        return containsAll(right, left.items());
    if (left.is(Shape::Subsets) && right.is(Shape::Subsets))
        return isSubset(left.object()[0], right.object()[0]);
    return forEachElement(left, [right](Value element) { return contains(right, element) ? Turn::Drop : Turn::Stop; });
}

} // namespace tlastep::value
