// Operations on functions, which tuples, sequences and records all are. A function with the domain 1..n is always a
// Tuple, so one graph has one representation. All need a Workspace, and throw a Failure for an operand of another kind.
#pragma once

#include "core/value/sets.h"

namespace tlastep::value {

Value makeTuple(std::span<const Value> values);
inline Value makeTuple(std::initializer_list<Value> values) {
    return makeTuple(std::span(values.begin(), values.size()));
}

/// A function on an explicit set, whose values are still to be written in the order of that set.
Object& allocateFunction(Value domain);

/// From pairs in any order. Of two pairs with one key, the first counts.
Value makeFunction(std::vector<std::pair<Value, Value>> pairs);

Value domainOf(Value function);
/// The position of `key` among an explicit function's items, or `notFound`.
std::size_t findKey(const Object& function, Value key);
/// No value when `key` is outside the domain.
Value tryApply(Value function, Value key);
Value applyFunction(Value function, Value key);
/// The function with another value at `key`, which must be in its domain.
Value withValueAt(Value function, Value key, Value value);
/// A copy of an explicit function, to be changed before anyone else sees it.
Object& copyFunction(const Object& function);

Value expandFunction(Value function);
inline Value explicitFunction(Value function) {
    return function.is(Shape::Tuple) || function.is(Shape::Function) ? function : expandFunction(function);
}

/// The elements of a sequence.
std::span<const Value> sequenceOf(Value value);

/// With every symbolic set and lazy function inside it expanded, as far as they have at most `limit` elements.
/// A long range stays one, being shorter and clearer that way.
Value expandUpTo(Value value, std::uint64_t limit);

} // namespace tlastep::value
