// A definition compiled for one way of calling it, and the calling itself.
//
// Operators are macros, so an argument means its expression in the caller's scope, under the prime in force where it is
// used. Three ways of passing it give that meaning, and the compiler picks the cheapest that it can show to be the
// same: a value; a Thunk, evaluated at most once; or by name, for which the procedure is compiled anew around the
// argument's expression and the slot holds only the caller's frame. An operator argument is passed by name too.
//
// Frames live on the stack. A lazy function or filter that outlives its frame takes a snapshot.
#pragma once

#include "core/base/limits.h"
#include "core/eval/node.h"
#include "core/eval/program.h"
#include "core/platform/stack_space.h"

namespace tlastep::eval {

struct Scope;

/// Known is for a KnownName, which takes no slot.
enum class Passing : std::uint8_t { Value, Thunk, Name, Known };

struct Parameter {
    const Symbol* name = nullptr;
    Passing passing = Passing::Value;
    /// By name: the argument, and its scope if it has free names.
    const Expr* argument = nullptr;
    const Scope* scope = nullptr;

    auto operator<=>(const Parameter&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

/// Two calls with the same Signature share their code.
struct Signature {
    /// Null for a native operator.
    const Expr* body = nullptr;
    Mode mode = Mode::Value;
    /// Null for an argument or an entry point.
    const Symbol* definition = nullptr;
    /// Where the body stands, if it has free names.
    const Scope* scope = nullptr;
    /// For Point and Rule the key comes after these.
    std::vector<Parameter> parameters;
    /// For Demand.
    std::size_t variable = 0;

    auto operator<=>(const Signature&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

struct Code {
    std::uint32_t frameSize = 0;
    std::uint32_t parameterCount = 0;
    const Node* value = nullptr;
    const Move* step = nullptr;
};

struct Thunk {
    const Node* node;
    Frame frame;
    Value value;

    /// A slot that holds a thunk looks pending.
    static Thunk& in(Value slot) { return *reinterpret_cast<Thunk*>(slot.word() & ~std::uint64_t{7}); }
    Value asSlot() const { return Value::pending(reinterpret_cast<std::uintptr_t>(this) >> 3U); }
};

inline Value frameAsValue(Frame frame) {
    return frame ? Value::temporary(reinterpret_cast<value::Object*>(frame) - 1) : Value();
}

inline Frame frameIn(Value slot) {
    return slot ? slot.object().items() : nullptr;
}

inline Frame enclosing(Frame frame, std::size_t hops) {
    for (; hops > 0; --hops)
        frame = frame[0].object().items();
    return frame;
}

/// A copy in the Workspace of a frame and of all that it leads to.
Frame snapshot(Frame frame);

class Procedure {
public:
    Procedure(Compiler& compiler, const Signature& signature) : compiler_(compiler), signature_(signature) {}

    const Signature& signature() const { return signature_; }

    /// Gives `use` the code and a fresh frame, after which come `extraBytes`.
    template <class Use>
    [[gnu::always_inline]] auto enter(Frame outer, std::size_t extraBytes, const Use& use) const {
        if (!ready_.load(std::memory_order_acquire)) [[unlikely]]
            compile();
        auto* header =
            static_cast<value::Object*>(alloca(sizeof(value::Object) + code_.frameSize * sizeof(Value) + extraBytes));
        *header = {.shape = Shape::Frame, .size = code_.frameSize, .parameterCount = code_.parameterCount};
        (*header)[0] = frameAsValue(outer);
        return use(code_, header->items());
    }

    /// For a procedure that takes only values.
    Value call(Context& context, Frame outer, std::span<const Value> arguments) const;

    /// Adds the call to an error's chain.
    void addToChain(Failure& failure, Span site, Frame frame) const;

private:
    friend class Compiler;

    void compile() const;

    Compiler& compiler_;
    const Signature& signature_;
    mutable Code code_;
    mutable std::atomic<bool> ready_ = false;
};

/// How to get from one frame to another: outwards, then perhaps through a parameter that was passed by name.
struct FrameRoute {
    bool exists = false;
    std::uint32_t hops = 0;
    std::uint32_t slot = 0;

    Frame follow(Frame frame) const {
        if (!exists)
            return nullptr;
        frame = enclosing(frame, hops);
        return slot == 0 ? frame : frameIn(frame[slot]);
    }
};

struct Argument {
    enum class Kind : std::uint8_t { Value, Thunk, Slot, Frame };

    Kind kind = Kind::Value;
    const Node* node = nullptr;
    /// For Slot, where the caller's own thunk or value is.
    FrameRoute route;
};

/// One place where a procedure is called.
struct Invocation {
    const Procedure* procedure = nullptr;
    FrameRoute outer;
    std::vector<Argument> arguments;
    std::size_t thunkCount = 0;
    bool recursive = false;
    Span span;

    /// Gives `use` the code and the callee's frame. Errors join the call chain while `inside` is true.
    template <class Use>
    [[gnu::always_inline]] auto invoke(Context& context, Frame caller, const bool& inside, const Use& use) const {
        return procedure->enter(outer.follow(caller), thunkCount * sizeof(Thunk), [&](const Code& code, Frame frame) {
            pass(context, caller, frame + 1, reinterpret_cast<Thunk*>(frame + code.frameSize));
            if (recursive)
                descend(context);
            try {
                const auto result = use(code, frame);
                context.recursionDepth -= recursive ? 1 : 0;
                return result;
            } catch (Failure& failure) {
                if (inside)
                    procedure->addToChain(failure, span, frame);
                throw;
            }
        });
    }

private:
    void pass(Context& context, Frame caller, Value* slot, Thunk* thunk) const {
        for (const Argument& argument : arguments) {
            if (argument.kind == Argument::Kind::Value) [[likely]] {
                *slot = argument.node->get(context, caller);
            } else if (argument.kind == Argument::Kind::Thunk) {
                *slot = argument.node->peek(context, caller);
                if (!*slot) {
                    *thunk = {argument.node, caller, context.workspace.pending()};
                    *slot = thunk++->asSlot();
                }
            } else if (argument.kind == Argument::Kind::Slot) {
                *slot = enclosing(caller, argument.route.hops)[argument.route.slot];
            } else {
                *slot = frameAsValue(argument.route.follow(caller));
            }
            ++slot;
        }
    }

    void descend(Context& context) const {
        context.workspace.poll();
        context.workspace.checkStack();
        if (++context.recursionDepth > limits::recursion) [[unlikely]]
            failTooDeep();
    }
    [[noreturn]] void failTooDeep() const;
};

} // namespace tlastep::eval
