#include "core/check/search/state_table.h"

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
    std::copy_n(added, rowWidth_, const_cast<value::ValueId*>(row(number)));
    if (4 * size_ > 3 * capacity() || slot >= slots_.as<Slot>() + capacity() + overflowSlots / 2)
        grow();
    return number;
}

// A slot's position is the top of its hash, so growing reads and writes in order and looks at no row.
void StateTable::grow() {
    if (shift_ == 0)
        throw Failure(Fault::Limit, phrase("the search has reached the limit of {} states", size_));
    const std::size_t oldCount = capacity() + overflowSlots;
    platform::Block larger((2 * capacity() + overflowSlots) * sizeof(Slot));
    --shift_;
    for (const Slot& old : std::span(slots_.as<Slot>(), oldCount)) {
        if (!old.isUsed())
            continue;
        Slot* slot = larger.as<Slot>() + (old.hash >> shift_);
        while (slot->isUsed())
            ++slot;
        TLASTEP_ASSERT(slot < larger.as<Slot>() + capacity() + overflowSlots,
                       "the moved slots end within the overflow");
        *slot = old;
    }
    slots_ = std::move(larger);
}

std::size_t StateTable::bytesNeeded() const {
    const bool growsSoon = 8 * size_ > 5 * capacity();
    return size_ * rowWidth_ * sizeof(value::ValueId) + (growsSoon ? 3 : 1) * slots_.size();
}

} // namespace tlastep::check
