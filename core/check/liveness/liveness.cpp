#include "core/check/liveness/liveness.h"

#include "core/check/liveness/demand.h"
#include "core/eval/node.h"
#include "core/explore/snapshot.h"

#include <set>
#include <unordered_map>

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

std::optional<Finding> Liveness::findError(const BehaviourGraph& graph, StateOf stateOf,
                                           FunctionRef<std::size_t(StateNumber)> levelOf) const {
    const std::optional<FailedDemand> failed =
        findFailedDemand(graph, translator_.atoms().labels(), translator_.formulas(), roots_, context_.workspace.stop);
    if (!failed)
        return {};
    const StateNumber last = failed->path.back();
    Finding finding = Finding::of(
        translator_.atoms().errorOf(failed->atom, context_, stateOf(last), stateOf(failed->next), levelOf(last)));
    for (const StateNumber number : failed->path)
        finding.path.push_back(stateOf(number));
    if (failed->next != last)
        finding.path.push_back(stateOf(failed->next));
    return finding;
}

bool Liveness::hasFairBehaviour(Search& search) const {
    return !fairBehaviours_ || findLasso(search, *fairBehaviours_);
}

Finding Liveness::Violation::finding(StateOf stateOf) const {
    Finding found{.outcome = Outcome::TemporalPropertyViolated, .property = property, .loopTo = lasso.loopTo};
    for (const StateNumber number : lasso.states)
        found.path.push_back(stateOf(number));
    return found;
}

std::optional<Finding> Liveness::findIn(Search& search) const {
    const auto stateOf = [&search](StateNumber number) { return search.state(number); };
    if (auto error =
            findError(search.graph(), stateOf, [&search](StateNumber number) { return search.levelOf(number); }))
        return error;
    const std::optional<Violation> violation = findLasso(search, violations_);
    return violation ? std::optional(violation->finding(stateOf)) : std::nullopt;
}

std::optional<Finding> Liveness::findIn(const std::vector<State>& walk, std::size_t level) {
    std::unordered_map<State, StateNumber, explore::StateHash> numbers;
    std::vector<std::size_t> firstVisits;
    std::vector<std::set<StateNumber>> targets;
    for (std::size_t index = 0; index < walk.size(); ++index) {
        const auto [entry, isNew] = numbers.try_emplace(walk[index], static_cast<StateNumber>(numbers.size()));
        if (isNew) {
            firstVisits.push_back(index);
            targets.emplace_back();
        }
        if (index > 0 && walk[index - 1] != walk[index])
            targets[numbers.at(walk[index - 1])].insert(entry->second);
    }
    const auto stateOf = [&](StateNumber number) { return walk[firstVisits[number]]; };
    const auto levelOf = [&](StateNumber number) { return level + firstVisits[number]; };
    BehaviourGraph graph{.stateCount = numbers.size(), .initialCount = 1};
    for (StateNumber number = 0; number < graph.stateCount; ++number) {
        const State state = stateOf(number);
        graph.edges.push_back({number, translator_.labelOf(state, state, levelOf(number))});
        for (const StateNumber target : targets[number])
            graph.edges.push_back({target, translator_.labelOf(state, stateOf(target), levelOf(number))});
        graph.starts.push_back(graph.edges.size());
    }
    if (std::optional<Finding> error = findError(graph, stateOf, levelOf))
        return error;
    for (const Case& each : violations_)
        if (std::optional<Lasso> lasso = findFairCycle(graph, translator_.atoms().labels(), translator_.formulas(),
                                                       each.recurrences, each.tableau, context_.workspace.stop))
            return Violation{each.property, std::move(*lasso)}.finding(stateOf);
    return {};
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
