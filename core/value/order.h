// Equality and TLC's order: integers by value; sets by size, then by element; functions by size, domain, then values;
// strings and model values by first appearance; an untyped model value before other kinds. CHOOSE takes the first match
// in this order, and real specs depend on it.
//
// Comparing unlike kinds throws a Failure under a strict Workspace. Otherwise they are unequal and go by ValueKind.
#pragma once

#include "core/value/value.h"

namespace tlastep::value {

int compareInDepth(Value left, Value right);
bool equalInDepth(Value left, Value right);

/// Two immediates of one kind, whose words are in the same order as they are.
inline bool areLikeImmediates(Value left, Value right) {
    return left.tag() == right.tag() && !left.isObject() && left.tag() != Value::Tag::TypedModelValue;
}

/// Negative, zero or positive.
inline int compare(Value left, Value right) {
    if (left == right)
        return 0;
    if (areLikeImmediates(left, right))
        return static_cast<std::int64_t>(left.word()) < static_cast<std::int64_t>(right.word()) ? -1 : 1;
    return compareInDepth(left, right);
}

/// For searching and merging sets: two tuples, or two records with the same fields, mostly differ first in an
/// immediate.
inline int compareElements(Value left, Value right) {
    if (!left.isObject() || !right.isObject() || left == right)
        return compare(left, right);
    const Object& first = left.object();
    const Object& second = right.object();
    if (first.shape != second.shape || first.shape > Shape::Function)
        return compareInDepth(left, right);
    if (first.size != second.size)
        return first.size < second.size ? -1 : 1;
    if (first.shape == Shape::Function && first.domain() != second.domain())
        return compareInDepth(left, right);
    for (std::size_t index = 0; index < first.size; ++index) {
        if (const int order = compare(first[index], second[index]))
            return order;
    }
    return 0;
}

inline bool equal(Value left, Value right) {
    return left == right || (!areLikeImmediates(left, right) && equalInDepth(left, right));
}

/// The order for people, among explicit values: as compare(), but text goes alphabetically and nothing is an error.
int compareForDisplay(Value left, Value right);

/// The positions of an explicit set's elements or function's keys, in the order for people.
std::vector<std::size_t> displayOrder(Value collection);

} // namespace tlastep::value
