#include "core/check/simulation/walker.h"

namespace tlastep::check {

std::optional<std::size_t> placeInSample(eval::Context& context, std::uint64_t count) {
    constexpr std::size_t largestSample = 100'000;
    const std::uint64_t place = count <= largestSample ? count - 1 : context.random() % count;
    return place < largestSample ? std::optional<std::size_t>(place) : std::nullopt;
}

Walker::Walker(Run& run, const StateTests& tests, const SimulateOptions& options, const RowLayout& layout,
               const StepPlan* plan, bool checksLiveness)
    : tests_(tests), options_(options),
      next_(run.compiled().program->compile(*run.compiled().next.expr, eval::Mode::Split)),
      width_(run.compiled().variables.size()), context_(run.compiled().newContext()),
      examiner_(tests, layout, *context_) {
    context_->facts = run.context().facts;
    context_->workspace.stop = options.stop;
    context_->workspace.onGrowth = run.context().workspace.onGrowth;
    context_->drawsByState = false;
    context_->randomState = run.context().randomState;
    if (plan)
        generator_.emplace(*plan, *context_);
    if (checksLiveness)
        liveness_.emplace(run.compiled(), *context_, run.pathToStart());
    context_->path = [this] { return path(); };
}

std::vector<State> Walker::path() const {
    std::vector<State> states;
    for (std::size_t index = 0; index < length_; ++index)
        states.push_back(context_->store.stateOf({state(index), width_}));
    return states;
}

std::optional<Finding> Walker::walk(std::uint64_t number, const std::vector<State>& initial,
                                    FunctionRef<void()> arrived) {
    context_->randomState = base::mixHash(base::mixHash(options_.seed, 0), number);
    states_.clear();
    sites_.clear();
    context_->store.addIds(initial[context_->random() % initial.size()], states_);
    length_ = 1;
    std::optional<Finding> finding;
    try {
        finding = walkOn(arrived);
        if (!finding && liveness_)
            return liveness_->findIn(path(), options_.startLevel);
    } catch (Failure& failure) {
        finding = Finding::of(std::move(failure.diagnostic));
    }
    if (finding)
        finding->path = path();
    return finding;
}

std::optional<Finding> Walker::walkOn(FunctionRef<void()> arrived) {
    const value::Workspace::Use use(context_->workspace);
    for (const std::size_t mark = context_->workspace.mark();; context_->workspace.rewind(mark)) {
        context_->workspace.poll();
        arrived();
        const StateTest* failed = nullptr;
        if (length_ == 1) {
            failed = examiner_.failingAtStart(last(), level(), level() == 1);
        } else {
            const Examiner::Step step{state(length_ - 2), last(), level() - 1};
            failed = examiner_.failingAfter(step);
            failed = failed ? failed : examiner_.failingOn(step);
        }
        if (failed)
            return Finding::of(*failed);
        if (length_ >= options_.depth)
            return {};
        const std::optional<Choice> planned = generator_ ? stepByPlan() : std::nullopt;
        const Choice choice = planned ? *planned : stepPlainly();
        if (choice == Choice::NoneEnabled && tests_.deadlock)
            return Finding{Outcome::Deadlock};
        if (choice != Choice::Taken)
            return {};
    }
}

// An instance's turn depends on the draw alone, so leaving out those that are known to be blocked changes nothing.
std::optional<Walker::Choice> Walker::stepByPlan() {
    constexpr unsigned numberBits = 24;
    constexpr unsigned instanceBits = 18;
    const std::uint64_t draw = context_->random();
    const std::vector<StepPlan::Instance>& instances = generator_->plan().instances;
    TLASTEP_ASSERT(instances.size() >> numberBits == 0, "the number of an instance fits in its turn");
    generator_->begin(last(), level());
    turns_.clear();
    generator_->forEachOpen([&](std::size_t number) {
        const auto bits = [draw](std::uint64_t of) { return base::mixHash(draw, of * 0xBF58476D1CE4E5B9U); };
        turns_.push_back(
            (bits(~std::uint64_t{instances[number].action}) << instanceBits | bits(number) >> (64 - instanceBits))
                << numberBits |
            number);
        return true;
    });
    Choice choice = Choice::NoneEnabled;
    std::ranges::make_heap(turns_);
    for (; !turns_.empty(); std::ranges::pop_heap(turns_), turns_.pop_back()) {
        if (!generator_->generateFrom(turns_.front() % (1U << numberBits)))
            return {};
        if (generator_->steps().empty())
            continue;
        offers_.clear();
        for (const StepGenerator::Step& step : generator_->steps())
            offers_.push_back({step.site, generator_->successor(offers_.size())});
        if (takeAnOffer())
            return Choice::Taken;
        choice = Choice::NoneWithinConstraints;
    }
    return choice;
}

Walker::Choice Walker::stepPlainly() {
    offers_.clear();
    successors_.clear();
    std::uint64_t count = 0;
    context_->enterStored(last(), level());
    context_->run(next_, [&] {
        const std::span<const Value> next = context_->completeStep();
        if (const std::optional<std::size_t> place = placeInSample(*context_, ++count)) {
            offers_.resize(std::max(offers_.size(), *place + 1));
            offers_[*place].site = static_cast<std::uint32_t>(context_->site);
            successors_.resize(offers_.size() * width_);
            std::ranges::transform(next, successors_.data() + *place * width_,
                                   [this](Value value) { return context_->store.idOf(value); });
        }
        return true;
    });
    for (std::size_t index = 0; index < offers_.size(); ++index)
        offers_[index].next = successors_.data() + index * width_;
    return offers_.empty() ? Choice::NoneEnabled : takeAnOffer() ? Choice::Taken : Choice::NoneWithinConstraints;
}

bool Walker::takeAnOffer() {
    if (!std::ranges::is_sorted(offers_, {}, &Offer::site))
        std::ranges::stable_sort(offers_, {}, &Offer::site);
    const auto anyBelow = [this](std::size_t count) { return count == 1 ? 0 : context_->random() % count; };
    while (!offers_.empty()) {
        starts_.clear();
        for (std::size_t index = 0; index <= offers_.size(); ++index) {
            if (index == 0 || index == offers_.size() || offers_[index].site != offers_[index - 1].site)
                starts_.push_back(index);
        }
        const std::size_t action = anyBelow(starts_.size() - 1);
        const std::size_t pick = starts_[action] + anyBelow(starts_[action + 1] - starts_[action]);
        const Offer offer = offers_[pick];
        context_->site = offer.site;
        if (examiner_.isWithinConstraints({last(), offer.next, level()})) {
            sites_.push_back(offer.site);
            states_.insert(states_.end(), offer.next, offer.next + width_);
            ++length_;
            return true;
        }
        offers_.erase(offers_.begin() + static_cast<std::ptrdiff_t>(pick));
    }
    return false;
}

} // namespace tlastep::check
