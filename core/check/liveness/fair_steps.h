// Reads `ENABLED <<A>>_v` and `<<A>>_v` off the steps that the search has generated anyway, where A consists of
// instances of the next-state relation and v is a tuple of variables. A's successors are then just those instances'
// steps.
#pragma once

#include "core/check/search/expander.h"

namespace tlastep::check {

class FairSteps {
public:
    explicit FairSteps(const StepPlan& plan) : conditionsOf_(plan.instances.size()), plan_(plan) {}

    /// Returns false, and leaves the condition out, unless it has that form.
    bool add(eval::Context& context, std::size_t condition, const Expr& action, const eval::VariableSet& subscript);
    /// Tells of each condition that is enabled, and of each successor of the expansion that takes one. Throws the
    /// Failure of a gate, or of comparing a variable with its next value.
    void mark(const Expansion& expansion, eval::Context& context, FunctionRef<void(std::size_t)> enabled,
              FunctionRef<void(std::size_t condition, std::size_t successor)> taken);

private:
    struct Condition {
        std::size_t number;
        std::vector<std::size_t> subscript;
        /// The place of its gates in `gates_`.
        std::size_t gates;
    };
    struct Gates {
        std::vector<const eval::Procedure*> guards;
        bool areOpen = false;
    };

    std::vector<Gates> gates_;
    /// By instance.
    std::vector<std::vector<Condition>> conditionsOf_;
    const StepPlan& plan_;
};

} // namespace tlastep::check
