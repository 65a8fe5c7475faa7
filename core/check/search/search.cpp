#include "core/check/search/search.h"

#include "core/check/shortcuts/slot_choice.h"

namespace tlastep::check {

namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t sharesPerWorker = 16;
constexpr std::size_t statesPerWorker = 2048;
constexpr std::size_t initialStatesTogether = 8192;

} // namespace

Search::Search(Run& run, const StateTests& tests, const RunOptions& options, const model::Distinctions* distinctions)
    : run_(run), compiled_(run.compiled()), tests_(tests), options_(options), main_(run.context()),
      identity_(compiled_, main_, distinctions),
      table_(compiled_.variables.size(), identity_.isPlain() ? std::nullopt : std::optional(identity_.width())),
      layout_(std::make_unique<RowLayout>(main_.store, compiled_.variables.size())), pool_(main_.facts->workers),
      outputs_(pool_.size() * sharesPerWorker), actionCounts_(compiled_.actions.size()), lastReport_(Clock::now()) {}

void Search::listen(ExpansionListener listener, bool keepGraph) {
    TLASTEP_ASSERT_ALWAYS(expanders_.empty(), "the listener is set before the search starts");
    TLASTEP_ASSERT_ALWAYS(listener || !keepGraph, "the edges of a graph take their labels from a listener");
    listener_ = std::move(listener);
    keepsGraph_ = keepGraph;
}

bool Search::start(const std::optional<State>& from) {
    TLASTEP_ASSERT_ALWAYS(expanders_.empty(), "a search starts once");
    for (unsigned worker = 0; worker < pool_.size(); ++worker) {
        eval::Context& context = expanders_
                                     .emplace_back(std::make_unique<Expander>(compiled_, tests_, identity_, table_,
                                                                              *layout_, worker, listener_))
                                     ->context();
        context.facts = main_.facts;
        context.workspace.stop = options_.stop;
        context.workspace.onGrowth = main_.workspace.onGrowth;
    }
    Expander& first = *expanders_.front();
    ExpansionOutput& output = outputs_.front();

    const auto flush = [&] {
        first.finish(output);
        const bool clean = gather(1);
        output.clear();
        return clean;
    };
    const auto offer = [&](std::span<const Value> state) {
        output.generated += main_.multiplicity;
        const bool clean = first.offerInitial(state, options_.startLevel, output);
        // An invariant that uses registers is to see each initial state as soon as it is made.
        const bool waits = output.generated < initialStatesTogether && main_.facts->registers.empty();
        return clean && waits ? true : flush();
    };
    const value::Workspace::Use use(main_.workspace);
    main_.drawsByState = true;
    main_.enterNoState();
    try {
        if (from)
            offer(*from);
        else
            main_.run(compiled_.program->compile(*compiled_.init.expr, eval::Mode::Init),
                      [&] { return offer(main_.completeNext(compiled_.init.span, compiled_.init.name)); });
    } catch (Failure& failure) {
        output.finding = Finding::of(std::move(failure.diagnostic));
        output.findingAt = noState;
    }
    main_.facts->initial = generated_ + output.generated;
    hasStarted_ = !finding && flush();
    return hasStarted_;
}

bool Search::advance(std::size_t limit) {
    const auto end = [&] { return std::min({table_.size(), limit, firstAtBound()}); };
    while (expanded_ < end() && !finding && !main_.facts->exitRequested) {
        const std::size_t count = std::min(batchSize_, end() - expanded_);
        prepareShortcuts();
        const Clock::time_point began = Clock::now();
        if (inTurn_) {
            expandInTurn(count);
        } else if (!expandBatch(count) && !layout_->hasMisfit()) {
            expandInTurn(count);
            needlessTurns_ += inTurn_ ? 0 : 1;
        }
        // Long enough to make the pauses between batches small, and short enough to report on time.
        const Clock::duration took = Clock::now() - began;
        if (took < std::chrono::milliseconds(20) && count == batchSize_)
            batchSize_ = std::min(2 * batchSize_, statesPerWorker * pool_.size());
        else if (took > std::chrono::milliseconds(100))
            batchSize_ = std::max<std::size_t>(count / 2, pool_.size());
        if (!finding)
            finding = run_.checkPeriodic();
    }
    return !finding;
}

