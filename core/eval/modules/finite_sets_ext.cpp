#include "core/eval/modules/library.h"

#include <algorithm>
#include <numeric>

namespace tlastep {
namespace {

Value foldSet(const Call& call) {
    Value result = call[1];
    forEachElement(call[2], [&](Value element) {
        result = call.invoke(0, {element, result});
        return result.isStable() ? Turn::Drop : Turn::Keep;
    });
    return result;
}

Value extreme(Value set, bool greatest) {
    // A Range holds its two ends, and an explicit set is sorted.
    const std::span<const Value> ends =
        set.is(Shape::Range) && sizeBound(set) > 0 ? set.items() : explicitSet(set).items();
    if (ends.empty())
        fail(std::string("the empty set has no ") + (greatest ? "Max" : "Min"));
    const std::int64_t first = integerOf(ends.front());
    const std::int64_t last = integerOf(ends.back());
    return makeInteger(greatest ? last : first);
}

/// Saturates well above any count that could be built.
std::uint64_t binomial(std::uint64_t all, std::uint64_t some) {
    std::uint64_t ways = 1;
    for (std::uint64_t i = 1; i <= std::min(some, all - some) && ways <= UINT32_MAX; ++i)
        ways = ways * (all + 1 - i) / i;
    return ways;
}

Value subsetsOfSize(const Call& call) {
    const std::int64_t wanted = integerOf(call[0]);
    const std::span<const Value> elements = explicitSet(call[1]).items();
    const auto size = static_cast<std::size_t>(wanted);
    if (wanted < 0 || size > elements.size())
        return makeSet({});
    ValueList subsets(binomial(elements.size(), size));
    std::vector<std::size_t> picked(size);
    std::iota(picked.begin(), picked.end(), 0);
    while (true) {
        call.context.workspace.poll();
        ValueList subset(size);
        for (const std::size_t index : picked)
            subset.add(elements[index]);
        subsets.add(subset.toSortedSet());
        // The last pick that can move on does, and those after it follow it closely.
        std::size_t movable = size;
        while (movable > 0 && picked[movable - 1] == elements.size() - size + movable - 1)
            --movable;
        if (movable == 0)
            return subsets.toSortedSet();
        std::iota(picked.begin() + static_cast<std::ptrdiff_t>(movable - 1), picked.end(), picked[movable - 1] + 1);
    }
}

constexpr Native natives[] = {
    {"FiniteSetsExt", "FoldSet", 3, foldSet, Purity::Costly},
    {"FiniteSetsExt", "Max", 1, [](const Call& call) { return extreme(call[0], true); }},
    {"FiniteSetsExt", "Min", 1, [](const Call& call) { return extreme(call[0], false); }},
    {"FiniteSetsExt", "kSubset", 2, subsetsOfSize, Purity::Costly},
};

} // namespace

Natives finiteSetsExtNatives() {
    return natives;
}

} // namespace tlastep
