// A model's temporal properties. Each is violated if some behaviour satisfies the specification's fairness and the
// property's negation, which is decided on the graph that the search keeps.
#pragma once

#include "core/check/liveness/fair_cycle.h"
#include "core/check/liveness/translator.h"

namespace tlastep::check {

class Liveness {
public:
    /// Evaluates the sets that temporal quantifiers range over. Throws a Failure for a formula that cannot be checked.
    /// With a `path`, only the behaviours that begin with it count, and the search starts at its end.
    Liveness(const model::CompiledModel& compiled, eval::Context& context, const std::vector<State>& path);

    ExpansionListener listener();
    /// Whether any behaviour satisfies the specification. That is taken for granted if all of its fairness is WF and
    /// SF.
    bool hasFairBehaviour(Search& search) const;
    /// Among the states expanded so far: an error in a formula where it is asked for, or else a violation of the first
    /// property that has one.
    std::optional<Finding> findIn(Search& search) const;
    /// The same among the states and steps of one walk, whose first state has this level.
    std::optional<Finding> findIn(const std::vector<State>& walk, std::size_t level);

private:
    using StateOf = FunctionRef<State(StateNumber)>;

    struct Violation {
        const model::Formula* property;
        Lasso lasso;

        Finding finding(StateOf stateOf) const;
    };

    struct Case {
        const model::Formula* property;
        std::vector<Recurrence> recurrences;
        Tableau tableau;
    };

    void passStep(const State& state, const State& next, std::size_t level);
    void addCases(FormulaId formula, const model::Formula* property, std::vector<Case>& cases);
    std::optional<Finding> findError(const BehaviourGraph& graph, StateOf stateOf,
                                     FunctionRef<std::size_t(StateNumber)> levelOf) const;
    std::optional<Violation> findLasso(Search& search, const std::vector<Case>& cases) const;

    eval::Context& context_;
    Translator translator_;
    /// Each conjunct of the fairness, and each property.
    std::vector<FormulaId> roots_;
    std::vector<Case> violations_;
    std::optional<std::vector<Case>> fairBehaviours_;
};

} // namespace tlastep::check
