// A model's temporal properties. Each is violated if some behaviour satisfies the specification's fairness and the
// property's negation, which is decided on the graph that the search keeps.
#pragma once

#include "core/check/atoms.h"
#include "core/check/fair_cycle.h"

namespace tlastep {

class Liveness {
public:
    struct Violation {
        const Formula* property;
        Lasso lasso;
    };

    /// Evaluates the sets that temporal quantifiers range over. Throws a Failure for a formula that cannot be checked.
    Liveness(const ModelParts& parts, Context& context);

    ExpansionListener listener();
    /// Of the first property that has one among the states expanded so far.
    std::optional<Violation> findViolation(Search& search) const;

private:
    struct Case {
        const Formula* property;
        std::vector<Recurrence> recurrences;
        Tableau tableau;
    };

    FormulaId translate(const Subformula& formula);
    FormulaId translateChoice(const Subformula& choice);
    FormulaId translateQuantifier(const Subformula& quantifier);
    FormulaId translateFairness(const Subformula& fairness);

    const ModelParts& parts_;
    Context& context_;
    Notebook& notebook_;
    Atoms atoms_;
    TemporalFormulas formulas_;
    std::vector<Case> cases_;
};

} // namespace tlastep
