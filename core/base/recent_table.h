// One thread's memo of entries of any length. A search meets like states close together, so a small table that starts
// afresh when it is full does nearly as well as one that keeps everything, and stays in the processor's cache.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace tlastep::base {

template <class Word>
class RecentTable {
public:
    /// So many words may be read at whatever find() gives, before it is known whose entry that is.
    static constexpr std::size_t readable = 128;
    static constexpr std::size_t longestEntry = 4096;

    void prefetch(std::uint32_t hash) const { __builtin_prefetch(&slots_[hash >> shift_]); }
    /// The entry that may have been added with this hash, or null.
    const Word* find(std::uint32_t hash) const {
        const std::uint32_t slot = slots_[hash >> shift_];
        return (slot & ~positionMask) == tagOf(hash) ? &entries_[slot & positionMask] : nullptr;
    }
    /// Room for an entry, which may push any others out.
    Word* add(std::uint32_t hash, std::size_t size) {
        if (used_ + size > capacity_) [[unlikely]]
            startAfresh();
        slots_[hash >> shift_] = tagOf(hash) | static_cast<std::uint32_t>(used_);
        return &entries_[std::exchange(used_, used_ + size)];
    }

private:
    // A slot is an entry's position under some bits of its hash, of which one is always set.
    static constexpr unsigned positionBits = 20;
    static constexpr std::uint32_t positionMask = (1U << positionBits) - 1;

    static std::uint32_t tagOf(std::uint32_t hash) { return (hash | 1U) << positionBits; }

    [[gnu::noinline]] void startAfresh() {
        constexpr std::size_t mostBytes = std::size_t{4} << 20U;
        constexpr std::size_t wordsPerSlot = 4;
        // Only a long search repays a table that is a large share of its memory.
        constexpr std::size_t quickBytes = std::size_t{512} << 10U;
        constexpr std::size_t fillsToGrow = 6;
        if (capacity_ * sizeof(Word) < quickBytes || ++fills_ % fillsToGrow == 0)
            capacity_ = std::clamp(2 * capacity_, 4 * longestEntry, mostBytes / sizeof(Word));
        if (entries_.size() < capacity_) {
            entries_ = std::vector<Word>();
            entries_.resize(capacity_ + readable);
        }
        slots_.assign(capacity_ / wordsPerSlot, 0);
        shift_ = 32 - static_cast<unsigned>(std::countr_zero(slots_.size()));
        used_ = 0;
    }

    std::vector<std::uint32_t> slots_ = {0, 0};
    std::vector<Word> entries_;
    std::size_t used_ = 0;
    std::size_t capacity_ = 0;
    std::size_t fills_ = 0;
    unsigned shift_ = 31;
};

} // namespace tlastep::base
