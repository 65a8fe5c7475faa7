// What the structure of a set that cannot be listed proves about it. Where it proves nothing, an operation must refuse.
#include "core/platform/phrase.h"
#include "core/value/print.h"
#include "core/value/sets.h"
#include "core/value/workspace.h"

#include <algorithm>

namespace tlastep::value {

namespace {

bool surelyHas(std::size_t count, Value set) {
    if (!isEnumerable(set))
        return isSurelyInfinite(set);
    return !forEachElement(set, [&count](Value) { return --count == 0 ? Turn::Stop : Turn::Drop; });
}

bool surelyHasElement(Value set) {
    return set.is(Shape::Subsets) || set.is(Shape::Sequences) || surelyHas(1, set);
}

} // namespace

bool isSurelyInfinite(Value set) {
    if (isEnumerable(set))
        return false;
    const Object& parts = set.object();
    switch (parts.shape) {
    case Shape::Naturals:
    case Shape::Integers:
    case Shape::Strings:
    case Shape::Everything:
        return true;
    case Shape::Sequences:
        return surelyHasElement(parts[0]);
    case Shape::Subsets:
    case Shape::Union:
        return std::ranges::any_of(set.items(), isSurelyInfinite);
    case Shape::UnionOfSets:
        return std::ranges::any_of(parts[0].items(), isSurelyInfinite);
    case Shape::Difference:
        return isSurelyInfinite(parts[0]) && isEnumerable(parts[1]);
    case Shape::FunctionSet:
        return (isSurelyInfinite(parts[1]) && surelyHasElement(parts[0])) ||
               (isSurelyInfinite(parts[0]) && surelyHas(2, parts[1]));
    case Shape::Product:
        return std::ranges::any_of(parts[0].items(), isSurelyInfinite) &&
               std::ranges::all_of(parts[0].items(), surelyHasElement);
    default:
        return false;
    }
}

bool hasCanonicalForm(Value set) {
    if (isEnumerable(set))
        return true;
    const Shape shape = set.object().shape;
    return shape < Shape::Union && isSurelyInfinite(set) &&
           std::ranges::all_of((shape == Shape::Product ? set.object()[0] : set).items(), hasCanonicalForm);
}

std::string describeUnlistable(Value set) {
    return isSurelyInfinite(set) ? phrase("{}, which is infinite", describe(set))
                                 : phrase("{}, which is built from an infinite set", describe(set));
}

} // namespace tlastep::value
