// From a spec's temporal formulas to TemporalFormulas over Atoms. Constants are evaluated on the way, from left to
// right, so a guard keeps what follows it from being looked at, and ends a recursion.
#pragma once

#include "core/check/liveness/atoms.h"

namespace tlastep::check {

class Translator {
public:
    /// One WF or SF, with values for the names around it.
    struct FairnessInstance {
        model::Subformula formula;
        FormulaId id;
        /// `ENABLED <<A>>_v` and `<<A>>_v`.
        FormulaId enabled;
        FormulaId taken;
    };

    /// A formula as it is written, with those of its operands or instances that were looked at.
    struct Part {
        model::Subformula formula;
        FormulaId id = 0;
        /// For an instance of a quantifier.
        std::vector<eval::NamedValue> bindings;
        std::vector<Part> parts;
    };

    Translator(const model::CompiledModel& compiled, eval::Context& context);

    /// Throws a Failure for a formula that cannot be checked.
    FormulaId translate(const Expr& formula);
    Part translateInParts(const Expr& formula);
    /// The number of the atoms' values on one step, among Atoms::labels(). Call it once all formulas are translated.
    std::uint32_t labelOf(const State& state, const State& next, std::size_t level);

    Atoms& atoms() { return atoms_; }
    const Atoms& atoms() const { return atoms_; }
    TemporalFormulas& formulas() { return formulas_; }
    const TemporalFormulas& formulas() const { return formulas_; }
    /// Those of all formulas so far, in order.
    const std::vector<FairnessInstance>& fairnessInstances() const { return fairness_; }

private:
    FormulaId translate(const model::Subformula& formula);
    FormulaId translateUnfolded(const model::Subformula& part);
    FormulaId translatePredicate(const model::Subformula& predicate);
    FormulaId translateJunction(std::size_t count, bool isConjunction, FunctionRef<FormulaId(std::size_t)> operand);
    FormulaId translateChoice(const model::Subformula& choice, std::size_t arm);
    FormulaId translateQuantifier(const model::Subformula& quantifier);
    FormulaId translateFairness(const model::Subformula& fairness);
    FormulaId failing(const model::Subformula& where, std::string message);

    const model::CompiledModel& compiled_;
    eval::Context& context_;
    semantics::SpecExtension& extension_;
    Atoms atoms_;
    TemporalFormulas formulas_;
    std::vector<FairnessInstance> fairness_;
    /// Where the formula that is translated next is to be noted, if anywhere.
    std::vector<Part>* siblings_ = nullptr;
};

} // namespace tlastep::check
