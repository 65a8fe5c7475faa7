// A hash set of immutable entries that only grows, and that owns their memory. Nearly every use is a look-up that hits,
// so finding takes no lock and writes nothing; adding locks one of a few shards. A table that has been outgrown stays
// allocated, because a reader may still be in it.
//
// An entry has a member `hash`, in which the index keeps the low 32 bits of its hash.
#pragma once

#include "core/base/assertion.h"
#include "core/platform/block.h"
#include "core/platform/region.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

namespace tlastep::base {

template <class Entry>
class ConcurrentIndex {
public:
    /// The entries go into `region`, if there is one.
    explicit ConcurrentIndex(platform::Region* region = nullptr) : region_(region) {}

    template <class Matches>
    const Entry* find(std::uint64_t hash, const Matches& matches) const {
        const std::uintptr_t table = tables_[shardOf(hash)].load(std::memory_order_acquire);
        if (table == 0)
            return nullptr;
        const Slot* slots = slotsOf(table);
        const std::size_t mask = maskOf(table);
        for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
            const std::uint64_t slot = slots[at].load(std::memory_order_acquire);
            if (slot == 0)
                return nullptr;
            if (((slot ^ hash) & tagMask) == 0 && matches(*entryOf(slot)))
                return entryOf(slot);
        }
    }

    /// Unless another thread has just added a match, `build` fills `bytes` of fresh memory.
    template <class Matches, class Build>
    const Entry* add(std::uint64_t hash, const Matches& matches, std::size_t bytes, const Build& build) {
        TLASTEP_ASSERT(bytes % alignof(Entry) == 0, "an entry leaves the next one aligned");
        Shard& shard = shards_[shardOf(hash)];
        const std::lock_guard lock(shard.mutex);
        if (const Entry* found = find(hash, matches))
            return found;
        std::atomic<std::uintptr_t>& table = tables_[shardOf(hash)];
        if (2 * ++shard.count > maskOf(table.load(std::memory_order_relaxed)))
            grow(shard, table);
        auto* entry = static_cast<Entry*>(allocate(shard, bytes));
        TLASTEP_ASSERT((reinterpret_cast<std::uintptr_t>(entry) & tagMask) == 0, "an address leaves room for the tag");
        build(*entry);
        TLASTEP_ASSERT(matches(*entry), "an entry is found by what it was added for");
        entry->hash = static_cast<std::uint32_t>(hash);
        place(table.load(std::memory_order_relaxed), (hash & tagMask) | reinterpret_cast<std::uintptr_t>(entry));
        return entry;
    }

    std::size_t bytesUsed() const { return bytes_.load(std::memory_order_relaxed); }

private:
    // A slot is an entry's address under the top bits of its hash. A table is its address under the log of its size.
    using Slot = std::atomic<std::uint64_t>;
    static constexpr unsigned addressBits = 48;
    static constexpr std::uint64_t tagMask = ~std::uint64_t{0} << addressBits;
    static constexpr std::size_t shardCount = 8;
    static constexpr std::size_t smallestPool = 1024;
    static constexpr std::size_t largestPool = std::size_t{2} << 20U;

    struct alignas(64) Shard {
        std::mutex mutex;
        std::size_t count = 0;
        std::byte* free = nullptr;
        std::size_t freeBytes = 0;
        std::size_t pooledBytes = 0;
        std::vector<platform::Block> blocks;
    };

    static std::size_t shardOf(std::uint64_t hash) { return (hash >> 32U) % shardCount; }
    static const Entry* entryOf(std::uint64_t slot) { return reinterpret_cast<const Entry*>(slot & ~tagMask); }
    static Slot* slotsOf(std::uintptr_t table) { return reinterpret_cast<Slot*>(table & ~tagMask); }
    static std::size_t maskOf(std::uintptr_t table) { return (std::size_t{1} << (table >> addressBits)) - 1; }

    static void place(std::uintptr_t table, std::uint64_t slot) {
        std::size_t at = entryOf(slot)->hash & maskOf(table);
        while (slotsOf(table)[at].load(std::memory_order_relaxed) != 0)
            at = (at + 1) & maskOf(table);
        slotsOf(table)[at].store(slot, std::memory_order_release);
    }

    std::byte* addBlock(Shard& shard, std::size_t bytes) {
        bytes_.fetch_add(bytes, std::memory_order_relaxed);
        return shard.blocks.emplace_back(bytes).template as<std::byte>();
    }

    void* allocate(Shard& shard, std::size_t bytes) {
        if (bytes > shard.freeBytes) {
            // Each shard leaves most of a pool unused, so a pool is a small share of what is in use already.
            const std::size_t pool = std::clamp(std::bit_floor(shard.pooledBytes / 4), smallestPool, largestPool);
            const std::size_t size = std::max(bytes, pool);
            shard.pooledBytes += size;
            if (region_)
                bytes_.fetch_add(size, std::memory_order_relaxed);
            shard.free = region_ ? region_->take(size) : addBlock(shard, size);
            shard.freeBytes = size;
        }
        shard.freeBytes -= bytes;
        return std::exchange(shard.free, shard.free + bytes);
    }

    void grow(Shard& shard, std::atomic<std::uintptr_t>& table) {
        const std::uintptr_t old = table.load(std::memory_order_relaxed);
        const std::uintptr_t sizeLog = old == 0 ? 4 : (old >> addressBits) + 1;
        const std::uintptr_t fresh =
            sizeLog << addressBits | reinterpret_cast<std::uintptr_t>(addBlock(shard, sizeof(Slot) << sizeLog));
        TLASTEP_ASSERT_ALWAYS(fresh >> addressBits == sizeLog, "a table's address leaves room for its size");
        for (std::size_t at = 0; old != 0 && at <= maskOf(old); ++at) {
            __builtin_prefetch(entryOf(slotsOf(old)[(at + 16) & maskOf(old)].load(std::memory_order_relaxed)));
            if (const std::uint64_t slot = slotsOf(old)[at].load(std::memory_order_relaxed))
                place(fresh, slot);
        }
        table.store(fresh, std::memory_order_release);
    }

    alignas(64) std::array<std::atomic<std::uintptr_t>, shardCount> tables_{};
    std::array<Shard, shardCount> shards_;
    alignas(64) std::atomic<std::size_t> bytes_ = 0;
    platform::Region* region_;
};

} // namespace tlastep::base
