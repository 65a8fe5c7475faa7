#include "core/check/state_graph.h"

#include "core/check/run.h"
#include "core/check/search/search.h"
#include "core/eval/node.h"
#include "core/explore/case_names.h"
#include "core/explore/snapshot.h"
#include "core/platform/phrase.h"

#include <unordered_map>

namespace tlastep::check {

namespace {

/// Runs a search, and notes in the graph if a stop or a limit ends it.
void searchKeeping(StateGraph& graph, FunctionRef<void()> search) {
    try {
        search();
    } catch (const base::Stopped&) {
        graph.wasStopped = true;
    } catch (const Failure& failure) {
        if (failure.diagnostic.fault != Fault::Limit)
            throw;
        graph.limit = failure.diagnostic;
    }
    graph.truncated = graph.truncated || graph.wasStopped || graph.limit;
}

/// Few enough states to have every label, which the Stepper gives.
class WholeGraph {
public:
    WholeGraph(const Model& model, const GraphOptions& options)
        : options_(options), stepper_(std::shared_ptr<const Model>(std::shared_ptr<const Model>(), &model)) {
        stepper_.setStopToken(options.stop);
    }

    StateGraph build() {
        searchKeeping(graph_, [this] { search(); });
        graph_.statesVisited = graph_.nodes.size();
        return std::move(graph_);
    }

private:
    void search() {
        if (options_.start)
            reach(*options_.start, options_.startLevel, {});
        else
            for (const explore::Step& step : nextSteps())
                reach(step.state, 1, {});
        for (std::size_t from = 0; from < graph_.nodes.size(); ++from) {
            const State state = graph_.nodes[from].state;
            stepper_.goToState(state, levels_[from]);
            const std::vector<explore::Step> steps = nextSteps();
            graph_.nodes[from].deadlock = steps.empty();
            std::set<std::pair<std::size_t, std::string>> drawn;
            for (const explore::Step& step : steps) {
                const std::optional<std::size_t> to = reach(step.state, levels_[from] + 1, state);
                if (to && drawn.emplace(*to, step.caption).second)
                    graph_.edges.push_back({from, *to, step.caption});
            }
        }
    }

    std::vector<explore::Step> nextSteps() {
        // More steps than this from one state could not be drawn, and may be without end.
        const std::size_t most = 20 * std::min<std::size_t>(options_.maxNodes, 1'000'000) + 1000;
        std::vector<explore::Step> steps = stepper_.nextSteps(most);
        graph_.truncated = graph_.truncated || steps.size() == most;
        return steps;
    }

    std::optional<std::size_t> reach(const State& state, std::size_t level, const std::optional<State>& previous) {
        stepper_.goToState(state, level, previous);
        bool violation = false;
        for (const explore::Verdict& verdict : stepper_.verdicts()) {
            if (verdict.error)
                throw Failure(*verdict.error);
            if (!verdict.holds && (verdict.kind == model::ConditionKind::Constraint ||
                                   verdict.kind == model::ConditionKind::ActionConstraint))
                return {};
            violation = violation || (!verdict.holds && verdict.kind == model::ConditionKind::Invariant);
        }
        State identity = stepper_.identity(state);
        if (const auto known = numbers_.find(identity); known != numbers_.end())
            return known->second;
        if (graph_.nodes.size() >= options_.maxNodes) {
            graph_.truncated = true;
            return {};
        }
        numbers_.emplace(std::move(identity), graph_.nodes.size());
        graph_.nodes.push_back({.state = state, .initial = !previous, .violation = violation});
        levels_.push_back(level);
        return graph_.nodes.size() - 1;
    }

    const GraphOptions& options_;
    explore::Stepper stepper_;
    StateGraph graph_;
    std::vector<std::size_t> levels_;
    std::unordered_map<State, std::size_t, explore::StateHash> numbers_;
};

/// Listens to the checker's search, and keeps only what each value of the expression has in common.
class CollapsedGraph {
public:
    CollapsedGraph(const Model& model, const GraphOptions& options)
        : model_(model), options_(options), run_(model, options, 0),
          expression_(run_.compiled().expression(options.collapseBy)),
          key_(run_.compiled().program->compile(expression_)), tests_(StateTests::constraintsOf(run_.compiled())),
          invariants_(StateTests::allOf(run_.compiled()).ofStates), seen_(run_.context().facts->workers) {
        if (run_.compiled().program->uses(expression_).isAction())
            throw Failure(expression_.span, Fault::Evaluation,
                          phrase("states can be collapsed only by an expression without primes"));
    }

