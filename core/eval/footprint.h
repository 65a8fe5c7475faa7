// The parts of variables that a formula can look at or change, as far as constant keys tell. `pc[p1] = "a" /\ pc' = [pc
// EXCEPT ![p1] = "b"]` touches only `pc[p1]`.
//
// Any other mention of a variable touches all of it. So in two states whose variables have the same domains and agree
// in these places, the formula does the same, and what it does not touch stays as it was.
#pragma once

#include "core/eval/unroller.h"

namespace tlastep::eval {

struct Touch {
    std::size_t variable = 0;
    /// Stable values.
    std::vector<Value> keys;

    bool operator==(const Touch&) const = default;
};
using Footprint = std::vector<Touch>;

/// Adds what is not there yet. The context is left in no state.
void addFootprint(Context& context, const Part& part, Footprint& footprint);
/// The variable that `expr` is, through definitions that only rename it.
std::optional<std::size_t> variableNamedBy(const Expr& expr, const Program& program);

} // namespace tlastep::eval
