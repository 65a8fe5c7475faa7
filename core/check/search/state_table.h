// The states that a search has seen, numbered in the order they were found, so that the table is the queue too. A state
// is a row of value ids: its identity, the state itself where that differs, and the number of its parent. Rows are
// compared exactly; the hash only finds them. Many threads may look states up, or add them, but not both at once.
#pragma once

#include "core/base/hash.h"
#include "core/platform/block.h"
#include "core/value/store.h"

#include <optional>

namespace tlastep::check {

using StateNumber = std::uint32_t;
inline constexpr StateNumber noState = ~StateNumber{0};

class WorkerPool;

class StateTable {
public:
    /// `identityWidth` is none when a state is its own identity.
    StateTable(std::size_t variableCount, std::optional<std::size_t> identityWidth);

    std::size_t size() const { return size_; }
    std::size_t rowWidth() const { return rowWidth_; }
    /// Where in a row the state and its parent are.
    std::size_t stateOffset() const { return stateOffset_; }
    std::size_t parentOffset() const { return rowWidth_ - 1; }

    const value::ValueId* row(StateNumber number) const {
        TLASTEP_ASSERT(number < size_, "the state is in the table");
        return placeOf(number);
    }
    const value::ValueId* stateOf(StateNumber number) const { return row(number) + stateOffset_; }
    StateNumber parentOf(StateNumber number) const { return row(number)[parentOffset()]; }
    void read(StateNumber number, const value::ValueStore& store, State& state) const;

    std::uint32_t hash(const value::ValueId* row) const {
        return static_cast<std::uint32_t>(base::hashWords(row, keyWidth_ * sizeof(value::ValueId)));
    }
    // A look-up waits twice for memory. Calling these two ahead of it, for many states at a time, overlaps the waits.
    void prefetchSlot(std::uint32_t hash) const { __builtin_prefetch(slots_.as<Slot>() + (hash >> shift_)); }
    void prefetchRow(std::uint32_t hash) const {
        const Slot* slot = slots_.as<Slot>() + (hash >> shift_);
        while (slot->isUsed() && slot->hash != hash)
            ++slot;
        if (slot->isUsed())
            __builtin_prefetch(row(slot->number()));
    }
    /// noState if it is new.
    StateNumber find(std::uint32_t hash, const value::ValueId* wanted) const { return slotFor(hash, wanted)->number(); }
    /// The number of the row with this identity, which is size() - 1 if it was new.
    StateNumber add(std::uint32_t hash, const value::ValueId* added);

    // Several threads add a batch of rows in rounds, which admission.h leads them through. Each row has an ordinal
    // below `count`, and of equal rows the lowest wins.

    /// Makes room, with the pool's help.
    void beginBatch(std::size_t count, WorkerPool& pool);
    /// For a row that find() has not found. It must stay where it is until the batch ends. Returns its slot.
    std::uint32_t claim(std::uint32_t hash, const value::ValueId* added, std::uint32_t ordinal);
    /// After all claims.
    std::uint32_t winnerAt(std::uint32_t slot) const {
        return slots_.as<Slot>()[slot].number() - static_cast<StateNumber>(size_);
    }
    /// After all winners are known, for each of them.
    void settle(std::uint32_t slot, const value::ValueId* added, StateNumber number) {
        slots_.as<Slot>()[slot].numberPlusOne = number + 1;
        value::copyIds(added, rowWidth_, placeOf(number));
    }
    void endBatch(std::size_t winners) { size_ += winners; }

    /// With what the next growth of the table will take.
    std::size_t bytesNeeded() const;

private:
    struct alignas(8) Slot {
        std::uint32_t hash;
        std::uint32_t numberPlusOne;

        bool isUsed() const { return numberPlusOne != 0; }
        StateNumber number() const { return numberPlusOne - 1; }
    };
    static constexpr unsigned blockBits = 17;
    /// Probes run on past the last position instead of wrapping round.
    static constexpr std::size_t overflowSlots = 4096;

    value::ValueId* placeOf(StateNumber number) const {
        return blocks_[number >> blockBits].as<value::ValueId>() + (number & ((1U << blockBits) - 1)) * rowWidth_;
    }
    Slot* slotFor(std::uint32_t hash, const value::ValueId* wanted) const {
        for (Slot* slot = slots_.as<Slot>() + (hash >> shift_);; ++slot) {
            TLASTEP_ASSERT(slot < slots_.as<Slot>() + capacity() + overflowSlots, "a probe ends within the overflow");
            if (!slot->isUsed() || (slot->hash == hash && sameKey(row(slot->number()), wanted)))
                return slot;
        }
    }
    bool sameKey(const value::ValueId* left, const value::ValueId* right) const {
        return value::areSameIds(left, right, keyWidth_);
    }
    std::size_t capacity() const { return std::size_t{1} << (32 - shift_); }
    /// `pool` may be null.
    void grow(WorkerPool* pool);

    std::size_t variableCount_;
    std::size_t keyWidth_;
    std::size_t stateOffset_;
    std::size_t rowWidth_;
    std::size_t size_ = 0;
    unsigned shift_ = 22;
    platform::Block slots_;
    std::vector<platform::Block> blocks_;
    /// The rows of a batch, by ordinal.
    std::vector<const value::ValueId*> claimants_;
};

} // namespace tlastep::check
