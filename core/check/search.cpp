#include "core/check/search.h"

#include "core/check/machine.h"

#include <fmt/core.h>

namespace tlastep {

namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t sharesPerWorker = 16;

bool asksRun(const ModelParts& parts) {
    const auto asks = [&parts](const Formula& formula) { return parts.program->uses(*formula.expr).asksRun; };
    return asks(parts.next) || std::ranges::any_of(parts.conditions, asks);
}

/// Keeps the lowest of the numbers that workers report, so that the others can stop once they are past it.
class Earliest {
public:
    bool isBefore(std::size_t number) const { return earliest_.load(std::memory_order_relaxed) < number; }
    void report(std::size_t number) {
        for (std::size_t seen = earliest_.load(); number < seen && !earliest_.compare_exchange_weak(seen, number);) {
        }
    }
    std::size_t get() const { return earliest_.load(); }

private:
    std::atomic<std::size_t> earliest_ = ~std::size_t{0};
};

} // namespace

Search::Search(const ModelParts& parts, const Tests& tests, const CheckOptions& options, Context& main)
    : parts_(parts), tests_(tests), options_(options), main_(main), identity_(parts, main),
      table_(parts.variables.size(), identity_.isPlain() ? std::nullopt : std::optional(identity_.width())),
      pool_(main.facts->workers), harvests_(pool_.size() * sharesPerWorker),
      // One worker with registers or figures to read sees them as TLC's would only if states go one at a time.
      largestBatch_(pool_.size() == 1 && asksRun(parts) ? 1 : std::size_t{2048} * pool_.size()),
      memoryLimit_(options.maxMemoryBytes != 0 ? options.maxMemoryBytes : usableMemory() / 4 * 3),
      lastReport_(Clock::now()) {}

void Search::listen(ExpansionListener listener, bool keepGraph) {
    listener_ = std::move(listener);
    keepsGraph_ = keepGraph;
}

bool Search::start(const std::optional<State>& from) {
    for (unsigned worker = 0; worker < pool_.size(); ++worker) {
        Context& context =
            expanders_.emplace_back(std::make_unique<Expander>(parts_, tests_, identity_, table_, worker, listener_))
                ->context();
        context.facts = main_.facts;
        context.workspace.stop = options_.stop;
    }
    Expander& first = *expanders_.front();
    Harvest& harvest = harvests_.front();
    const auto shareRegisters = [this] {
        for (const auto& expander : expanders_)
            expander->context().registers = main_.registers;
    };
    const auto flush = [&] {
        first.finish(harvest);
        const bool clean = gather(1);
        harvest.clear();
        return clean;
    };
    const auto offer = [&](std::span<const Value> state) {
        if (!main_.registers.empty())
            shareRegisters();
        harvest.generated += main_.multiplicity;
        const bool clean = first.offerInitial(state, options_.startLevel, harvest);
        return clean && harvest.generated < 4 * largestBatch_ ? true : flush();
    };
    const Workspace::Use use(main_.workspace);
    main_.enterNoState();
    try {
        if (from)
            offer(*from);
        else
            main_.run(parts_.program->compile(*parts_.init.expr, Mode::Init),
                      [&] { return offer(main_.completeNext(parts_.init.span, parts_.init.name)); });
    } catch (Failure& failure) {
        harvest.finding = Finding::of(std::move(failure.diagnostic));
        harvest.findingAt = noState;
    }
    main_.facts->initial = generated_ + harvest.generated;
    return !finding && flush();
}

bool Search::advance(std::size_t limit) {
    while (expanded_ < std::min(table_.size(), limit) && !finding && !main_.facts->exitRequested) {
        const std::size_t count = std::min({batchSize_, table_.size() - expanded_, limit - expanded_});
        const Clock::time_point began = Clock::now();
        expandBatch(count);
        // Long enough to make the pauses between batches small, and short enough to report on time.
        const Clock::duration took = Clock::now() - began;
        if (took < std::chrono::milliseconds(20) && count == batchSize_)
            batchSize_ = std::min(2 * batchSize_, largestBatch_);
        else if (took > std::chrono::milliseconds(100))
            batchSize_ = std::min(std::max<std::size_t>(count / 2, pool_.size()), largestBatch_);
    }
    return !finding;
}

void Search::expandBatch(std::size_t count) {
    const std::size_t shares = std::min(count, pool_.size() == 1 ? 1 : harvests_.size());
    Earliest failed;
    pool_.run(shares, [&](unsigned worker, std::size_t share) {
        Expander& expander = *expanders_[worker];
        Harvest& harvest = harvests_[share];
        harvest.clear();
        const std::size_t end = expanded_ + count * (share + 1) / shares;
        for (std::size_t number = expanded_ + count * share / shares; number < end && !failed.isBefore(share);
             ++number) {
            if (!expander.expand(static_cast<StateNumber>(number), levelOf(number), harvest)) {
                failed.report(share);
                break;
            }
        }
        expander.finish(harvest);
    });
    expanded_ += count;
    gather(shares);
}

