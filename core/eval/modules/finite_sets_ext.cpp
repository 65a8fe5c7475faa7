#include "core/eval/modules/library.h"

#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::eval {
namespace {

Value foldSet(const Call& call) {
    Value result = call[1];
    value::forEachElement(call[2], [&](Value element) {
        result = call.invoke(0, {element, result});
        return result.isStable() ? value::Turn::Drop : value::Turn::Keep;
    });
    return result;
}

Value extreme(Value set, bool greatest) {
    // A Range holds its two ends, and an explicit set is sorted.
    const std::span<const Value> ends =
        set.is(Shape::Range) && value::sizeBound(set) > 0 ? set.items() : value::explicitSet(set).items();
    if (ends.empty())
        fail(phrase("the empty set has no {}", greatest ? "Max" : "Min"));
    const std::int64_t first = value::integerOf(ends.front());
    const std::int64_t last = value::integerOf(ends.back());
    return value::makeInteger(greatest ? last : first);
}

constexpr Native finiteSetsExtTable[] = {
    {"FiniteSetsExt", "FoldSet", 3, foldSet, Purity::Costly},
    {"FiniteSetsExt", "Max", 1, [](const Call& call) { return extreme(call[0], true); }},
    {"FiniteSetsExt", "Min", 1, [](const Call& call) { return extreme(call[0], false); }},
    {"FiniteSetsExt", "kSubset", 2,
     [](const Call& call) { return value::makeSubsetsOfSize(call[1], value::integerOf(call[0])); }},
};

} // namespace

Natives finiteSetsExtNatives() {
    return finiteSetsExtTable;
}

} // namespace tlastep::eval
