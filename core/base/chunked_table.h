// An array that grows without moving, so that threads read it with no lock while others add to it. An entry may be read
// once its index has been handed over through any synchronisation.
#pragma once

#include "core/base/assertion.h"

#include <atomic>
#include <cstddef>
#include <memory>

namespace tlastep::base {

template <class Entry>
class ChunkedTable {
public:
    static constexpr std::size_t capacity = std::size_t{1} << 29U;

    ChunkedTable() = default;
    ChunkedTable(const ChunkedTable&) = delete;
    ChunkedTable& operator=(const ChunkedTable&) = delete;
    ~ChunkedTable() {
        for (std::size_t chunk = 0; chunk < chunkCount; ++chunk)
            delete[] chunks_[chunk].load();
    }

    const Entry& operator[](std::size_t index) const {
        const Entry* chunk = chunks_[index / chunkSize].load(std::memory_order_acquire);
        TLASTEP_ASSERT(chunk != nullptr, "an entry is set before it is read");
        return chunk[index % chunkSize];
    }

    void set(std::size_t index, Entry entry) {
        TLASTEP_ASSERT(index < capacity, "the caller keeps within the capacity");
        std::atomic<Entry*>& slot = chunks_[index / chunkSize];
        Entry* chunk = slot.load(std::memory_order_acquire);
        if (!chunk) {
            auto fresh = std::make_unique_for_overwrite<Entry[]>(chunkSize);
            if (slot.compare_exchange_strong(chunk, fresh.get()))
                chunk = fresh.release();
        }
        chunk[index % chunkSize] = entry;
    }

private:
    static constexpr std::size_t chunkSize = std::size_t{1} << 17U;
    static constexpr std::size_t chunkCount = capacity / chunkSize;

    std::unique_ptr<std::atomic<Entry*>[]> chunks_ = std::make_unique<std::atomic<Entry*>[]>(chunkCount);
};

} // namespace tlastep::base
