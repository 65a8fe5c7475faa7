// Streaming the elements of a symbolic set, in the order that the explicit set would have.
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/deferred.h"
#include "core/value/functions.h"
#include "core/value/scalars.h"

#include <numeric>

namespace tlastep::value {

namespace {

/// Hands elements to a visitor, and does what it says with each.
class Stream {
public:
    explicit Stream(FunctionRef<Turn(Value)> visit) : visit_(visit) {}

    bool offer(Value element) {
        Workspace::current().poll();
        const Turn turn = visit_(element);
        if (turn == Turn::Drop)
            sweep_.drop();
        else
            sweep_.keep();
        return turn != Turn::Stop;
    }

private:
    FunctionRef<Turn(Value)> visit_;
    Sweep sweep_;
};

bool streamRange(std::int64_t lowest, std::int64_t highest, Stream stream) {
    for (std::int64_t number = lowest; stream.offer(makeInteger(number)); ++number) {
        if (number == highest)
            return true;
    }
    return false;
}

bool advanceCombination(std::vector<std::size_t>& chosen, std::size_t outOf) {
    for (std::size_t at = chosen.size(); at-- > 0;) {
        if (chosen[at] + (chosen.size() - at) < outOf) {
            std::iota(chosen.begin() + static_cast<std::ptrdiff_t>(at), chosen.end(), chosen[at] + 1);
            return true;
        }
    }
    return false;
}

bool streamSubsets(Value base, std::size_t smallest, std::size_t largest, FunctionRef<Turn(Value)> visit) {
    Stream stream(visit);
    for (std::vector<std::size_t> chosen(smallest); chosen.size() <= largest; chosen.push_back(0)) {
        std::iota(chosen.begin(), chosen.end(), 0);
        do {
            Object& subset = allocateObject(Shape::Set, chosen.size());
            for (std::size_t at = 0; at < chosen.size(); ++at)
                subset[at] = base.items()[chosen[at]];
            if (!stream.offer(Value::temporary(&subset)))
                return false;
        } while (advanceCombination(chosen, base.size()));
    }
    return true;
}

/// The values that one key of a product takes. A range is not written out, since it may be very long.
struct Digit {
    explicit Digit(Value values) : set(values.is(Shape::Range) ? values : explicitSet(values)), size(sizeBound(set)) {}

    Value value() const {
        if (set.is(Shape::Set))
            return set.items()[position];
        return makeInteger(set.object()[0].asInteger() + static_cast<std::int64_t>(position));
    }

    Value set;
    std::uint64_t size;
    std::uint64_t position = 0;
};

/// `pattern` is a function with the keys that every element has.
bool streamProduct(const Object& pattern, std::vector<Digit> digits, FunctionRef<Turn(Value)> visit) {
    if (std::ranges::any_of(digits, [](const Digit& digit) { return digit.size == 0; }))
        return true;
    for (Stream stream(visit);;) {
        Object& function = copyFunction(pattern);
        for (std::size_t at = 0; at < digits.size(); ++at)
            function[at] = digits[at].value();
        if (!stream.offer(Value::temporary(&function)))
            return false;
        auto digit = digits.rbegin();
        for (; digit != digits.rend() && ++digit->position == digit->size; ++digit)
            digit->position = 0;
        if (digit == digits.rend())
            return true;
    }
}

bool streamFunctions(Value domain, Value range, FunctionRef<Turn(Value)> visit) {
    const Object& pattern = allocateFunction(domain);
    std::vector<Digit> digits;
    if (domain.size() > 0)
        digits.assign(domain.size(), Digit(range));
    return streamProduct(pattern, std::move(digits), visit);
}

template <class Test>
bool streamSelected(Value set, const Test& test, FunctionRef<Turn(Value)> visit) {
    return forEachElement(set, [&](Value element) { return test(element) ? visit(element) : Turn::Drop; });
}

Value expandUnion(std::span<const Value> members) {
    ValueList listed(members.size());
    for (const Value member : members)
        listed.add(explicitSet(member));
    return unionOfSets(listed.toTuple());
}

} // namespace

void expectEnumerable(Value set) {
    if (!isEnumerable(set))
        throw Failure(Fault::Evaluation, phrase("cannot list the elements of {}", describeUnlistable(set)));
}

bool forEachElement(Value set, FunctionRef<Turn(Value)> visit) {
    if (set.is(Shape::Set)) {
        Stream stream(visit);
        return std::ranges::all_of(set.items(), [&stream](Value element) { return stream.offer(element); });
    }
    expectEnumerable(set);
    if (sizeBound(set) == 0)
        return true;
    const Object& parts = set.object();
    switch (parts.shape) {
    case Shape::Range:
        return streamRange(parts[0].asInteger(), parts[1].asInteger(), Stream(visit));
    case Shape::Subsets: {
        const Value base = explicitSet(parts[0]);
        return streamSubsets(base, 0, base.size(), visit);
    }
    case Shape::SubsetsOfSize: {
        const auto size = static_cast<std::size_t>(parts[1].asSmall());
        return streamSubsets(parts[0], size, size, visit);
    }
    case Shape::FunctionSet:
        return streamFunctions(explicitSet(parts[0]), parts[1], visit);
    case Shape::Product:
        return streamProduct(parts[0].object(), {parts[0].items().begin(), parts[0].items().end()}, visit);
    case Shape::Sequences:
        return visit(makeTuple({})) != Turn::Stop;
    case Shape::Intersection: {
        const std::size_t listed = isEnumerable(parts[0]) && sizeBound(parts[0]) <= sizeBound(parts[1]) ? 0 : 1;
        return streamSelected(
            parts[listed], [&](Value element) { return contains(parts[1 - listed], element); }, visit);
    }
    case Shape::Difference:
        return streamSelected(
            parts[0], [&](Value element) { return !contains(parts[1], element); }, visit);
    case Shape::Filter: {
        const Deferred filter(set);
        if (filter.expansion())
            return forEachElement(filter.expansion(), visit);
        return streamSelected(
            parts[0], [&](Value element) { return booleanOf(filter.rule().apply(element)); }, visit);
    }
    default:
        return forEachElement(expandSet(set), visit);
    }
}

Value expandSet(Value set) {
    expectEnumerable(set);
    const Shape shape = set.object().shape;
    if (shape == Shape::Union || shape == Shape::UnionOfSets)
        return expandUnion((shape == Shape::Union ? set : set.object()[0]).items());
    if (shape == Shape::Filter && Deferred(set).expansion())
        return Deferred(set).expansion();
    if (shape == Shape::Range) {
        const std::uint64_t size = sizeBound(set);
        ValueList numbers(size);
        for (std::uint64_t index = 0; index < size; ++index)
            numbers.add(makeInteger(set.object()[0].asInteger() + static_cast<std::int64_t>(index)));
        return numbers.toSortedSet();
    }
    // Where the size follows from the parts, too large a set is refused before any of it is built.
    const bool sizedByParts = shape <= Shape::Product;
    constexpr std::uint64_t clearlySmall = 1U << 16U;
    if (sizedByParts && sizeBound(set) > clearlySmall)
        checkElementCount(sizeBound(set) >> 62U != 0 ? sizeBound(set) : static_cast<std::uint64_t>(cardinality(set)));
    if (!sizedByParts)
        checkScanLength(set);
    ValueList elements;
    forEachElement(set, [&elements](Value element) {
        elements.add(element);
        return Turn::Keep;
    });
    return shape == Shape::Filter ? Deferred(set).remember(elements.toSortedSet()) : elements.toSortedSet();
}

} // namespace tlastep::value
