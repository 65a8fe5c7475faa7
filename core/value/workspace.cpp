#include "core/value/workspace.h"

#include "core/base/limits.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/set_bits.h"

namespace tlastep::value {

Workspace::Use::Use(Workspace& workspace)
    : workspace_(workspace), outer_(std::exchange(active, &workspace)), mark_(workspace.mark()) {
    workspace.stackFloor_ = platform::stackFloor();
}

Workspace::Use::~Use() {
    TLASTEP_ASSERT(active == &workspace_, "a Use ends on its own thread, after those within it");
    workspace_.rewind(mark_);
    active = outer_;
}

void Workspace::rememberSets() {
    memberships_.resize(membershipCount);
    setBits_ = std::make_shared<SetBits>();
}

void Workspace::moveToChunkWith(std::size_t bytes) {
    const std::size_t next = chunks_.empty() ? 0 : chunk_ + 1;
    if (next == chunks_.size() || chunks_[next].end - chunks_[next].begin < bytes) {
        constexpr std::size_t smallest = std::size_t{256} << 10U;
        const std::size_t size = std::max({bytes, smallest, end_ / 4 / sizeof(Value) * sizeof(Value)});
        if (end_ + bytes > limits::temporaryBytes)
            throw Failure(Fault::Limit, phrase("one evaluation needs more than the limit of {} GiB of values",
                                               limits::temporaryBytes >> 30U));
        noteGrowth();
        chunks_.resize(next);
        chunks_.push_back({std::make_unique_for_overwrite<std::byte[]>(size), end_, end_ + size});
    }
    enter(next);
    used_ = begin_;
}

void Workspace::moveBackTo(std::size_t position) {
    while (position < begin_)
        enter(chunk_ - 1);
}

void Workspace::enter(std::size_t chunk) {
    chunk_ = chunk;
    begin_ = chunks_[chunk].begin;
    end_ = chunks_[chunk].end;
    origin_ = reinterpret_cast<std::uintptr_t>(chunks_[chunk].memory.get()) - begin_;
}

void Workspace::failTooDeep() {
    platform::prepareDeepThrow();
    throw Failure(Fault::Limit,
                  phrase("evaluation nests deeper than the limit of {} MiB of stack", platform::stackBytes >> 20U));
}

} // namespace tlastep::value
