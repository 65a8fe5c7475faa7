#include "core/check/liveness/liveness.h"

#include "core/check/liveness/demand.h"
#include "core/eval/node.h"

namespace tlastep::check {

Liveness::Liveness(const model::CompiledModel& compiled, eval::Context& context, const std::vector<State>& path)
    : context_(context), translator_(compiled, context) {
    for (const Expr* conjunct : compiled.fairness)
        roots_.push_back(translator_.translate(*conjunct));
    for (const model::Formula& property : compiled.temporalProperties)
        roots_.push_back(translator_.translate(*property.expr));
    for (std::size_t level = 1; level < path.size(); ++level)
        passStep(path[level - 1], path[level], level);

    TemporalFormulas& formulas = translator_.formulas();
    auto root = roots_.begin() + std::ssize(compiled.fairness);
    const FormulaId fair = formulas.all({roots_.begin(), root});
    const auto isWeakOrStrong = [this](FormulaId id) {
        return std::ranges::count(translator_.fairnessInstances(), id, &Translator::FairnessInstance::id) > 0;
    };
    if (!isWeakOrStrong(fair) && !(formulas[fair].kind == TemporalFormulas::Kind::And &&
                                   std::ranges::all_of(formulas[fair].operands, isWeakOrStrong)))
        addCases(fair, nullptr, fairBehaviours_.emplace());
    for (const model::Formula& property : compiled.temporalProperties)
        eval::at(property.span, [&] {
            addCases(formulas.all({fair, formulas.negation(*root++)}), &property, violations_);
        });
}

void Liveness::passStep(const State& state, const State& next, std::size_t level) {
    const std::uint32_t label = translator_.labelOf(state, next, level);
    std::optional<std::size_t> failing;
    for (FormulaId& root : roots_)
        root = translator_.formulas().after(root, translator_.atoms().labels()[label], failing);
    if (failing)
        throw Failure(translator_.atoms().errorOf(*failing, context_, state, next, level));
}

void Liveness::addCases(FormulaId formula, const model::Formula* property, std::vector<Case>& cases) {
    for (TemporalCase& way : splitIntoCases(translator_.formulas(), translator_.formulas().distributed(formula)))
        cases.push_back({property, std::move(way.recurrences), Tableau(translator_.formulas(), way.others)});
}

ExpansionListener Liveness::listener() {
    return
        [this](unsigned worker, eval::Context& context, const Expansion& expansion,
               std::vector<std::uint32_t>& labels) { translator_.atoms().label(worker, context, expansion, labels); };
}

std::optional<Finding> Liveness::findError(const Search& search) const {
    const std::optional<FailedDemand> failed = findFailedDemand(
        search.graph(), translator_.atoms().labels(), translator_.formulas(), roots_, context_.workspace.stop);
    if (!failed)
        return {};
    const StateNumber last = failed->path.back();
    Finding finding = Finding::of(translator_.atoms().errorOf(failed->atom, context_, search.state(last),
                                                              search.state(failed->next), search.levelOf(last)));
    for (const StateNumber number : failed->path)
        finding.path.push_back(search.state(number));
    if (failed->next != last)
        finding.path.push_back(search.state(failed->next));
    return finding;
}

bool Liveness::hasFairBehaviour(Search& search) const {
    return !fairBehaviours_ || findLasso(search, *fairBehaviours_);
}

std::optional<Liveness::Violation> Liveness::findViolation(Search& search) const {
    return findLasso(search, violations_);
}

std::optional<Liveness::Violation> Liveness::findLasso(Search& search, const std::vector<Case>& cases) const {
    const std::size_t together = search.pool().size();
    for (std::size_t first = 0; first < cases.size(); first += together) {
        const std::span<const Case> some = std::span(cases).subspan(first, std::min(together, cases.size() - first));
        std::size_t bytes = 0;
        for (const Case& each : some)
            bytes += fairCycleBytes(search.graph(), each.tableau);
        search.checkIn(bytes);
        std::vector<std::optional<Lasso>> found(some.size());
        search.pool().run(some.size(), [&](unsigned, std::size_t index) {
            found[index] = findFairCycle(search.graph(), translator_.atoms().labels(), translator_.formulas(),
                                         some[index].recurrences, some[index].tableau, context_.workspace.stop);
        });
        for (std::size_t index = 0; index < some.size(); ++index) {
            if (std::optional<Lasso>& lasso = found[index])
                return Violation{some[index].property, std::move(*lasso)};
        }
    }
    return {};
}

} // namespace tlastep::check
