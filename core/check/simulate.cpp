// Random behaviours. One thread draws them all, so the seed alone decides what happens.
#include "core/check/check.h"
#include "core/check/goal.h"
#include "core/check/liveness/liveness.h"
#include "core/check/run.h"
#include "core/check/search/state_table.h"
#include "core/platform/phrase.h"

namespace tlastep::check {

namespace {

using Clock = std::chrono::steady_clock;

class Simulator {
public:
    Simulator(Run& run, const StateTests& tests, const SimulateOptions& options)
        : run_(run), options_(options), compiled_(run.compiled()), context_(run.context()), tests_(tests),
          next_(compiled_.program->compile(*compiled_.next.expr, eval::Mode::Split)),
          seen_(compiled_.variables.size(), {}), figures_(run.result.figures) {
        context_.path = [this] { return path_; };
    }
    Simulator(const Simulator&) = delete;
    Simulator& operator=(const Simulator&) = delete;
    ~Simulator() { context_.path = nullptr; }

    /// `liveness` may be null.
    void simulate(Liveness* liveness) {
        std::optional<Finding> finding;
        try {
            const std::vector<State> initial = initialStates();
            if (initial.empty())
                run_.result.warnings.emplace_back(
                    phrase("No state satisfies the initial predicate, so there was nothing to simulate."));
            for (; !initial.empty() && !finding && figures_.runs < options_.runs && !context_.facts->exitRequested;
                 ++figures_.runs) {
                context_.facts->runs = figures_.runs + 1;
                finding = walkFrom(initial[context_.random() % initial.size()]);
                if (!finding && liveness && (finding = liveness->findIn(path_, options_.startLevel)))
                    path_ = finding->path;
                if (!finding && (finding = run_.checkPeriodic()))
                    path_.clear();
            }
        } catch (Failure& failure) {
            finding = Finding::of(std::move(failure.diagnostic));
        }
        if (finding) {
            finding->path = path_;
            run_.report(*finding);
        }
    }

    void explainIdle() {
        run_.explainIdle(seen_.size(), [this](std::size_t number) {
            State state;
            seen_.read(static_cast<StateNumber>(number), context_.store, state);
            return std::pair(std::move(state), options_.startLevel);
        });
    }

private:
    struct Successor {
        std::size_t site;
        State state;
    };

    /// Adds one of `count` items so far to a sample in which each has the same chance to be.
    template <class Item>
    void sample(std::vector<Item>& items, std::uint64_t count, Item item) {
        constexpr std::size_t largestSample = 100'000;
        if (items.size() < largestSample)
            items.push_back(std::move(item));
        else if (const std::uint64_t place = context_.random() % count; place < largestSample)
            items[place] = std::move(item);
    }

    std::size_t level() const { return options_.startLevel + path_.size() - 1; }

    std::vector<State> initialStates() {
        if (std::optional<State> start = run_.start())
            return {std::move(*start)};
        std::vector<State> states;
        std::uint64_t count = 0;
        const value::Workspace::Use use(context_.workspace);
        context_.enterNoState();
        context_.run(compiled_.program->compile(*compiled_.init.expr, eval::Mode::Init), [&] {
            const std::span<const Value> values = context_.completeNext(compiled_.init.span, compiled_.init.name);
            sample(states, ++count, State(values.begin(), values.end()));
            return true;
        });
        std::erase_if(states, [this](const State& state) {
            context_.enterState(state, 1);
            return firstFailing(tests_.constraints, context_) != nullptr;
        });
        return states;
    }

    std::optional<Finding> walkFrom(const State& initial) {
        path_ = {initial};
        while (true) {
            const value::Workspace::Use use(context_.workspace);
            noteState();
            if (const StateTest* failed = testLastState())
                return Finding::of(*failed);
            if (path_.size() >= options_.depth)
                return {};
            std::vector<Successor> successors = allSuccessors();
            if (successors.empty() && tests_.deadlock)
                return Finding{Outcome::Deadlock};
            if (!takeOne(successors))
                return {};
        }
    }

    const StateTest* testLastState() {
        context_.enterState(path_.back(), level());
        if (const StateTest* failed = firstFailing(tests_.ofStates, context_))
            return failed;
        if (path_.size() == 1)
            return level() == 1 ? firstFailing(tests_.ofInitialStates, context_) : nullptr;
        context_.enterState(path_[path_.size() - 2], level() - 1);
        context_.setNext(path_.back());
        return firstFailing(tests_.ofSteps, context_);
    }

