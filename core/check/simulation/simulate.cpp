// Random behaviours, a batch at a time. The workers share a batch, and what they found counts in the order of the
// behaviours' numbers, so the seed alone decides what happens. As in the search, a batch with an effect whose order
// shows is walked again in turn.
#include "core/check/check.h"
#include "core/check/goal.h"
#include "core/check/search/admission.h"
#include "core/check/simulation/walker.h"
#include "core/platform/phrase.h"

namespace tlastep::check {

namespace {

class Simulator {
public:
    Simulator(Run& run, const StateTests& tests, const SimulateOptions& options, bool checksLiveness)
        : run_(run), options_(options), compiled_(run.compiled()), context_(run.context()), tests_(tests),
          layout_(context_.store, compiled_.variables.size()), seen_(compiled_.variables.size(), {}),
          pool_(context_.facts->workers), figures_(run.result.figures), outputs_(sharesPerWorker * pool_.size()),
          tallies_(outputs_.size()) {
        if (!compiled_.variables.empty() && compiled_.program->uses(*compiled_.next.expr).isPure())
            plan_.emplace(context_, *compiled_.next.expr, layout_);
        for (unsigned worker = 0; worker < pool_.size(); ++worker)
            walkers_.push_back(
                std::make_unique<Walker>(run, tests, options, layout_, plan_ ? &*plan_ : nullptr, checksLiveness));
    }

    void simulate() {
        using Clock = std::chrono::steady_clock;
        // Progress is reported, and memory counted, between batches.
        constexpr std::uint64_t statesPerWorker = 100'000;
        findInitialStates();
        const std::uint64_t largestBatch = statesPerWorker / std::max<std::size_t>(options_.depth, 1) * pool_.size();
        bool isPrepared = false;
        for (std::uint64_t batch = pool_.size(); goesOn();) {
            if (run_.haste().takesShortcuts && figures_.generated >= run_.haste().preparesAfter &&
                !std::exchange(isPrepared, true)) {
                for (const auto& walker : walkers_)
                    walker->examiner().follow(layout_, true);
            }
            const std::uint64_t count = std::min(batch, options_.runs - figures_.runs);
            const Clock::time_point began = Clock::now();
            if (inTurn_ || largestBatch == 0 || !walkTogether(count))
                walkInTurn(count);
            const bool wasQuick = Clock::now() - began < std::chrono::milliseconds(30);
            batch = std::max<std::uint64_t>(wasQuick ? std::min(2 * batch, largestBatch) : batch / 2, pool_.size());
            if (!finding_)
                finding_ = run_.checkPeriodic();
        }
        if (finding_)
            run_.report(*finding_);
    }

    void explainIdle() {
        run_.explainIdle(seen_.size(), [this](std::size_t number) {
            State state;
            seen_.read(static_cast<StateNumber>(number), context_.store, state);
            return std::pair(std::move(state), options_.startLevel);
        });
    }

private:
    static constexpr std::size_t sharesPerWorker = 8;

    /// Of one share of a batch.
    struct alignas(64) Tally {
        std::uint64_t runs = 0;
        std::uint64_t depth = 0;
        std::vector<std::uint64_t> actionCounts;
    };

    bool goesOn() const {
        return !initial_.empty() && !finding_ && figures_.runs < options_.runs && !context_.facts->exitRequested;
    }

    void findInitialStates() {
        if (std::optional<State> start = run_.start()) {
            initial_ = {std::move(*start)};
            return;
        }
        std::uint64_t count = 0;
        const value::Workspace::Use use(context_.workspace);
        context_.enterNoState();
        context_.run(compiled_.program->compile(*compiled_.init.expr, eval::Mode::Init), [&] {
            const std::span<const Value> values = context_.completeNext(compiled_.init.span, compiled_.init.name);
            if (const std::optional<std::size_t> place = placeInSample(context_, ++count)) {
                initial_.resize(std::max(initial_.size(), *place + 1));
                initial_[*place].assign(values.begin(), values.end());
            }
            return true;
        });
        std::erase_if(initial_, [this](const State& state) {
            context_.enterState(state, 1);
            return firstFailing(tests_.constraints, context_) != nullptr;
        });
        if (initial_.empty())
            run_.result.warnings.emplace_back(
                phrase("No state satisfies the initial predicate, so there was nothing to simulate."));
    }

    /// Returns false, having changed nothing, if the batch has to be walked in turn.
    bool walkTogether(std::uint64_t count) {
        const std::size_t shares = std::min<std::uint64_t>(count, outputs_.size());
        std::atomic<bool> outOfTurn = false;
        Earliest failed;
        pool_.run(shares, [&](unsigned worker, std::size_t share) {
            Walker& walker = *walkers_[worker];
            ExpansionOutput& output = outputs_[share];
            output.clear();
            tallies_[share] = {.actionCounts = std::vector<std::uint64_t>(compiled_.actions.size())};
            walker.context().workspace.inParallel = true;
            try {
                for (std::uint64_t run = count * share / shares;
                     run < count * (share + 1) / shares && !outOfTurn && !failed.isBefore(share + 1); ++run) {
                    output.finding = walker.walk(figures_.runs + run, initial_, [] {});
                    noteBehaviour(walker, output, tallies_[share]);
                    if (output.finding)
                        failed.report(share);
                }
            } catch (const value::OutOfTurn&) {
                outOfTurn = true;
            }
            walker.context().workspace.inParallel = false;
        });
        if (!outOfTurn)
            gather(failed.get() < shares ? failed.get() + 1 : shares);
        return !outOfTurn;
    }

