// The compiled form of a spec. A Node gives a value; a Move tries to extend the partial next state and goes on to the
// Move after it. Both are immutable and shared by all threads, and keep what changes in the Context and the Frame.
#pragma once

#include "core/eval/context.h"
#include "core/value/scalars.h"

namespace tlastep::eval {

/// The slots of one call of a Procedure: the enclosing frame, the parameters, then bound names and LET values.
using Frame = Value*;

/// Gives a Failure that has no place yet the place `span`.
void locate(Failure& failure, Span span);

class Node {
public:
    virtual ~Node() = default;

    Value get(Context& context, Frame frame) const {
        const Value ready = peek(context, frame);
        return ready ? ready : compute(context, frame);
    }
    /// The value if it only has to be read, as that of a slot, a variable or a known constant does. Most operands are
    /// of these kinds, and this spares them the virtual call.
    Value peek(const Context& context, Frame frame) const {
        const Value* base = home_ == Home::Frame ? frame : &constant_;
        base = home_ == Home::State ? context.variables : base;
        return Value::fromWord(
            __atomic_load_n(reinterpret_cast<const std::uint64_t*>(base + index_), __ATOMIC_ACQUIRE));
    }
    virtual Value compute(Context& context, Frame frame) const = 0;
    virtual bool test(Context& context, Frame frame) const = 0;

    Span span() const { return span_; }

protected:
    enum class Home : std::uint32_t { Self, Frame, State };

    explicit Node(Span span, Home home = Home::Self, std::size_t index = 0)
        : home_(home), index_(static_cast<std::uint32_t>(index)), span_(span) {}

    void becomeConstant(Value value) const {
        __atomic_store_n(reinterpret_cast<std::uint64_t*>(&constant_), value.word(), __ATOMIC_RELEASE);
    }
    bool truthOf(Value value) const {
        if (!value.isBoolean()) [[unlikely]]
            failNotBoolean(value);
        return value.asBoolean();
    }

private:
    [[noreturn]] void failNotBoolean(Value value) const;

    Home home_;
    std::uint32_t index_;
    mutable Value constant_;
    Span span_;
};

/// A node made of a function that returns a Value or a bool. Errors from the operations on values get its place.
template <class Compute>
class ComputedNode final : public Node {
public:
    ComputedNode(Span span, Compute compute) : Node(span), compute_(std::move(compute)) {}

    Value compute(Context& context, Frame frame) const override {
        if constexpr (givesBool)
            return Value::boolean(test(context, frame));
        else
            return located(context, frame);
    }
    bool test(Context& context, Frame frame) const override {
        if constexpr (givesBool)
            return located(context, frame);
        else
            return truthOf(compute(context, frame));
    }

private:
    static constexpr bool givesBool = std::is_same_v<std::invoke_result_t<const Compute&, Context&, Frame>, bool>;

    [[gnu::always_inline]] auto located(Context& context, Frame frame) const {
        try {
            return compute_(context, frame);
        } catch (Failure& failure) {
            locate(failure, span());
            throw;
        }
    }

    Compute compute_;
};

class Move {
public:
    virtual ~Move() = default;
    /// Calls `reached` for each way to the end of the procedure. False means that the walk is to stop.
    virtual bool run(Context& context, Frame frame, Continuation reached) const = 0;
};

template <class Run>
class ComputedMove final : public Move {
public:
    explicit ComputedMove(Run run) : run_(std::move(run)) {}
    bool run(Context& context, Frame frame, Continuation reached) const override {
        return run_(context, frame, reached);
    }

private:
    Run run_;
};

/// Gives an open variable its value while `then` runs.
[[gnu::always_inline]] inline bool assignAndGoOn(Context& context, std::size_t variable, Value value, const Move* then,
                                                 Frame frame, Continuation reached) {
    Value* const next = context.next;
    next[variable] = value;
    --context.unassigned;
    const bool more = then->run(context, frame, reached);
    ++context.unassigned;
    next[variable] = Value();
    context.restamp(next);
    return more;
}

/// Runs `work`, and gives its errors the place `span`.
template <class Work>
[[gnu::always_inline]] inline auto at(Span span, const Work& work) {
    try {
        return work();
    } catch (Failure& failure) {
        locate(failure, span);
        throw;
    }
}

} // namespace tlastep::eval
