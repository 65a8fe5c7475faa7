#include "core/value/order.h"

#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/functions.h"
#include "core/value/print.h"

#include <numeric>

namespace tlastep::value {

namespace {

template <class Ordered>
int orderOf(const Ordered& left, const Ordered& right) {
    return static_cast<int>(right < left) - static_cast<int>(left < right);
}

void refuseIfStrict(Value left, Value right, bool typesDiffer = false) {
    const Workspace* workspace = Workspace::currentIfAny();
    if (workspace && workspace->strict)
        throw Failure(Fault::Evaluation, typesDiffer
                                             ? phrase("cannot compare {} with {}: they have different types",
                                                      describe(left), describe(right))
                                             : phrase("cannot compare {} with {}", describe(left), describe(right)));
}

bool isExplicitCollection(Value value) {
    return value.isObject() && value.object().shape <= Shape::Function;
}

template <class Compare>
int compareItems(std::span<const Value> left, std::span<const Value> right, const Compare& compareTwo) {
    for (std::size_t index = 0; index < left.size(); ++index) {
        if (left[index] == right[index])
            continue;
        if (const int order = compareTwo(left[index], right[index]))
            return order;
    }
    return 0;
}

int compareExplicit(Value left, Value right) {
    if (left.size() != right.size())
        return orderOf(left.size(), right.size());
    const Object& first = left.object();
    const Object& second = right.object();
    const bool sameKeys =
        first.shape == second.shape && (first.shape != Shape::Function || first.domain() == second.domain());
    for (std::size_t index = 0; !sameKeys && index < first.size; ++index) {
        if (const int order = compare(left.keyAt(index), right.keyAt(index)))
            return order;
    }
    return compareItems(left.items(), right.items(), [](Value one, Value other) { return compare(one, other); });
}

bool isNamedInfiniteSet(Value set) {
    return set.object().shape >= Shape::Sequences && set.object().shape <= Shape::Everything;
}

[[noreturn]] void failUndecided(Value left, Value right) {
    throw Failure(Fault::Evaluation, phrase("cannot decide whether {} equals {}: an infinite set cannot be enumerated",
                                            describe(left), describe(right)));
}

/// Infinite sets go after finite ones, and then by how they are built. That is an order only among the sets that can
/// be built in just one way, so any other has no place in it unless it meets its twin.
int compareInfiniteSets(Value left, Value right) {
    const Shape first = left.object().shape;
    const Shape second = right.object().shape;
    if (isEnumerable(left) != isEnumerable(right)) {
        if (!isSurelyInfinite(isEnumerable(left) ? right : left))
            failUndecided(left, right);
        return isEnumerable(left) ? -1 : 1;
    }
    // [1..2 -> Nat] is Nat \X Nat.
    const bool mayBeAlike = std::min(first, second) == Shape::FunctionSet && std::max(first, second) == Shape::Product;
    if (first == Shape::Filter || mayBeAlike)
        failUndecided(left, right);
    const int order = first != second ? orderOf(first, second) : compareItems(left.items(), right.items(), compare);
    if (order != 0 && !(hasCanonicalForm(left) && hasCanonicalForm(right)))
        failUndecided(left, right);
    return order;
}

bool hasExactSizeBound(Value set) {
    const Shape shape = set.object().shape;
    if (shape == Shape::Set || shape == Shape::Range || shape == Shape::SubsetsOfSize)
        return true;
    if (shape == Shape::Product)
        return std::ranges::all_of(set.object()[0].items(), hasExactSizeBound);
    // See sizeBound() for a set of functions with an empty range.
    if (shape == Shape::FunctionSet && sizeBound(set.object()[1]) == 0)
        return false;
    return (shape == Shape::Subsets || shape == Shape::FunctionSet) &&
           std::ranges::all_of(set.items(), hasExactSizeBound);
}

int compareSets(Value left, Value right) {
    if (!isEnumerable(left) || !isEnumerable(right))
        return compareInfiniteSets(left, right);
    if (hasExactSizeBound(left) && hasExactSizeBound(right)) {
        const std::uint64_t size = sizeBound(left);
        if (size != sizeBound(right) || size == 0)
            return orderOf(size, sizeBound(right));
        if (left.is(Shape::Range) && right.is(Shape::Range))
            return compare(left.object()[0], right.object()[0]);
    }
    const Value first = explicitSet(left);
    return compareExplicit(first, explicitSet(right));
}

int compareModelValues(Value left, Value right) {
    const auto isTyped = [](Value value) { return value.tag() == Value::Tag::TypedModelValue; };
    if (isTyped(left) && isTyped(right) && left.text().front() != right.text().front())
        refuseIfStrict(left, right, /*typesDiffer=*/true);
    return orderOf(left.rank(), right.rank());
}

int compareUnlike(Value left, Value right) {
    if (left.tag() != Value::Tag::ModelValue && right.tag() != Value::Tag::ModelValue)
        refuseIfStrict(left, right);
    return orderOf(left.kind(), right.kind());
}

} // namespace

int compareInDepth(Value left, Value right) {
    if (const Workspace* workspace = Workspace::currentIfAny())
        workspace->checkStack();
    if (isExplicitCollection(left) && isExplicitCollection(right) && left.is(Shape::Set) == right.is(Shape::Set))
        return compareExplicit(left, right);
    if (left.kind() != right.kind())
        return compareUnlike(left, right);
    switch (left.kind()) {
    case ValueKind::ModelValue:
        return compareModelValues(left, right);
    case ValueKind::Integer:
        return orderOf(left.asInteger(), right.asInteger());
    case ValueKind::Set:
        return compareSets(left, right);
    default:
        const Value first = explicitFunction(left);
        return compareExplicit(first, explicitFunction(right));
    }
}

bool equalInDepth(Value left, Value right) {
    if (compareInDepth(left, right) == 0)
        return true;
    if (isExplicitCollection(left) && isExplicitCollection(right))
        return false;
    // Two sets that are written differently may still be one set, and only finite ones can be told apart.
    const bool undecided = left.kind() == ValueKind::Set && right.kind() == ValueKind::Set &&
                           !(isEnumerable(left) && isEnumerable(right)) &&
                           !(isNamedInfiniteSet(left) && isNamedInfiniteSet(right));
    if (undecided)
        failUndecided(left, right);
    return false;
}

int compareForDisplay(Value left, Value right) {
    if (left == right)
        return 0;
    if (left.kind() != right.kind())
        return orderOf(left.kind(), right.kind());
    if (left.isString() || left.isModelValue())
        return orderOf(left.text(), right.text());
    if (left.isBoolean())
        return orderOf(left.asBoolean(), right.asBoolean());
    if (left.kind() == ValueKind::Integer)
        return orderOf(left.asInteger(), right.asInteger());
    if (!isExplicitCollection(left) || !isExplicitCollection(right))
        return orderOf(toText(left), toText(right));
    if (left.size() != right.size())
        return orderOf(left.size(), right.size());
    const std::vector<std::size_t> first = displayOrder(left);
    const std::vector<std::size_t> second = displayOrder(right);
    for (std::size_t index = 0; !left.is(Shape::Set) && index < first.size(); ++index) {
        if (const int order = compareForDisplay(left.keyAt(first[index]), right.keyAt(second[index])))
            return order;
    }
    for (std::size_t index = 0; index < first.size(); ++index) {
        if (const int order = compareForDisplay(left.items()[first[index]], right.items()[second[index]]))
            return order;
    }
    return 0;
}

std::vector<std::size_t> displayOrder(Value collection) {
    std::vector<std::size_t> order(collection.size());
    std::iota(order.begin(), order.end(), 0);
    if (collection.isSequence())
        return order;
    const std::span<const Value> keys = (collection.is(Shape::Set) ? collection : collection.object().domain()).items();
    const auto less = [keys](std::size_t left, std::size_t right) {
        return compareForDisplay(keys[left], keys[right]) < 0;
    };
    if (!std::ranges::is_sorted(order, less))
        std::ranges::sort(order, less);
    return order;
}

} // namespace tlastep::value