void Search::prepareShortcuts() {
    constexpr std::size_t mostNeedlessTurns = 8;
    const bool begins = !plan_ && run_.haste().takesShortcuts && expanded_ >= run_.haste().preparesAfter;
    const bool plans = begins || layout_->hasMisfit();
    // The workers let go of the old layout only below.
    std::unique_ptr<RowLayout> old;
    if (plans && (!begins || mayHaveSlots()))
        old = layOut(begins ? chooseSlots(main_, *compiled_.next.expr, table_) : layout_->loosened());
    if (plans)
        plan_.emplace(main_, *compiled_.next.expr, *layout_);
    if (plans || needlessTurns_ == mostNeedlessTurns) {
        for (const auto& expander : expanders_)
            expander->follow(*layout_, needlessTurns_ < mostNeedlessTurns ? &*plan_ : nullptr);
    }
}

bool Search::mayHaveSlots() const {
    const auto isPure = [this](const StateTest& test) {
        return !test.condition || compiled_.program->uses(*test.condition->expr).isPure();
    };
    return !listener_ && identity_.isPlain() && tests_.actionConstraints.empty() && tests_.ofSteps.empty() &&
           compiled_.program->uses(*compiled_.next.expr).isPure() && std::ranges::all_of(tests_.constraints, isPure) &&
           std::ranges::all_of(tests_.ofStates, isPure);
}

std::unique_ptr<RowLayout> Search::layOut(std::vector<VariableLayout> variables) {
    auto layout = std::make_unique<RowLayout>(main_.store, std::move(variables));
    if (layout->isWhole() && layout_->isWhole())
        return {};
    try {
        table_ = repacked(table_, *layout_, *layout, main_);
    } catch (const value::OutOfTurn&) {
        return layOut(layout->loosened());
    }
    return std::exchange(layout_, std::move(layout));
}

bool Search::inParallel(std::size_t shares, WorkerPool::Task task) {
    const auto setParallel = [this](bool parallel) {
        for (const auto& expander : expanders_)
            expander->context().workspace.inParallel = parallel;
    };
    std::atomic<bool> outOfTurn = false;
    const std::size_t sizeBefore = table_.size();
    setParallel(true);
    pool_.run(shares, [&](unsigned worker, std::size_t share) {
        try {
            if (!outOfTurn.load(std::memory_order_relaxed))
                task(worker, share);
        } catch (const value::OutOfTurn&) {
            outOfTurn.store(true, std::memory_order_relaxed);
        }
    });
    setParallel(false);
    TLASTEP_ASSERT_ALWAYS(table_.size() == sizeBefore, "the table stands still while the workers read it");
    return !outOfTurn.load();
}

void Search::expandInTurn(std::size_t count) {
    Expander& expander = *expanders_.front();
    ExpansionOutput& output = outputs_.front();
    bool& tookTurn = expander.context().workspace.tookTurn = false;
    inTurn_ = true;
    for (; count > 0 && !finding && !main_.facts->exitRequested; --count) {
        output.clear();
        try {
            expander.expand(static_cast<StateNumber>(expanded_), levelOf(expanded_), output);
        } catch (const value::OutOfTurn&) {
            TLASTEP_ASSERT_ALWAYS(layout_->hasMisfit(), "nothing else unwinds a worker whose turn it is");
            expander.abandon();
            break;
        }
        expander.finish(output);
        ++expanded_;
        gather(1);
        expander.takeActionCounts(actionCounts_);
    }
    inTurn_ = tookTurn;
}

