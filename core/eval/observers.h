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

struct NamedValue {
    std::string name;
    /// In full. For an argument that has no value here, the text that stands for it.
    std::string text;
    /// Lasting, or no value.
    Value value;
};

/// A call of a definition, as people read it.
struct ActionLabel {
    /// `I(1)!Send(p1)`
    std::string text;
    /// Those that have a value, the instances' too.
    std::vector<Value> arguments;
    /// `I(1)!Send`
    std::string name;
    std::vector<NamedValue> parameters;
};

/// A point on the way through an action. It lasts while the walk is beyond it.
struct Waypoint {
    enum class Kind : std::uint8_t {
        /// `definition` is entered, or has done its part.
        Call,
        Return,
        /// Number `index` of branchesOf(expr), or of armsOf(expr), is taken.
        Branch,
        Arm,
        /// The `\E` has bound its names to `values`.
        Binding,
        /// The variable `index` has been given a value, by `\in` or by `=`.
        Pick,
        Assignment,
    };

    Kind kind = Kind::Call;
    const Expr* expr = nullptr;
    std::size_t index = 0;
    std::span<const Value> values;
    const Symbol* definition = nullptr;
    const FunctionRef<ActionLabel()>* call = nullptr;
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
    virtual bool passing(const Waypoint& /*waypoint*/, Continuation rest) { return rest(); }
    /// The one value that is worth picking for a variable, if the observer knows where the walk is to end.
    virtual Value wanted(std::size_t /*variable*/) { return {}; }
    /// `run` calls held() each time the conjunct holds.
    virtual bool conjunct(const Expr& /*expr*/, bool /*negated*/, Continuation run) { return run(); }
    virtual bool held(Continuation rest) { return rest(); }
    /// Offers each later guard of a conjunction that is done, in case it was never reached. The walk does not change.
    virtual void laterGuard(const Expr& /*expr*/, FunctionRef<bool()> /*test*/) {}
};

} // namespace tlastep::eval