bool Search::gather(std::size_t harvestCount) {
    const std::size_t before = table_.size();
    Harvest* failed = nullptr;
    for (std::size_t index = 0; index < harvestCount && !failed; ++index) {
        merge(harvests_[index]);
        failed = harvests_[index].finding ? &harvests_[index] : nullptr;
    }
    graph_.stateCount = table_.size();
    if (expanded_ == 0)
        graph_.initialCount = table_.size();
    const Progress now = figures();
    RunFacts& facts = *main_.facts;
    facts.distinct = now.distinct;
    facts.generated = now.generated;
    facts.queued = now.queued;
    facts.diameter = now.depth;
    // The new states all came before whatever ended the harvest.
    if (testNewStates(before) && failed && failed->finding)
        setFinding(std::move(*failed->finding), failed->findingAt);
    if (!finding)
        checkIn();
    return !finding;
}

void Search::merge(Harvest& harvest) {
    constexpr std::size_t lookAhead = 8;
    const std::size_t width = candidateHeader + table_.rowWidth();
    const std::vector<std::uint32_t>& words = harvest.candidates;
    generated_ += harvest.generated;
    for (std::size_t at = 0; at < words.size(); at += width) {
        if (at + lookAhead * width < words.size())
            table_.prefetchSlot(words[at + lookAhead * width]);
        const std::size_t before = table_.size();
        const StateNumber number = table_.add(words[at], &words[at + candidateHeader]);
        if (words[at + 1] != noState)
            harvest.edges[words[at + 1]].target = number;
        const StateNumber parent = words[at + candidateHeader + table_.parentOffset()];
        if (number == before && (levelStarts_.empty() || (parent != noState && parent >= levelStarts_.back())))
            levelStarts_.push_back(number);
    }
    if (!keepsGraph_)
        return;
    for (const std::size_t end : harvest.edgeEnds)
        graph_.starts.push_back(graph_.edges.size() + end);
    graph_.edges.insert(graph_.edges.end(), harvest.edges.begin(), harvest.edges.end());
}

bool Search::testNewStates(std::size_t from) {
    const bool initial = expanded_ == 0 && options_.startLevel == 1;
    if (tests_.ofStates.empty() && (!initial || tests_.ofInitialStates.empty()))
        return true;
    const std::size_t count = table_.size() - from;
    const std::size_t shares = std::min(count, pool_.size() == 1 ? 1 : harvests_.size());
    std::vector<std::pair<std::optional<Finding>, std::size_t>> found(shares);
    Earliest failed;
    pool_.run(shares, [&](unsigned worker, std::size_t share) {
        const std::size_t end = from + count * (share + 1) / shares;
        for (std::size_t number = from + count * share / shares; number < end && !failed.isBefore(share); ++number) {
            if (std::optional<Finding> wrong =
                    expanders_[worker]->test(static_cast<StateNumber>(number), levelOf(number), initial)) {
                found[share] = {std::move(wrong), number};
                return failed.report(share);
            }
        }
    });
    if (failed.get() >= shares)
        return true;
    auto& [wrong, number] = found[failed.get()];
    setFinding(std::move(wrong).value_or(Finding{}), static_cast<StateNumber>(number));
    return false;
}

void Search::setFinding(Finding found, StateNumber at) {
    std::ranges::reverse(found.path);
    for (; at != noState; at = table_.parentOf(at))
        found.path.push_back(state(at));
    std::ranges::reverse(found.path);
    finding = std::move(found);
}

void Search::checkIn(std::size_t extraBytes) {
    throwIfStopped(options_.stop);
    const std::size_t bytes = table_.bytesNeeded() + parts_.program->store().bytesUsed() + parts_.program->cacheBytes +
                              identity_.bytesUsed() + graph_.edges.capacity() * sizeof(Edge) +
                              graph_.starts.capacity() * sizeof(std::size_t) + extraBytes;
    if (bytes > memoryLimit_)
        throw Failure(Fault::Limit,
                      fmt::format("the search has reached its memory limit of {} MiB", memoryLimit_ >> 20U));
    if (const Clock::time_point now = Clock::now();
        options_.progress && now - lastReport_ > std::chrono::milliseconds(100)) {
        lastReport_ = now;
        options_.progress(figures());
    }
}

std::size_t Search::levelOf(std::size_t number) const {
    return options_.startLevel - 1 +
           static_cast<std::size_t>(std::ranges::upper_bound(levelStarts_, number) - levelStarts_.begin());
}

State Search::state(StateNumber number) const {
    State values;
    table_.read(number, parts_.program->store(), values);
    return values;
}

Progress Search::figures() const {
    return {.distinct = table_.size(),
            .generated = generated_,
            .queued = table_.size() - expanded_,
            .depth = levelStarts_.size(),
            .seconds = std::chrono::duration<double>(Clock::now() - main_.facts->started).count()};
}

std::vector<std::uint64_t> Search::actionCounts() const {
    std::vector<std::uint64_t> counts(parts_.actions.size());
    for (const auto& expander : expanders_) {
        for (std::size_t site = 0; site < counts.size(); ++site)
            counts[site] += expander->actionCounts()[site];
    }
    return counts;
}

std::vector<const Context*> Search::contexts() const {
    std::vector<const Context*> all;
    for (const auto& expander : expanders_)
        all.push_back(&expander->context());
    return all;
}

} // namespace tlastep