    std::vector<Successor> allSuccessors() {
        std::vector<Successor> successors;
        std::uint64_t count = 0;
        context_.enterState(path_.back(), level());
        context_.run(next_, [&] {
            const std::span<const Value> values = context_.completeStep();
            sample(successors, ++count, Successor{context_.site, {values.begin(), values.end()}});
            return true;
        });
        return successors;
    }

    /// First an action, so that one with many successors does not crowd out the others, and then one of its steps.
    bool takeOne(std::vector<Successor>& successors) {
        std::ranges::stable_sort(successors, {}, &Successor::site);
        while (!successors.empty()) {
            std::vector<std::size_t> starts;
            for (std::size_t index = 0; index <= successors.size(); ++index) {
                if (index == 0 || index == successors.size() || successors[index].site != successors[index - 1].site)
                    starts.push_back(index);
            }
            const std::size_t action = context_.random() % (starts.size() - 1);
            const std::size_t pick = starts[action] + context_.random() % (starts[action + 1] - starts[action]);
            Successor& chosen = successors[pick];
            context_.site = chosen.site;
            if (isWithinConstraints(chosen.state)) {
                ++run_.result.actionCounts[chosen.site];
                path_.push_back(std::move(chosen.state));
                return true;
            }
            successors.erase(successors.begin() + static_cast<std::ptrdiff_t>(pick));
        }
        return false;
    }

    bool isWithinConstraints(const State& next) {
        context_.enterState(next, level() + 1);
        if (firstFailing(tests_.constraints, context_))
            return false;
        context_.enterState(path_.back(), level());
        context_.setNext(next);
        return !firstFailing(tests_.actionConstraints, context_);
    }

    void noteState() {
        context_.workspace.poll();
        std::vector<value::ValueId> row(seen_.rowWidth());
        std::ranges::transform(path_.back(), row.begin(), [this](Value value) { return context_.store.idOf(value); });
        seen_.add(seen_.hash(row.data()), row.data());
        run_.budget().checkCounted(seen_.bytesNeeded() + context_.store.bytesUsed() + compiled_.program->cacheBytes);
        context_.facts->distinct = figures_.distinct = seen_.size();
        context_.facts->generated = ++figures_.generated;
        context_.facts->diameter = figures_.depth = std::max<std::uint64_t>(figures_.depth, path_.size());
        const double seconds = std::chrono::duration<double>(Clock::now() - context_.facts->started).count();
        const bool reports = options_.progress && seconds - lastReport_ > 0.1;
        figures_.seconds = seconds;
        if (reports) {
            lastReport_ = seconds;
            options_.progress(figures_);
            if (options_.interim)
                options_.interim(run_.result);
        }
    }

    Run& run_;
    const SimulateOptions& options_;
    const model::CompiledModel& compiled_;
    eval::Context& context_;
    const StateTests& tests_;
    const eval::Procedure& next_;
    StateTable seen_;
    Progress& figures_;
    std::vector<State> path_;
    double lastReport_ = 0;
};

void seed(Run& run, const SimulateOptions& options) {
    eval::RunFacts& facts = *run.context().facts;
    facts.mode = "simulate";
    facts.seed = options.seed;
    facts.maxDepth = options.depth;
    facts.maxRuns = options.runs;
    run.context().randomState = base::mixHash(options.seed, 0);
}

} // namespace

CheckResult findBySimulation(const Model& model, const Goal& goal, const SimulateOptions& options) {
    Run run(model, options, 1, options.maxMemoryBytes);
    seed(run, options);
    run.result.message = phrase("No behaviour that was tried came to such a state. Another may.");
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        run.requireBehaviour();
        StateTests tests = StateTests::constraintsOf(run.compiled());
        addGoal(goal, run, tests);
        Simulator(run, tests, options).simulate(nullptr);
    });
    return run.finish();
}

CheckResult simulate(const Model& model, const SimulateOptions& options) {
    Run run(model, options, 1, options.maxMemoryBytes);
    seed(run, options);
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        const StateTests tests = StateTests::allOf(run.compiled());
        if (model.hasBehaviour()) {
            run.noteChecked();
            std::optional<Liveness> liveness;
            if (!run.compiled().temporalProperties.empty())
                liveness.emplace(run.compiled(), run.context(), run.pathToStart());
            Simulator simulator(run, tests, options);
            run.guarded([&] { simulator.simulate(liveness ? &*liveness : nullptr); });
            simulator.explainIdle();
        }
        run.checkPostconditions(tests);
    });
    return run.finish();
}

} // namespace tlastep::check
