// Stretches of a text, of which any two are apart or one holds the other, for finding those around a place.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace tlastep::pluscal {

/// An Item has `begin` and `end`.
template <class Item>
class Nest {
public:
    Nest() = default;
    /// Of two with the same ends, the earlier holds the later.
    explicit Nest(std::vector<Item> items) : items_(std::move(items)) {
        std::ranges::stable_sort(items_, [](const Item& one, const Item& other) {
            return one.begin != other.begin ? one.begin < other.begin : one.end > other.end;
        });
        parents_.reserve(items_.size());
        for (const Item& item : items_)
            parents_.push_back(outward(parents_.empty() ? nullptr : &item - 1, item.end));
    }
    Nest(const Nest&) = delete;
    Nest& operator=(const Nest&) = delete;

    /// Null if none holds that stretch.
    const Item* innermost(std::uint32_t begin, std::uint32_t end) const {
        const auto after = std::ranges::upper_bound(items_, begin, {}, &Item::begin);
        return outward(after == items_.begin() ? nullptr : &after[-1], end);
    }
    const Item* around(const Item* item) const { return parents_[static_cast<std::size_t>(item - items_.data())]; }

private:
    const Item* outward(const Item* item, std::uint32_t end) const {
        while (item && item->end < end)
            item = around(item);
        return item;
    }

    std::vector<Item> items_;
    std::vector<const Item*> parents_;
};

} // namespace tlastep::pluscal
