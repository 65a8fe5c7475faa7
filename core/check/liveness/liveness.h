// A model's temporal properties. Each is violated if some behaviour satisfies the specification's fairness and the
// property's negation, which is decided on the graph that the search keeps.
#pragma once

#include "core/check/liveness/fair_cycle.h"
#include "core/check/liveness/translator.h"

namespace tlastep::check {

class Liveness {
public:
    struct Violation {
        const model::Formula* property;
        Lasso lasso;
    };

    /// Evaluates the sets that temporal quantifiers range over. Throws a Failure for a formula that cannot be checked.
    /// With a `path`, only the behaviours that begin with it count, and the search starts at its end.
    Liveness(const model::CompiledModel& compiled, eval::Context& context, const std::vector<State>& path);

    ExpansionListener listener();
    /// An error in a formula, where it is asked for among the states expanded so far.
    std::optional<Finding> findError(const Search& search) const;
    /// Whether any behaviour satisfies the specification. That is taken for granted if all of its fairness is WF and
    /// SF.
    bool hasFairBehaviour(Search& search) const;
    /// Of the first property that has one among the states expanded so far.
    std::optional<Violation> findViolation(Search& search) const;

private:
    struct Case {
        const model::Formula* property;
        std::vector<Recurrence> recurrences;
        Tableau tableau;
    };

    void passStep(const State& state, const State& next, std::size_t level);
    void addCases(FormulaId formula, const model::Formula* property, std::vector<Case>& cases);
    std::optional<Violation> findLasso(Search& search, const std::vector<Case>& cases) const;

    eval::Context& context_;
    Translator translator_;
    /// Each conjunct of the fairness, and each property.
    std::vector<FormulaId> roots_;
    std::vector<Case> violations_;
    std::optional<std::vector<Case>> fairBehaviours_;
};

} // namespace tlastep::check