    StateGraph build() {
        run_.checkAssumptions();
        // The expression may tell apart what a SYMMETRY or a VIEW would merge, and the counts are of states.
        const model::Distinctions everything;
        Search search(run_, tests_, options_, &everything);
        search.listen([this](unsigned worker, eval::Context& context, const Expansion& expansion,
                             std::vector<std::uint32_t>&) { note(seen_[worker], context, expansion); },
                      false);
        const auto isFull = [this](const Seen& seen) { return seen.groups.size() > options_.maxNodes; };
        StateGraph graph;
        searchKeeping(graph, [&] {
            std::uint64_t limit = 0;
            for (search.start(run_.start()); !search.finding && !search.isComplete() && limit < options_.maxStates &&
                                             std::ranges::none_of(seen_, isFull);) {
                limit = std::min(limit + limit / 4 + 1000, options_.maxStates);
                keys_.resize(limit);
                search.advance(limit);
            }
            if (search.finding && search.finding->error)
                throw Failure(*search.finding->error);
        });
        assemble(search, graph);
        return graph;
    }

private:
    struct Group {
        StateNumber first = noState;
        std::uint64_t count = 0;
        bool violation = false;
        bool deadlock = false;
    };
    struct alignas(64) Seen {
        std::unordered_map<std::uint64_t, Group> groups;
        std::set<std::tuple<std::uint64_t, std::uint64_t, std::uint32_t>> edges;
    };

    std::uint64_t keyOf(eval::Context& context, std::span<const Value> state, std::size_t level) const {
        context.enterState(state, level);
        return eval::at(expression_.span, [&] { return context.store.intern(context.evaluate(key_)); }).word();
    }

    void note(Seen& seen, eval::Context& context, const Expansion& expansion) {
        const std::uint64_t key = keyOf(context, expansion.state, expansion.level);
        Group& group = seen.groups[key];
        group.first = std::min(group.first, expansion.number);
        keys_[expansion.number] = key;
        group.violation = group.violation || firstFailing(invariants_, context);
        group.deadlock = group.deadlock || expansion.isDeadlock;
        for (std::size_t step = 0; step < expansion.size(); ++step)
            seen.edges.insert(
                {key, keyOf(context, expansion.successor(step), expansion.level + 1), expansion.sites[step]});
    }

    void assemble(const Search& search, StateGraph& graph) {
        std::unordered_map<std::uint64_t, Group> groups;
        for (const Seen& seen : seen_) {
            for (const auto& [key, part] : seen.groups) {
                Group& group = groups[key];
                group = {std::min(group.first, part.first), 0, group.violation || part.violation,
                         group.deadlock || part.deadlock};
            }
        }
        const std::uint64_t visited = search.figures().distinct - search.figures().queued;
        for (const std::uint64_t key : std::span(keys_).first(std::min<std::size_t>(visited, keys_.size())))
            if (const auto group = groups.find(key); group != groups.end()) {
                ++group->second.count;
                ++graph.statesVisited;
            }
        // A batch that was cut short may have met groups in states that do not count as visited.
        std::erase_if(groups, [](const auto& entry) { return entry.second.count == 0; });
        std::vector<std::pair<std::uint64_t, Group>> ordered(groups.begin(), groups.end());
        std::ranges::sort(ordered, {}, [](const auto& entry) { return entry.second.first; });

        graph.truncated = graph.truncated || !search.isComplete() || ordered.size() > options_.maxNodes;
        ordered.resize(std::min(ordered.size(), options_.maxNodes));
        std::unordered_map<std::uint64_t, std::size_t> numbers;
        for (const auto& [key, group] : ordered) {
            numbers[key] = graph.nodes.size();
            graph.nodes.push_back({model_.store().adopt(search.state(group.first)),
                                   model_.store().adopt(Value::fromWord(key)), group.count,
                                   group.first < search.graph().initialCount, group.violation, group.deadlock});
        }
        const explore::CaseNames names(model_.compiled());
        std::set<std::tuple<std::size_t, std::size_t, std::string>> edges;
        for (const Seen& seen : seen_) {
            for (const auto& [from, to, site] : seen.edges) {
                if (numbers.contains(from) && numbers.contains(to))
                    edges.emplace(numbers[from], numbers[to], names.nameOf(site));
            }
        }
        for (const auto& [from, to, label] : edges)
            graph.edges.push_back({from, to, label});
    }

    const Model& model_;
    const GraphOptions& options_;

    Run run_;
    const Expr& expression_;
    const eval::Procedure& key_;
    StateTests tests_;
    std::vector<StateTest> invariants_;
    std::vector<Seen> seen_;
    /// Of each state that has been expanded.
    std::vector<std::uint64_t> keys_;
};

} // namespace

StateGraph reachableGraph(const Model& model, const GraphOptions& options) {
    if (!model.hasBehaviour())
        return {};
    StateGraph graph =
        options.collapseBy.empty() ? WholeGraph(model, options).build() : CollapsedGraph(model, options).build();
    if (graph.nodes.empty() && graph.limit)
        throw Failure(*graph.limit);
    if (graph.nodes.empty() && graph.wasStopped)
        throw base::Stopped();
    return graph;
}

Behaviour pathToState(const Model& model, const State& goal, const RunOptions& options) {
    CheckResult result = findState(model, goal, {options});
    if (result.outcome == Outcome::Stopped)
        throw base::Stopped();
    if (result.outcome != Outcome::Found)
        throw Failure(
            result.error.value_or(Diagnostic::at({}, Fault::Evaluation, phrase("that state cannot be reached"))));
    return std::move(result.trace);
}

} // namespace tlastep::check