    void noteBehaviour(const Walker& walker, ExpansionOutput& output, Tally& tally) const {
        ++tally.runs;
        tally.depth = std::max<std::uint64_t>(tally.depth, walker.length());
        output.generated += walker.length();
        for (const std::uint32_t site : walker.sites())
            ++tally.actionCounts[site];
        for (std::size_t index = 0; index < walker.length(); ++index)
            seen_.prefetchSlot(seen_.hash(walker.state(index)));
        for (std::size_t index = 0; index < walker.length(); ++index)
            seen_.prefetchRow(seen_.hash(walker.state(index)));
        for (std::size_t index = 0; index < walker.length(); ++index) {
            const value::ValueId* const state = walker.state(index);
            if (const std::uint32_t hash = seen_.hash(state); seen_.find(hash, state) == noState) {
                output.candidates.insert(output.candidates.end(), {hash, noState});
                output.candidates.insert(output.candidates.end(), state, state + seen_.parentOffset());
                output.candidates.push_back(noState);
            }
        }
    }

    void gather(std::size_t shares) {
        admission_.admit(std::span(outputs_).first(shares));
        for (std::size_t share = 0; share < shares; ++share) {
            figures_.runs += tallies_[share].runs;
            figures_.generated += outputs_[share].generated;
            figures_.depth = std::max(figures_.depth, tallies_[share].depth);
            std::ranges::transform(run_.result.actionCounts, tallies_[share].actionCounts,
                                   run_.result.actionCounts.begin(), std::plus());
        }
        finding_ = std::move(outputs_[shares - 1].finding);
        checkIn();
    }

    void walkInTurn(std::uint64_t count) {
        Walker& walker = *walkers_.front();
        bool& tookTurn = walker.context().workspace.tookTurn = false;
        std::vector<value::ValueId> row(seen_.rowWidth(), noState);
        for (; count > 0 && goesOn(); --count, ++figures_.runs) {
            context_.facts->runs = figures_.runs + 1;
            finding_ = walker.walk(figures_.runs, initial_, [&] {
                std::copy_n(walker.state(walker.length() - 1), seen_.parentOffset(), row.begin());
                seen_.add(seen_.hash(row.data()), row.data());
                if (!walker.sites().empty())
                    ++run_.result.actionCounts[walker.sites().back()];
                ++figures_.generated;
                figures_.depth = std::max<std::uint64_t>(figures_.depth, walker.length());
                checkIn();
            });
        }
        inTurn_ = tookTurn;
    }

    void checkIn() {
        eval::RunFacts& facts = *context_.facts;
        facts.distinct = figures_.distinct = seen_.size();
        facts.generated = figures_.generated;
        facts.diameter = figures_.depth;
        figures_.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - facts.started).count();
        if (!finding_)
            run_.budget().checkCounted(seen_.bytesNeeded() + context_.store.bytesUsed() +
                                       compiled_.program->cacheBytes);
        if (options_.progress && figures_.seconds - lastReport_ > 0.1) {
            lastReport_ = figures_.seconds;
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
    RowLayout layout_;
    StateTable seen_;
    WorkerPool pool_;
    Admission admission_{seen_, pool_};
    Progress& figures_;
    std::optional<StepPlan> plan_;
    std::vector<std::unique_ptr<Walker>> walkers_;
    std::vector<ExpansionOutput> outputs_;
    std::vector<Tally> tallies_;
    std::vector<State> initial_;
    std::optional<Finding> finding_;
    bool inTurn_ = false;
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
    Run run(model, options, options.workers, options.maxMemoryBytes, options.haste);
    seed(run, options);
    run.result.message = phrase("No behaviour that was tried came to such a state. Another may.");
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        run.requireBehaviour();
        StateTests tests = StateTests::constraintsOf(run.compiled());
        addGoal(goal, run, tests);
        Simulator(run, tests, options, false).simulate();
    });
    return run.finish();
}

CheckResult simulate(const Model& model, const SimulateOptions& options) {
    Run run(model, options, options.workers, options.maxMemoryBytes, options.haste);
    seed(run, options);
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        const StateTests tests = StateTests::allOf(run.compiled());
        if (model.hasBehaviour()) {
            run.noteChecked();
            Simulator simulator(run, tests, options, !run.compiled().temporalProperties.empty());
            run.guarded([&] { simulator.simulate(); });
            simulator.explainIdle();
        }
        run.checkPostconditions(tests);
    });
    return run.finish();
}

} // namespace tlastep::check
