// Which parts of the state one step reads. `log[i].term` reads that leaf alone, `m \in msgs` one element, and the part
// of a variable that `x' = [x EXCEPT …]` only carries over is not read at all. Where a value is used in a way that this
// does not follow, all of it counts as read.
#pragma once

#include "core/eval/context.h"
#include "core/explore/step.h"

namespace tlastep::explore {

class ReadTracer final : public eval::Tracer {
public:
    /// With `onlyDecisive`, a junction or a quantifier that its last part decides reads that part alone.
    explicit ReadTracer(eval::Context& context, bool onlyDecisive = false)
        : context_(context), onlyDecisive_(onlyDecisive) {}

    Value expression(const Expr& expr, FunctionRef<Value()> evaluate) override;
    Value turn(const Expr& loop, std::span<const Value> values, FunctionRef<Value()> evaluate) override;
    /// Call it for each waypoint of the step.
    void pass(const eval::Waypoint& waypoint);

    /// With no writes. The reads are in order, without those that another one covers.
    Footprint finish();

private:
    struct Operand {
        const Expr* expr = nullptr;
        Value value;
        /// Where the value is from, if nothing has looked at it yet.
        std::optional<StatePlace> place;
        /// It is that place with some change.
        bool isAltered = false;
    };
    using Operands = std::vector<Operand>;

    Value within(Operands& operands, FunctionRef<Value()> evaluate);
    Operand resultOf(const Expr& expr, Operands& operands);
    Value valueOf(const Expr& expr, const Operands& operands) const;
    std::optional<StatePlace> partOf(const Expr& whole, Value key, Operands& operands) const;
    void readOldValues(const Expr& except, const StatePlace& base, const Operands& operands);
    void read(Operands& operands);

    eval::Context& context_;
    bool onlyDecisive_;
    /// The expressions that the action itself has asked for.
    Operands outermost_;
    Operands* current_ = &outermost_;
    std::vector<StatePlace> reads_;
    /// Where the reads of the expression or turn that ended last begin.
    std::size_t lastReads_ = 0;
    std::vector<Value> witnesses_;
    std::vector<Value> filtered_;
};

} // namespace tlastep::explore
