#include "core/check/search/expander.h"

namespace tlastep::check {

namespace {
constexpr std::size_t lookedUpTogether = 48;
}

void ExpansionOutput::clear() {
    candidates.clear();
    edges.clear();
    edgeEnds.clear();
    generated = 0;
    finding.reset();
}

Expander::Expander(const model::CompiledModel& compiled, const StateTests& tests, const model::Identity& identity,
                   const StateTable& table, const RowLayout& layout, unsigned worker, const ExpansionListener& listener)
    : compiled_(compiled), tests_(tests), identity_(identity), table_(table), layout_(&layout), worker_(worker),
      listener_(listener), next_(compiled.program->compile(*compiled.next.expr, eval::Mode::Split)),
      width_(layout.width()), direct_(!listener && !identity.hasView() && tests.constraints.empty() &&
                                      tests.actionConstraints.empty() && tests.ofSteps.empty()),
      context_(compiled.newContext()), examiner_(tests, layout, *context_),
      waiting_(lookedUpTogether * (candidateHeader + table.rowWidth())), actionCounts_(compiled.actions.size() + 16) {
    context_->path = [this] { return path(); };
}

void Expander::addExamined(std::vector<State>& path) const {
    if (examined_)
        path.push_back(layout_->stateOf(*examined_));
}

std::vector<State> Expander::path() const {
    std::vector<State> states;
    if (context_->unassigned > 0)
        addExamined(states);
    for (StateNumber number = current_.number; number != noState; number = table_.parentOf(number))
        states.push_back(layout_->stateOf(table_.stateOf(number)));
    std::ranges::reverse(states);
    return states;
}

void Expander::follow(const RowLayout& layout, const StepPlan* plan) {
    layout_ = &layout;
    width_ = layout.width();
    waiting_.resize(lookedUpTogether * (candidateHeader + table_.rowWidth()));
    generator_.reset();
    if (plan)
        generator_.emplace(*plan, *context_);
    examiner_.follow(layout, plan != nullptr);
}

bool Expander::expand(StateNumber number, std::size_t level, ExpansionOutput& output) {
    const value::Workspace::Use use(context_->workspace);
    TLASTEP_ASSERT(!output.finding, "a finding is the last thing in an output");
    context_->workspace.poll();
    current_.number = output.findingAt = number;
    current_.level = level;
    sites_.clear();
    // In turn, an error would have the relation repeat its effects.
    const bool isGenerated =
        generator_ && context_->workspace.inParallel && generator_->generate(table_.stateOf(number), level);
    current_.generator = isGenerated ? &*generator_ : nullptr;
    std::optional<Finding> late;
    if (isGenerated)
        takeGenerated(output);
    else
        late = generatePlainly(output);
    if (!late && current_.isDeadlock && tests_.deadlock)
        late = Finding{Outcome::Deadlock};
    // The steps that came before an error are examined before it counts.
    if (!direct_ && !examineSteps(output))
        return false;
    if (late)
        output.finding = std::move(late);
    return !output.finding;
}

std::optional<Finding> Expander::generatePlainly(ExpansionOutput& output) {
    current_.isDeadlock = true;
    successors_.clear();
    layout_->enter(*context_, table_.stateOf(current_.number), current_.level);
    try {
        context_->run(next_, [&] {
            reached(output);
            return true;
        });
    } catch (Failure& failure) {
        return Finding::of(std::move(failure.diagnostic));
    }
    return {};
}

void Expander::reached(ExpansionOutput& output) {
    eval::Context& context = *context_;
    layout_->addRow(context.completeStep(), successors_);
    current_.isDeadlock = false;
    // One state may have more successors than memory holds.
    if (++reachedCount_ % 65536 == 0) [[unlikely]]
        context.workspace.noteGrowth();
    output.generated += context.multiplicity;
    actionCounts_[context.site] += context.multiplicity;
    if (direct_) {
        offer(successors_.data(), current_.level + 1, output);
        successors_.clear();
    } else {
        sites_.push_back(static_cast<std::uint32_t>(context.site));
    }
}

void Expander::takeGenerated(ExpansionOutput& output) {
    const std::span<const StepGenerator::Step> steps = generator_->steps();
    current_.isDeadlock = steps.empty();
    for (std::size_t step = 0; step < steps.size(); ++step) {
        output.generated += steps[step].multiplicity;
        actionCounts_[steps[step].site] += steps[step].multiplicity;
        if (direct_)
            offer(generator_->successor(step), current_.level + 1, output);
        else
            sites_.push_back(steps[step].site);
    }
}

std::uint64_t Expander::recount(StateNumber number, std::size_t level) {
    const value::Workspace::Use use(context_->workspace);
    current_.number = number;
    layout_->enter(*context_, table_.stateOf(number), level);
    std::uint64_t steps = 0;
    try {
        context_->run(next_, [&] {
            context_->completeStep();
            steps += context_->multiplicity;
            actionCounts_[context_->site] += context_->multiplicity;
            return true;
        });
    } catch (const Failure&) {
        // It is the finding, which has been noted.
        return steps;
    }
    return steps;
}

void Expander::takeActionCounts(std::vector<std::uint64_t>& total) {
    TLASTEP_ASSERT(waitingWords_ == 0, "finish() follows the last state of a run");
    for (std::size_t site = 0; site < total.size(); ++site)
        total[site] += std::exchange(actionCounts_[site], 0);
}

void Expander::abandon() {
    std::ranges::fill(actionCounts_, 0);
    waitingWords_ = 0;
    examined_ = {};
}

// As in TLC, a state outside the constraints is not kept, but it is tested, and so is the step to it.
bool Expander::examineSteps(ExpansionOutput& output) {
    const std::size_t firstEdge = output.edges.size();
    if (listener_)
        output.edges.push_back({current_.number, 0});
    current_.steps.clear();
    try {
        for (std::size_t index = 0; index < sites_.size() && !output.finding; ++index) {
            const std::size_t mark = context_->workspace.mark();
            const Examiner::Step step{table_.stateOf(current_.number), successor(index), current_.level};
            examined_ = step.after;
            context_->site = sites_[index];
            const StateTest* failed = nullptr;
            if (examiner_.isWithinConstraints(step)) {
                offer(step.after, step.level + 1, output);
                current_.steps.push_back(static_cast<std::uint32_t>(index));
            } else {
                failed = examiner_.failingAfter(step);
            }
            if (failed = failed ? failed : examiner_.failingOn(step); failed)
                output.finding = Finding::of(*failed);
            context_->workspace.rewind(mark);
        }
        if (listener_ && !output.finding)
            tellListener(output, firstEdge);
    } catch (Failure& failure) {
        output.finding = Finding::of(std::move(failure.diagnostic));
    }
    if (output.finding)
        addExamined(output.finding->path);
    examined_ = {};
    return !output.finding;
}

void Expander::tellListener(ExpansionOutput& output, std::size_t firstEdge) {
    examined_ = {};
    table_.read(current_.number, context_->store, current_.state);
    current_.sites.clear();
    current_.successors.resize(current_.steps.size() * width_);
    Value* next = current_.successors.data();
    for (const std::uint32_t step : current_.steps) {
        current_.sites.push_back(sites_[step]);
        for (const value::ValueId id : std::span(successor(step), width_))
            *next++ = context_->store.fromId(id);
    }
    labels_.clear();
    listener_(worker_, *context_, current_, labels_);
    TLASTEP_ASSERT(labels_.empty() || labels_.size() == output.edges.size() - firstEdge,
                   "a listener labels stuttering and then each step, or nothing");
    for (std::size_t index = 0; index < labels_.size(); ++index)
        output.edges[firstEdge + index].label = labels_[index];
    output.edgeEnds.push_back(output.edges.size());
}

bool Expander::offerInitial(std::span<const Value> state, std::size_t level, ExpansionOutput& output) {
    const value::Workspace::Use use(context_->workspace);
    current_.number = output.findingAt = noState;
    successors_.clear();
    layout_->addRow(state, successors_);
    examined_ = successors_.data();
    try {
        context_->enterState(state, level);
        const StateTest* failed = nullptr;
        if (!firstFailing(tests_.constraints, *context_))
            offer(successors_.data(), level, output);
        else if (failed = firstFailing(tests_.ofStates, *context_); !failed)
            failed = firstFailing(tests_.ofInitialStates, *context_);
        if (failed)
            output.finding = Finding::of(*failed);
    } catch (Failure& failure) {
        output.finding = Finding::of(std::move(failure.diagnostic));
    }
    if (output.finding)
        addExamined(output.finding->path);
    examined_ = {};
    return !output.finding;
}

void Expander::offer(const value::ValueId* next, std::size_t level, ExpansionOutput& output) {
    std::uint32_t* const entry = waiting_.data() + waitingWords_;
    value::ValueId* const row = entry + candidateHeader;
    entry[1] = noState;
    if (current_.number != noState) {
        if (listener_) {
            entry[1] = static_cast<std::uint32_t>(output.edges.size());
            output.edges.push_back({current_.number, 0});
        }
        // A view may read the level, and then a step that changes nothing still leads somewhere new.
        if (value::areSameIds(next, table_.stateOf(current_.number), width_) && !identity_.hasView())
            return;
    }
    value::copyIds(next, width_, row + table_.stateOffset());
    if (!identity_.isPlain())
        identity_.compute(*context_, identityScratch_, next, level, row);
    row[table_.parentOffset()] = current_.number;
    entry[0] = table_.hash(row);
    table_.prefetchSlot(entry[0]);
    waitingWords_ += candidateHeader + table_.rowWidth();
    if (waitingWords_ == waiting_.size())
        finish(output);
}

void Expander::finish(ExpansionOutput& output) {
    const std::size_t width = candidateHeader + table_.rowWidth();
    const std::uint32_t* const end = waiting_.data() + std::exchange(waitingWords_, 0);
    for (const std::uint32_t* entry = waiting_.data(); entry != end; entry += width)
        table_.prefetchRow(entry[0]);
    for (const std::uint32_t* entry = waiting_.data(); entry != end; entry += width) {
        const StateNumber known = table_.find(entry[0], entry + candidateHeader);
        if (known == noState)
            output.candidates.insert(output.candidates.end(), entry, entry + width);
        else if (entry[1] != noState)
            output.edges[entry[1]].target = known;
    }
}

std::optional<Finding> Expander::test(StateNumber number, std::size_t level, bool isInitial) {
    const value::Workspace::Use use(context_->workspace);
    current_.number = number;
    const StateNumber parent = table_.parentOf(number);
    try {
        const StateTest* failed =
            parent == noState ? examiner_.failingAtStart(table_.stateOf(number), level, isInitial)
                              : examiner_.failingAfter({table_.stateOf(parent), table_.stateOf(number), level - 1});
        return failed ? std::optional(Finding::of(*failed)) : std::nullopt;
    } catch (Failure& failure) {
        return Finding::of(std::move(failure.diagnostic));
    }
}

} // namespace tlastep::check
