// Operations on sets. Explicit sets give explicit results; anything else stays symbolic, where membership never
// enumerates and iteration streams. All need a Workspace, and throw a Failure for an operand that is no set.
#pragma once

#include "core/base/function_ref.h"
#include "core/value/list.h"

#include <initializer_list>
#include <string>

namespace tlastep::value {

Value makeSet(std::span<const Value> elements);
Value makeRange(std::int64_t lowest, std::int64_t highest);
/// A symbolic set with the items that Shape lists.
Value makeSymbolicSet(Shape shape, std::initializer_list<Value> operands = {});
Value makeSubsets(Value base);
Value makeSubsetsOfSize(Value base, std::int64_t size);
void expectSet(Value value);

Value setUnion(Value left, Value right);
Value setIntersection(Value left, Value right);
Value setDifference(Value left, Value right);
/// `set \cup {element}` and `set \ {element}`.
Value setWith(Value set, Value element);
Value setWithout(Value set, Value element);
/// `sets` is a set or a tuple.
Value unionOfSets(Value sets);

inline constexpr std::size_t notFound = static_cast<std::size_t>(-1);
/// The position of `element` in an explicit set, or `notFound`.
std::size_t findElement(const Object& set, Value element);
bool contains(Value set, Value element);
bool isSubset(Value left, Value right);

/// Whether the elements can be listed, given time.
bool isEnumerable(Value set);
void expectEnumerable(Value set);
/// Whether its structure shows that the set is infinite. A filter of `Nat` is neither this nor enumerable.
bool isSurelyInfinite(Value set);
/// Whether two such sets are equal only if they are built alike, from equal parts.
bool hasCanonicalForm(Value set);
/// `the set Nat, which is infinite`, for a set that is not enumerable.
std::string describeUnlistable(Value set);
/// Throws a limit Failure if going through all of a set would take too long to be worth starting.
void checkScanLength(Value set);
/// No more elements than this, counted without enumerating; the largest value stands for infinity too.
std::uint64_t sizeBound(Value set);
std::int64_t cardinality(Value set);

/// What a visitor says of an element and of the temporaries that it built for it.
enum class Turn { Keep, Drop, Stop };

/// Visits the elements in order, and returns false if `visit` stopped. A set whose elements are dropped may be larger
/// than memory.
bool forEachElement(Value set, FunctionRef<Turn(Value)> visit);

Value expandSet(Value set);
inline Value explicitSet(Value set) {
    return set.is(Shape::Set) ? set : expandSet(set);
}

} // namespace tlastep::value
