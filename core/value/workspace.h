// Where one thread builds temporary values: a bump allocator that is rewound rather than freed, with the stop token and
// the dialect that the operations on values need. The operations find it through a thread-local pointer, which keeps
// them free of a context parameter. Reading interned values needs no Workspace.
#pragma once

#include "core/base/stop.h"
#include "core/value/value.h"

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

namespace tlastep::value {

/// Unwinds an evaluation that runs beside others, when it is about to do what they could tell the order of.
struct OutOfTurn {};

class SetBits;

class Workspace {
public:
    /// Makes a workspace the calling thread's for a scope, and drops the values that were built in that scope.
    class Use {
    public:
        explicit Use(Workspace& workspace);
        Use(const Use&) = delete;
        Use& operator=(const Use&) = delete;
        ~Use();

    private:
        Workspace& workspace_;
        Workspace* outer_;
        std::size_t mark_;
    };

    static Workspace& current() {
        TLASTEP_ASSERT(active != nullptr, "values are built within a Workspace::Use");
        return *active;
    }
    static Workspace* currentIfAny() { return active; }

    void* allocate(std::size_t bytes) {
        TLASTEP_ASSERT(bytes % alignof(Object) == 0, "an allocation leaves the tag bits of the next one clear");
        if (used_ + bytes > end_) [[unlikely]]
            moveToChunkWith(bytes);
        return reinterpret_cast<void*>(origin_ + std::exchange(used_, used_ + bytes));
    }

    /// Positions grow with every allocation, across chunks too.
    std::size_t mark() const { return used_; }
    void rewind(std::size_t position) {
        TLASTEP_ASSERT(position <= used_, "scopes are rewound from the innermost out");
        if (position < begin_) [[unlikely]]
            moveBackTo(position);
        used_ = position;
    }

    /// What a slot holds until it is filled on first use. It records when the slot was made.
    Value pending() const { return Value::pending(used_); }
    /// Fills such a slot, and stops the Sweeps that began after the slot was made from dropping the value.
    Value fill(Value& slot, Value value) {
        if (!value.isStable())
            oldestFilled_ = std::min(oldestFilled_, slot.isPending() ? slot.pendingSince() : 0);
        return slot = value;
    }

    void poll() const { base::throwIfStopped(stop); }
    /// Comes before anything whose order shows, such as ranking a new string or printing.
    void takeTurn() {
        if (inParallel)
            throw OutOfTurn();
        tookTurn = true;
    }
    /// Lets the owner see, within one evaluation, that memory has been taken.
    void noteGrowth() const {
        if (onGrowth)
            onGrowth();
    }
    /// Throws a limit Failure when the stack is nearly used up.
    void checkStack() const {
        if (static_cast<const char*>(__builtin_frame_address(0)) < stackFloor_) [[unlikely]]
            failTooDeep();
    }

    /// From now on, interned elements that were found in an interned symbolic set need not be looked into again, and
    /// small sets are bits. Only for a workspace that sees the values of one store.
    void rememberSets();
    /// Null until then.
    SetBits* setBits() const { return setBits_.get(); }
    using Membership = std::pair<Value, Value>;
    /// Where that pair would be remembered. Null if none is.
    Membership* membershipEntry(Value set, Value element) {
        const std::uint64_t hash = (set.word() * 31 + element.word()) * 0x9E3779B97F4A7C15U;
        return memberships_.empty() ? nullptr : &memberships_[(hash >> 40U) % membershipCount];
    }

    std::stop_token stop;
    /// Comparing unlike kinds is an error, as in TLC.
    bool strict = true;
    bool inParallel = false;
    bool tookTurn = false;
    std::function<void()> onGrowth;

private:
    friend class Sweep;

    struct Chunk {
        std::unique_ptr<std::byte[]> memory;
        std::size_t begin;
        std::size_t end;
    };

    void moveToChunkWith(std::size_t bytes);
    void moveBackTo(std::size_t position);
    void enter(std::size_t chunk);
    [[noreturn]] static void failTooDeep();

    static constexpr std::size_t membershipCount = 8192;
    static inline constinit thread_local Workspace* active = nullptr;

    std::uintptr_t origin_ = 0;
    std::size_t used_ = 0;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    std::size_t oldestFilled_ = 0;
    const char* stackFloor_ = nullptr;
    std::size_t chunk_ = 0;
    std::vector<Chunk> chunks_;
    std::vector<Membership> memberships_;
    std::shared_ptr<SetBits> setBits_;
};

/// Lets a loop drop the temporaries of each turn, so that it runs in constant space.
class Sweep {
public:
    Sweep() : workspace_(Workspace::current()), oldestFilled_(workspace_.oldestFilled_) { keep(); }
    Sweep(const Sweep&) = delete;
    Sweep& operator=(const Sweep&) = delete;
    ~Sweep() { workspace_.oldestFilled_ = std::min(workspace_.oldestFilled_, oldestFilled_); }

    /// Ends a turn whose values are still needed.
    void keep() {
        oldestFilled_ = std::min(oldestFilled_, std::exchange(workspace_.oldestFilled_, ~std::size_t{0}));
        // One word, so that every slot made so far is strictly older than the mark.
        workspace_.allocate(sizeof(Value));
        mark_ = workspace_.mark();
    }
    /// Ends a turn, and drops its values unless an older slot now holds one.
    void drop() {
        if (workspace_.oldestFilled_ < mark_) [[unlikely]]
            keep();
        else
            workspace_.rewind(mark_);
    }

private:
    Workspace& workspace_;
    std::size_t oldestFilled_;
    std::size_t mark_ = 0;
};

/// An object whose items are still to be written. `extraWords` follow the `size` items.
inline Object& allocateObject(Shape shape, std::size_t size, std::size_t extraWords = 0) {
    auto* object =
        static_cast<Object*>(Workspace::current().allocate(sizeof(Object) + (size + extraWords) * sizeof(Value)));
    object->shape = shape;
    object->size = static_cast<std::uint32_t>(size);
    return *object;
}

} // namespace tlastep::value
