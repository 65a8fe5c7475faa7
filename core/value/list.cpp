#include "core/value/list.h"

#include "core/base/limits.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/order.h"

namespace tlastep::value {

namespace {

/// Sorts and drops duplicates in one pass, which beats a general sort on a few elements or on sorted ones.
std::size_t insertEach(std::span<Value> values) {
    std::size_t kept = 0;
    for (const Value value : values) {
        std::size_t at = kept;
        int order = 1;
        while (at > 0 && (order = compareElements(value, values[at - 1])) < 0)
            --at;
        if (order == 0)
            continue;
        for (std::size_t moved = kept++; moved > at; --moved)
            values[moved] = values[moved - 1];
        values[at] = value;
    }
    return kept;
}

} // namespace

void checkElementCount(std::uint64_t count) {
    if (count > limits::elements)
        throw Failure(Fault::Limit,
                      phrase("this value would have more than the limit of {} elements", limits::elements));
}

void ValueList::grow() {
    checkElementCount(capacity_ + 1);
    capacity_ = std::min(std::max<std::size_t>(2 * capacity_, 8), limits::elements);
    Object& larger = allocateObject(Shape::Tuple, object_->size, capacity_ - object_->size);
    std::ranges::copy(items(), larger.items());
    object_ = &larger;
}

Value ValueList::toSet() {
    constexpr std::size_t few = 16;
    const std::span<Value> values = items();
    const auto less = [](Value left, Value right) { return compareElements(left, right) < 0; };
    if (values.size() > few && !std::ranges::is_sorted(values, less))
        std::ranges::stable_sort(values, less);
    object_->size = static_cast<std::uint32_t>(insertEach(values));
    return toSortedSet();
}

} // namespace tlastep::value
