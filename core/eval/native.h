// Operators that are written in C++. A Native replaces the definition of the same name and arity in the module of the
// same name, whether that module is built in or a file of the user's. Its errors need no place: throw a Failure, or use
// the checked accessors of value/, and the evaluator adds the rest.
#pragma once

#include "core/eval/context.h"
#include "core/value/functions.h"
#include "core/value/order.h"
#include "core/value/scalars.h"

namespace tlastep::eval {

class Call {
public:
    using Invoke = FunctionRef<Value(std::size_t, std::span<const Value>)>;

    Call(Context& context, const Value* arguments, Invoke invoke)
        : context(context), arguments_(arguments), invoke_(invoke) {}

    /// With no operator among the arguments.
    explicit Call(Context& context, const Value* arguments = nullptr) : Call(context, arguments, invokeNothing) {}

    /// The value of an ordinary argument.
    Value operator[](std::size_t index) const { return arguments_[index]; }
    /// Applies an argument that is an operator, or with no operands evaluates one that is lazy.
    Value invoke(std::size_t index, std::initializer_list<Value> operands = {}) const {
        return invoke_(index, {operands.begin(), operands.size()});
    }
    Value string(std::string_view text) const { return context.store.string(text); }
    Value record(std::initializer_list<std::pair<std::string_view, Value>> fields) const;

    /// Whether the operator may write a file. If not, the user is told once.
    bool mayWrite(std::string_view operatorName) const;
    /// A data file's path: as given if it exists or is absolute, and otherwise beside the spec.
    std::filesystem::path dataPath(std::string_view name) const;
    /// The same, for a file that is about to be read.
    std::filesystem::path pathToRead(std::string_view name) const;

    Context& context;

private:
    static constexpr auto invokeNothing = [](std::size_t, std::span<const Value>) { return Value(); };

    const Value* arguments_;
    Invoke invoke_;
};

enum class Purity : std::uint8_t {
    Pure,
    /// Pure, and slow enough that its results may be worth remembering.
    Costly,
    /// Prints, writes or draws a random value. As in TLC, a constant definition that does so is evaluated once.
    Effect,
    /// Depends on the run or on a file that may change, and is evaluated every time.
    AsksRun,
};

struct Native {
    std::string_view module;
    std::string_view name;
    std::size_t arity;
    Value (*code)(const Call& call);
    Purity purity = Purity::Pure;
    /// A bit for each argument that is evaluated only by Call::invoke.
    unsigned lazyArguments = 0;

    bool isLazy(std::size_t index) const { return (lazyArguments >> index & 1U) != 0; }
};

using Natives = std::span<const Native>;

const Native* findNative(std::string_view module, std::string_view name, std::size_t arity);

/// An evaluation error.
[[noreturn]] void fail(std::string message);

} // namespace tlastep::eval