// The rest of the batch was expanded too, and how large a batch is depends on the workers and the clock.
void Search::recountUpToFinding(std::size_t batchStart, std::uint64_t generatedBefore) {
    for (const auto& expander : expanders_)
        expander->abandon();
    generated_ = generatedBefore;
    for (expanded_ = batchStart; expanded_ <= lastExpanded_; ++expanded_)
        generated_ += expanders_.front()->recount(static_cast<StateNumber>(expanded_), levelOf(expanded_));
}

bool Search::expandBatch(std::size_t count) {
    const std::size_t shares = std::min(count, pool_.size() == 1 ? 1 : outputs_.size());
    Earliest failed;
    const bool done = inParallel(shares, [&](unsigned worker, std::size_t share) {
        Expander& expander = *expanders_[worker];
        ExpansionOutput& output = outputs_[share];
        output.clear();
        const std::size_t end = expanded_ + count * (share + 1) / shares;
        for (std::size_t number = expanded_ + count * share / shares; number < end && !failed.isBefore(share);
             ++number) {
            if (!expander.expand(static_cast<StateNumber>(number), levelOf(number), output)) {
                failed.report(share);
                break;
            }
        }
        expander.finish(output);
    });
    if (!done) {
        for (const auto& expander : expanders_)
            expander->abandon();
        return false;
    }
    const std::size_t batchStart = std::exchange(expanded_, expanded_ + count);
    const std::uint64_t generatedBefore = generated_;
    if (!gather(shares) && !(finding->error && finding->error->fault == Fault::Limit))
        recountUpToFinding(batchStart, generatedBefore);
    for (const auto& expander : expanders_)
        expander->takeActionCounts(actionCounts_);
    return true;
}

bool Search::gather(std::size_t outputCount) {
    const std::size_t before = table_.size();
    ExpansionOutput* failed = nullptr;
    std::span<ExpansionOutput> outputs = std::span(outputs_).first(outputCount);
    if (const auto last = std::ranges::find_if(outputs, [](const auto& output) { return output.finding.has_value(); });
        last != outputs.end()) {
        failed = &*last;
        outputs = {outputs.begin(), last + 1};
    }
    admission_.admit(outputs);
    noteLevels(before);
    for (const ExpansionOutput& output : outputs) {
        generated_ += output.generated;
        if (keepsGraph_)
            addEdges(output);
    }
    TLASTEP_ASSERT_ALWAYS(!keepsGraph_ || failed || graph_.starts.size() == expanded_ + 1,
                          "the graph has the edges of each expanded state, once");
    graph_.stateCount = table_.size();
    if (expanded_ == 0)
        graph_.initialCount = table_.size();
    const Progress now = figures();
    eval::RunFacts& facts = *main_.facts;
    facts.distinct = now.distinct;
    facts.generated = now.generated;
    facts.queued = now.queued;
    facts.diameter = now.depth;
    // The new states all came before whatever ended the output.
    if (testNewStates(before) && failed && failed->finding) {
        lastExpanded_ = failed->findingAt;
        setFinding(std::move(*failed->finding), failed->findingAt);
    }
    if (!finding)
        checkIn();
    return !finding;
}

// A level starts at the first state whose parent is in the level before, and parents come in order.
void Search::noteLevels(std::size_t from) {
    if (levelStarts_.empty() && from < table_.size())
        levelStarts_.push_back(from);
    while (expanded_ > 0) {
        std::size_t low = from;
        for (std::size_t high = table_.size(); low < high;) {
            const std::size_t middle = (low + high) / 2;
            if (table_.parentOf(static_cast<StateNumber>(middle)) < levelStarts_.back())
                low = middle + 1;
            else
                high = middle;
        }
        if (low == table_.size())
            return;
        levelStarts_.push_back(from = low);
    }
}

void Search::addEdges(const ExpansionOutput& output) {
    for (const std::size_t end : output.edgeEnds)
        graph_.starts.push_back(graph_.edges.size() + end);
    graph_.edges.insert(graph_.edges.end(), output.edges.begin(), output.edges.end());
}

