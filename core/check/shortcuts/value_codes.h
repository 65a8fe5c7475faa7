// Short numbers for the few values that the slots of one variable hold, in the order of their first appearance. Any
// thread may ask. Which number a value gets depends on timing, and shows nowhere.
#pragma once

#include "core/value/store.h"

#include <atomic>
#include <mutex>
#include <optional>

namespace tlastep::check {

class ValueCodes {
public:
    explicit ValueCodes(unsigned bits) : shift_(31 - bits), ids_(std::size_t{1} << bits), index_(2 * ids_.size()) {}

    value::ValueId idOf(std::uint32_t code) const { return ids_[code]; }
    /// None when the codes have run out.
    std::optional<std::uint32_t> codeOf(value::ValueId id) {
        if (const std::uint64_t entry = entryFor(id).load(std::memory_order_acquire); holds(entry, id))
            return codeIn(entry);
        const std::lock_guard lock(mutex_);
        std::atomic<std::uint64_t>& entry = entryFor(id);
        if (entry.load() == 0) {
            if (count_ == ids_.size())
                return {};
            ids_[count_] = id;
            entry.store(std::uint64_t{id} << 32U | ++count_);
        }
        return codeIn(entry.load());
    }

private:
    // An entry is an id over its code plus one.
    static bool holds(std::uint64_t entry, value::ValueId id) { return entry != 0 && entry >> 32U == id; }
    static std::uint32_t codeIn(std::uint64_t entry) { return static_cast<std::uint32_t>(entry) - 1; }

    std::atomic<std::uint64_t>& entryFor(value::ValueId id) {
        for (std::size_t at = id * 0x9E3779B1U >> shift_;; at = (at + 1) & (index_.size() - 1)) {
            if (const std::uint64_t entry = index_[at].load(std::memory_order_acquire); entry == 0 || holds(entry, id))
                return index_[at];
        }
    }

    unsigned shift_;
    std::vector<value::ValueId> ids_;
    std::vector<std::atomic<std::uint64_t>> index_;
    std::mutex mutex_;
    std::uint32_t count_ = 0;
};

} // namespace tlastep::check
