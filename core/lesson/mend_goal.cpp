#include "core/lesson/definitions.h"
#include "core/lesson/faults.h"
#include "core/lesson/trial.h"
#include "core/model/compiled_model.h"
#include "core/model/subformula.h"
#include "core/platform/phrase.h"

#include <fmt/format.h>

#include <algorithm>

namespace tlastep::lesson {
namespace {

std::string numbered(std::string_view stem, std::size_t index) {
    return fmt::format("Lesson{}{}", stem, index + 1);
}

bool isFairness(const model::Subformula& formula) {
    const model::Subformula part = formula.unfolded();
    const Expr& expr = part.expr();
    if (expr.op == Op::Forall)
        return isFairness(part.underQuantifier());
    if (expr.op != Op::And)
        return expr.op == Op::WeakFairness || expr.op == Op::StrongFairness;
    return std::ranges::all_of(expr.operands, [&](const Expr* operand) { return isFairness(part.sibling(*operand)); });
}

/// Otherwise a specification could assume the very property that it is to have.
bool assumesOnlyFairness(const Model& model) {
    const model::CompiledModel& compiled = model.compiled();
    return std::ranges::all_of(compiled.fairness, [&](const Expr* conjunct) {
        return isFairness({*conjunct, *compiled.program, compiled.newExtension()});
    });
}

/// The first variable that `[][Next]_v` has left out of `v`, or nothing.
std::string unwatchedIn(const model::Subformula& formula, const std::vector<std::string>& variables) {
    const model::Subformula part = formula.unfolded();
    const Expr& expr = part.expr();
    if (expr.op == Op::Always && expr[0].op == Op::Square) {
        const eval::VariableSet watched = part.operand(0).operand(1).uses().reads;
        for (std::size_t index = 0; index < variables.size(); ++index)
            if (!watched.contains(index))
                return variables[index];
    }
    for (std::size_t index = 0; expr.op == Op::And && index < expr.operands.size(); ++index)
        if (std::string name = unwatchedIn(part.operand(index), variables); !name.empty())
            return name;
    return {};
}

/// The specification lets such a variable change at will, in steps that no check explores.
std::string unwatchedVariable(const Model& model) {
    const model::CompiledModel& compiled = model.compiled();
    if (!compiled.config.specification)
        return {};
    const Expr& whole = compiled.expression(compiled.config.specification->text);
    return unwatchedIn({whole, *compiled.program, compiled.newExtension()}, compiled.variables);
}

/// What says whether a mend is right, and so may not be part of one.
Names yardsticksOf(const Handout& handout, const Goal& goal, const Definitions& original) {
    const syntax::Config& config = handout.model->compiled().config;
    Names roots;
    for (const auto* names : {&config.invariants, &config.properties, &config.constraints, &config.actionConstraints})
        for (const syntax::ConfigName& name : *names)
            roots.insert(name.text);
    for (const auto* name : {&config.symmetry, &config.view})
        if (*name)
            roots.insert((*name)->text);
    for (const auto* claims : {&goal.possible, &goal.holds})
        for (const Claim& claim : *claims)
            roots.merge(namesIn(claim.formula));
    Names boundary(goal.free.begin(), goal.free.end());
    boundary.insert("vars");
    for (const auto* name : {&config.specification, &config.init, &config.next})
        if (*name)
            boundary.insert((*name)->text);
    for (const Goal& other : handout.lesson.goals)
        if (other.kind == Goal::Kind::Invariant)
            boundary.insert(other.name);
    Names names = original.reachedFrom(roots, boundary);
    names.insert(goal.keep.begin(), goal.keep.end());
    return names;
}

} // namespace

std::string faultOfMend(const Handout& handout, const Goal& goal, const Source& copy, const std::stop_token& stop) {
    std::string definitions;
    std::string config;
    for (std::size_t index = 0; index < goal.holds.size(); ++index) {
        definitions += fmt::format("{} ==\n{}\n", numbered("Holds", index), goal.holds[index].formula);
        config += fmt::format("PROPERTY {}\n", numbered("Holds", index));
    }
    for (std::size_t index = 0; index < goal.possible.size(); ++index)
        definitions += fmt::format("{} == ~(\n{}\n)\n", numbered("Never", index), goal.possible[index].formula);
    const Trial trial(handout, copy, definitions, stop);

    const Definitions original(handout.model->spec().files().front());
    if (const std::string changed =
            original.firstChanged(yardsticksOf(handout, goal, original), Definitions(trial.copy()));
        !changed.empty())
        return phrase("{} must stay as the lesson has it.", changed);

    const std::shared_ptr<const Model> model = trial.whole(config);
    if (!assumesOnlyFairness(*model) && assumesOnlyFairness(*handout.model))
        return phrase("Beside Init and Next, the specification may assume only fairness, with WF and SF.");
    if (const std::string name = unwatchedVariable(*model); !name.empty() && unwatchedVariable(*handout.model).empty())
        return phrase("The subscript of [][Next]_vars leaves out {0}, so the specification lets {0} change in any "
                      "way at all. Add it to the tuple of all the variables, which is usually defined as vars.",
                      name);
    const check::CheckResult result = trial.check(*model);
    for (std::size_t index = 0; index < goal.holds.size(); ++index)
        if (result.violated == numbered("Holds", index))
            return phrase("It must hold that {}, and it does not.{}", goal.holds[index].that, stepsText(result.trace));
    if (result.outcome == check::Outcome::Deadlock)
        return phrase("There is a deadlock.{}", stepsText(result.trace));
    if (result.outcome != check::Outcome::Success)
        return (result.violated.empty() ? result.message : phrase("{} is violated.", result.violated)) +
               stepsText(result.trace);

    // A behaviour is possible if it is a counterexample to the claim that there is none.
    for (std::size_t index = 0; index < goal.possible.size(); ++index)
        if (trial.check(*trial.only(numbered("Never", index))).violated.empty())
            return phrase("The check passes, but it must be possible that {}, and it is not.",
                          goal.possible[index].that);
    return {};
}

} // namespace tlastep::lesson