bool Search::testNewStates(std::size_t from) {
    const bool initial = expanded_ == 0 && options_.startLevel == 1;
    if (tests_.ofStates.empty() && (!initial || tests_.ofInitialStates.empty()))
        return true;
    const auto test = [&](unsigned worker, std::size_t number) {
        return expanders_[worker]->test(static_cast<StateNumber>(number), levelOf(number), initial);
    };
    const auto fail = [this](Finding wrong, std::size_t number) {
        distinctAtFinding_ = number + 1;
        lastExpanded_ = table_.parentOf(static_cast<StateNumber>(number));
        setFinding(std::move(wrong), static_cast<StateNumber>(number));
        return false;
    };
    const std::size_t count = table_.size() - from;
    const std::size_t shares = inTurn_ ? 0 : std::min(count, pool_.size() == 1 ? 1 : outputs_.size());
    std::vector<std::pair<Finding, std::size_t>> found(shares);
    Earliest failed;
    const auto testShare = [&](unsigned worker, std::size_t share) {
        const std::size_t end = from + count * (share + 1) / shares;
        for (std::size_t number = from + count * share / shares; number < end && !failed.isBefore(share); ++number) {
            if (std::optional<Finding> wrong = test(worker, number)) {
                found[share] = {std::move(*wrong), number};
                return failed.report(share);
            }
        }
    };
    if (!inTurn_ && inParallel(shares, testShare))
        return failed.get() >= shares || fail(std::move(found[failed.get()].first), found[failed.get()].second);

    inTurn_ = true;
    for (std::size_t number = from; number < table_.size(); ++number) {
        main_.facts->distinct = number + 1;
        main_.facts->diameter = levelOf(number) + 1 - options_.startLevel;
        if (std::optional<Finding> wrong = test(0, number))
            return fail(std::move(*wrong), number);
    }
    return true;
}

void Search::setFinding(Finding found, StateNumber at) {
    std::ranges::reverse(found.path);
    for (; at != noState; at = table_.parentOf(at))
        found.path.push_back(state(at));
    std::ranges::reverse(found.path);
    finding = std::move(found);
}

void Search::checkIn(std::size_t extraBytes) {
    base::throwIfStopped(options_.stop);
    run_.budget().checkCounted(table_.bytesNeeded() + compiled_.program->store().bytesUsed() +
                               compiled_.program->cacheBytes + identity_.bytesUsed() +
                               graph_.edges.capacity() * sizeof(Edge) + graph_.starts.capacity() * sizeof(std::size_t) +
                               extraBytes);
    if (const Clock::time_point now = Clock::now(); now - lastReport_ > std::chrono::milliseconds(100)) {
        lastReport_ = now;
        run_.budget().checkResident();
        if (options_.progress)
            options_.progress(figures());
    }
}

std::size_t Search::levelOf(std::size_t number) const {
    TLASTEP_ASSERT(number < table_.size(), "only a state that has been found has a level");
    return options_.startLevel - 1 +
           static_cast<std::size_t>(std::ranges::upper_bound(levelStarts_, number) - levelStarts_.begin());
}

State Search::state(StateNumber number) const {
    return layout_->stateOf(table_.stateOf(number));
}

void Search::writeFigures(CheckResult& result) const {
    result.figures = figures();
    result.actionCounts = actionCounts_;
    result.isComplete = isComplete();
    result.isAtBound = isAtBound();
}

Progress Search::figures() const {
    const std::size_t distinct = distinctAtFinding_.value_or(table_.size());
    return {.distinct = distinct,
            .generated = generated_,
            .queued = distinct - expanded_,
            .depth = distinct == 0 ? 0 : levelOf(distinct - 1) + 1 - options_.startLevel,
            .seconds = std::chrono::duration<double>(Clock::now() - main_.facts->started).count()};
}

} // namespace tlastep::check
