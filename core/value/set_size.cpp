// How large a set is, from its structure.
#include "core/base/limits.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/print.h"
#include "core/value/sets.h"

#include <limits>
#include <numeric>

namespace tlastep::value {

namespace {

constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max();

std::uint64_t plus(std::uint64_t left, std::uint64_t right) {
    return __builtin_add_overflow(left, right, &left) ? unbounded : left;
}

std::uint64_t times(std::uint64_t left, std::uint64_t right) {
    return __builtin_mul_overflow(left, right, &left) ? unbounded : left;
}

std::uint64_t power(std::uint64_t base, std::uint64_t exponent) {
    std::uint64_t result = 1;
    for (std::uint64_t turn = 0; turn < std::min<std::uint64_t>(exponent, 64); ++turn)
        result = times(result, base);
    return result;
}

std::uint64_t binomial(std::uint64_t all, std::uint64_t some) {
    std::uint64_t ways = 1;
    for (std::uint64_t taken = 1; taken <= std::min(some, all - some) && ways != unbounded; ++taken) {
        // Dividing first keeps the product from overflowing before the result does.
        const std::uint64_t shared = std::gcd(ways, taken);
        ways = times(ways / shared, (all + 1 - taken) / (taken / shared));
    }
    return ways;
}

/// The size of the sets whose size follows from their parts', given how to size a part.
template <class SizeOf>
std::uint64_t sizeFromParts(const Object& set, const SizeOf& sizeOf) {
    switch (set.shape) {
    case Shape::Set:
        return set.size;
    case Shape::Range:
        return plus(static_cast<std::uint64_t>(set[1].asInteger()) - static_cast<std::uint64_t>(set[0].asInteger()), 1);
    case Shape::Subsets:
        return power(2, sizeOf(set[0]));
    case Shape::SubsetsOfSize:
        return binomial(set[0].size(), static_cast<std::uint64_t>(set[1].asSmall()));
    case Shape::FunctionSet:
        return sizeBound(set[0]) == 0 ? 1 : power(sizeOf(set[1]), sizeOf(set[0]));
    default:
        std::uint64_t product = 1;
        for (const Value factor : set[0].items())
            product = times(product, sizeOf(factor));
        return product;
    }
}

bool isSizedByParts(Shape shape) {
    return shape == Shape::Set || (shape >= Shape::Range && shape <= Shape::Product);
}

std::uint64_t exactSize(Value set) {
    if (sizeBound(set) == 0)
        return 0;
    if (isSizedByParts(set.object().shape))
        return sizeFromParts(set.object(), exactSize);
    checkScanLength(set);
    std::uint64_t count = 0;
    forEachElement(set, [&count](Value) {
        ++count;
        return Turn::Drop;
    });
    return count;
}

} // namespace

std::uint64_t sizeBound(Value set) {
    expectSet(set);
    Workspace::current().checkStack();
    const Object& parts = set.object();
    // With no values to take there is still one function, if the domain should turn out to be empty.
    if (parts.shape == Shape::FunctionSet && !parts[0].is(Shape::Set) && !parts[0].is(Shape::Range))
        return std::max<std::uint64_t>(sizeFromParts(parts, sizeBound), 1);
    if (isSizedByParts(parts.shape))
        return sizeFromParts(parts, sizeBound);
    switch (parts.shape) {
    case Shape::Sequences:
        return sizeBound(parts[0]) == 0 ? 1 : unbounded;
    case Shape::Union:
        return plus(sizeBound(parts[0]), sizeBound(parts[1]));
    case Shape::Intersection:
        return std::min(sizeBound(parts[0]), sizeBound(parts[1]));
    case Shape::Difference:
    case Shape::Filter:
        return sizeBound(parts[0]);
    case Shape::UnionOfSets: {
        std::uint64_t sum = 0;
        for (const Value member : parts[0].items())
            sum = plus(sum, sizeBound(member));
        return sum;
    }
    default:
        return unbounded;
    }
}

bool isEnumerable(Value set) {
    if (set.is(Shape::Set) || sizeBound(set) != unbounded)
        return true;
    const Object& parts = set.object();
    switch (parts.shape) {
    case Shape::Range:
    case Shape::SubsetsOfSize:
        return true;
    case Shape::Subsets:
    case Shape::Difference:
    case Shape::Filter:
        return isEnumerable(parts[0]);
    case Shape::FunctionSet:
    case Shape::Union:
        return isEnumerable(parts[0]) && isEnumerable(parts[1]);
    case Shape::Intersection:
        return isEnumerable(parts[0]) || isEnumerable(parts[1]);
    case Shape::Product:
    case Shape::UnionOfSets:
        return std::ranges::all_of(parts[0].items(), isEnumerable);
    default:
        return false;
    }
}

void checkScanLength(Value set) {
    if (sizeBound(set) > limits::scanned)
        throw Failure(Fault::Limit, phrase("listing {} means looking at more than the limit of {} elements",
                                           describe(set), limits::scanned));
}

std::int64_t cardinality(Value set) {
    if (set.is(Shape::Set))
        return static_cast<std::int64_t>(set.size());
    if (!isEnumerable(set))
        throw Failure(Fault::Evaluation, phrase("cannot count the elements of {}", describeUnlistable(set)));
    const std::uint64_t size = exactSize(set);
    if (size > std::numeric_limits<std::int64_t>::max())
        throw Failure(Fault::Evaluation, phrase("the size of {} overflows a 64-bit integer", describe(set)));
    return static_cast<std::int64_t>(size);
}

} // namespace tlastep::value
