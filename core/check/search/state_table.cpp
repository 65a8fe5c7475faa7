#include "core/check/search/state_table.h"

#include "core/check/search/worker_pool.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"

#include <algorithm>

namespace tlastep::check {

StateTable::StateTable(std::size_t variableCount, std::optional<std::size_t> identityWidth)
    : variableCount_(variableCount), keyWidth_(identityWidth.value_or(variableCount)),
      stateOffset_(identityWidth.value_or(0)), rowWidth_(stateOffset_ + variableCount + 1),
      slots_((capacity() + overflowSlots) * sizeof(Slot)) {}

void StateTable::read(StateNumber number, const value::ValueStore& store, State& state) const {
    const value::ValueId* ids = row(number) + stateOffset_;
    state.resize(variableCount_);
    for (std::size_t index = 0; index < variableCount_; ++index)
        state[index] = store.fromId(ids[index]);
}

StateNumber StateTable::add(std::uint32_t hash, const value::ValueId* added) {
    Slot* slot = slotFor(hash, added);
    if (slot->isUsed())
        return slot->number();
    const auto number = static_cast<StateNumber>(size_);
    if (number >> blockBits == blocks_.size())
        blocks_.emplace_back((rowWidth_ * sizeof(value::ValueId)) << blockBits);
    *slot = {hash, static_cast<std::uint32_t>(++size_)};
    value::copyIds(added, rowWidth_, placeOf(number));
    if (4 * size_ > 3 * capacity() || slot >= slots_.as<Slot>() + capacity() + overflowSlots / 2)
        grow(nullptr);
    return number;
}

void StateTable::beginBatch(std::size_t count, WorkerPool& pool) {
    while (4 * (size_ + count) > 3 * capacity() || slots_.as<Slot>()[capacity() + overflowSlots / 2].isUsed())
        grow(&pool);
    while (blocks_.size() << blockBits < size_ + count)
        blocks_.emplace_back((rowWidth_ * sizeof(value::ValueId)) << blockBits);
    claimants_.resize(std::max(claimants_.size(), count));
}

std::uint32_t StateTable::claim(std::uint32_t hash, const value::ValueId* added, std::uint32_t ordinal) {
    claimants_[ordinal] = added;
    Slot mine{hash, static_cast<std::uint32_t>(size_) + ordinal + 1};
    for (std::size_t at = hash >> shift_;; ++at) {
        TLASTEP_ASSERT_ALWAYS(at + 1 < capacity() + overflowSlots, "a probe ends within the overflow");
        Slot* const slot = slots_.as<Slot>() + at;
        Slot seen{};
        __atomic_load(slot, &seen, __ATOMIC_ACQUIRE);
        const auto take = [&] {
            return __atomic_compare_exchange(slot, &seen, &mine, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
        };
        if (!seen.isUsed() && take())
            return static_cast<std::uint32_t>(at);
        if (seen.hash != hash || seen.number() < size_ || !sameKey(claimants_[seen.number() - size_], added))
            continue;
        while (seen.number() > mine.number() && !take()) {
        }
        return static_cast<std::uint32_t>(at);
    }
}

// A slot's position is the top of its hash, so growing reads and writes in order and looks at no row. What lies between
// two free slots stays between their doubles, so such runs can move at the same time.
void StateTable::grow(WorkerPool* pool) {
    if (shift_ == 0)
        throw Failure(Fault::Limit, phrase("the search has reached the limit of {} states", size_));
    const std::size_t oldCount = capacity() + overflowSlots;
    platform::Block larger((2 * capacity() + overflowSlots) * sizeof(Slot));
    --shift_;
    const std::size_t shares = pool ? 4 * pool->size() : 1;
    const auto boundary = [&](std::size_t share) {
        std::size_t at = share == shares ? oldCount : oldCount * share / shares;
        while (share > 0 && at < oldCount && slots_.as<Slot>()[at].isUsed())
            ++at;
        return slots_.as<Slot>() + at;
    };
    const auto moveShare = [&](unsigned, std::size_t share) {
        for (const Slot& old : std::span(boundary(share), boundary(share + 1))) {
            if (!old.isUsed())
                continue;
            Slot* slot = larger.as<Slot>() + (old.hash >> shift_);
            while (slot->isUsed())
                ++slot;
            TLASTEP_ASSERT(slot < larger.as<Slot>() + capacity() + overflowSlots,
                           "the moved slots end within the overflow");
            *slot = old;
        }
    };
    if (pool)
        pool->run(shares, moveShare);
    else
        moveShare(0, 0);
    slots_ = std::move(larger);
}

std::size_t StateTable::bytesNeeded() const {
    const bool growsSoon = 8 * size_ > 5 * capacity();
    return size_ * rowWidth_ * sizeof(value::ValueId) + (growsSoon ? 3 : 1) * slots_.size();
}

} // namespace tlastep::check
