// The hooks through which the Stepper watches the evaluator. Only code of the Observed flavour calls them, so the
// checker pays nothing for them.
#pragma once

#include "core/base/function_ref.h"
#include "core/semantics/expr.h"
#include "core/value/value.h"

namespace tlastep::eval {

/// What to do next. False means that the walk is to stop.
using Continuation = FunctionRef<bool()>;

/// Sees each subexpression that is evaluated.
class Tracer {
public:
    virtual ~Tracer() = default;

    virtual Value expression(const Expr& expr, FunctionRef<Value()> evaluate) = 0;
    /// One turn of a loop, with the values of the names that `loop` binds.
    virtual Value turn(const Expr& loop, std::span<const Value> values, FunctionRef<Value()> evaluate) = 0;
};

struct ActionLabel {
    std::string text;
    /// Those that have a value.
    std::vector<Value> arguments;
};

/// Sees how the next-state relation is walked. Each hook is handed the work that it stands for, to run or not.
class ActionObserver {
public:
    virtual ~ActionObserver() = default;

    /// Guards that several actions share. `tryGuards` calls pass() each time they hold; `skipGuards` visits the actions
    /// behind them regardless, so that they can be listed as disabled.
    virtual bool gate(Continuation tryGuards, Continuation /*skipGuards*/) { return tryGuards(); }
    /// The gate of a `\E`. Its values are worth trying even behind a closed gate, since they name the actions.
    virtual bool quantifier(Continuation tryValues, Continuation /*skipValues*/) { return tryValues(); }
    virtual bool pass(Continuation rest) { return rest(); }
    virtual bool action(std::size_t /*site*/, FunctionRef<ActionLabel()> /*label*/, Continuation run) { return run(); }
    /// `run` calls held() each time the conjunct holds.
    virtual bool conjunct(const Expr& /*expr*/, bool /*negated*/, Continuation run) { return run(); }
    virtual bool held(Continuation rest) { return rest(); }
    /// Offers each later guard of a conjunction that is done, in case it was never reached. The walk does not change.
    virtual void laterGuard(const Expr& /*expr*/, FunctionRef<bool()> /*test*/) {}
};

} // namespace tlastep::eval
