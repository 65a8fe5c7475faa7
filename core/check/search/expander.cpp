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
                   const StateTable& table, unsigned worker, const ExpansionListener& listener)
    : compiled_(compiled), tests_(tests), identity_(identity), table_(table), worker_(worker), listener_(listener),
      next_(compiled.program->compile(*compiled.next.expr, eval::Mode::Split)),
      direct_(!listener && identity.isPlain() && tests.constraints.empty() && tests.actionConstraints.empty() &&
              tests.ofSteps.empty()),
      context_(compiled.newContext()), key_(identity.width()),
      waiting_(lookedUpTogether * (candidateHeader + table.rowWidth())), actionCounts_(compiled.actions.size() + 16) {
    context_->path = [this] { return path(); };
}

std::vector<State> Expander::path() const {
    std::vector<State> states;
    if (!examined_.empty() && context_->unassigned > 0)
        states.emplace_back(examined_.begin(), examined_.end());
    for (StateNumber number = current_.number; number != noState; number = table_.parentOf(number))
        table_.read(number, context_->store, states.emplace_back());
    std::ranges::reverse(states);
    return states;
}

void Expander::enterCurrent() {
    context_->enterState(current_.state, current_.level);
}

bool Expander::expand(StateNumber number, std::size_t level, ExpansionOutput& output) {
    const value::Workspace::Use use(context_->workspace);
    TLASTEP_ASSERT(!output.finding, "a finding is the last thing in an output");
    context_->workspace.poll();
    current_.number = output.findingAt = number;
    current_.level = level;
    current_.successors.clear();
    current_.sites.clear();
    current_.isDeadlock = true;
    table_.read(number, context_->store, current_.state);
    enterCurrent();
    std::optional<Finding> late;
    try {
        context_->run(next_, [&] { return reached(output); });
    } catch (Failure& failure) {
        // The steps that came before the error are examined before it counts.
        late = Finding::of(std::move(failure.diagnostic));
    }
    if (!late && current_.isDeadlock && tests_.deadlock)
        late = Finding{Outcome::Deadlock};
    if (!direct_ && !examineSteps(output))
        return false;
    if (late)
        output.finding = std::move(late);
    return !output.finding;
}

std::uint64_t Expander::recount(StateNumber number, std::size_t level) {
    const value::Workspace::Use use(context_->workspace);
    current_.number = number;
    table_.read(number, context_->store, current_.state);
    context_->enterState(current_.state, level);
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

bool Expander::reached(ExpansionOutput& output) {
    eval::Context& context = *context_;
    const std::span<const Value> next = context.completeStep();
    current_.isDeadlock = false;
    // One state may have more successors than memory holds.
    if (++reachedCount_ % 65536 == 0) [[unlikely]]
        context.workspace.noteGrowth();
    output.generated += context.multiplicity;
    actionCounts_[context.site] += context.multiplicity;
    if (direct_) {
        offer(next, current_.level + 1, output);
    } else {
        current_.successors.insert(current_.successors.end(), next.begin(), next.end());
        current_.sites.push_back(static_cast<std::uint32_t>(context.site));
    }
    return true;
}

// As in TLC, a state outside the constraints is not kept, but it is tested, and so is the step to it.
const StateTest* Expander::examineStep(std::span<const Value> next, bool& within) {
    if (!tests_.constraints.empty()) {
        context_->enterState(next, current_.level + 1);
        within = !firstFailing(tests_.constraints, *context_);
    }
    if (within && !tests_.actionConstraints.empty()) {
        enterCurrent();
        context_->setNext(next);
        within = !firstFailing(tests_.actionConstraints, *context_);
    }
    if (within)
        return nullptr;
    context_->enterState(next, current_.level + 1);
    return firstFailing(tests_.ofStates, *context_);
}

bool Expander::examineSteps(ExpansionOutput& output) {
    const std::size_t firstEdge = output.edges.size();
    if (listener_)
        output.edges.push_back({current_.number, 0});
    std::size_t kept = 0;
    try {
        for (std::size_t index = 0; index < current_.size(); ++index) {
            const value::Workspace::Use use(context_->workspace);
            examined_ = current_.successor(index);
            context_->site = current_.sites[index];
            bool within = true;
            const StateTest* failed = examineStep(examined_, within);
            if (within)
                offer(examined_, current_.level + 1, output);
            if (!failed && !tests_.ofSteps.empty()) {
                enterCurrent();
                context_->setNext(examined_);
                failed = firstFailing(tests_.ofSteps, *context_);
            }
            if (failed) {
                output.finding = Finding::of(*failed);
                break;
            }
            if (within && kept++ != index) {
                std::ranges::copy(examined_, current_.successors.data() + (kept - 1) * examined_.size());
                current_.sites[kept - 1] = current_.sites[index];
            }
        }
        if (listener_ && !output.finding) {
            examined_ = {};
            current_.sites.resize(kept);
            labels_.clear();
            listener_(worker_, *context_, current_, labels_);
            TLASTEP_ASSERT(labels_.empty() || labels_.size() == output.edges.size() - firstEdge,
                           "a listener labels stuttering and then each step, or nothing");
            for (std::size_t index = 0; index < labels_.size(); ++index)
                output.edges[firstEdge + index].label = labels_[index];
            output.edgeEnds.push_back(output.edges.size());
        }
    } catch (Failure& failure) {
        output.finding = Finding::of(std::move(failure.diagnostic));
    }
    if (output.finding && !examined_.empty())
        output.finding->path.emplace_back(examined_.begin(), examined_.end());
    examined_ = {};
    return !output.finding;
}

bool Expander::offerInitial(std::span<const Value> state, std::size_t level, ExpansionOutput& output) {
    const value::Workspace::Use use(context_->workspace);
    current_.number = output.findingAt = noState;
    examined_ = state;
    try {
        context_->enterState(state, level);
        const StateTest* failed = nullptr;
        if (!firstFailing(tests_.constraints, *context_))
            offer(state, level, output);
        else if (failed = firstFailing(tests_.ofStates, *context_); !failed)
            failed = firstFailing(tests_.ofInitialStates, *context_);
        if (failed)
            output.finding = Finding::of(*failed);
    } catch (Failure& failure) {
        output.finding = Finding::of(std::move(failure.diagnostic));
    }
    examined_ = {};
    if (output.finding)
        output.finding->path.emplace_back(state.begin(), state.end());
    return !output.finding;
}

void Expander::offer(std::span<const Value> next, std::size_t level, ExpansionOutput& output) {
    value::ValueStore& store = context_->store;
    std::uint32_t* const entry = waiting_.data() + waitingWords_;
    value::ValueId* const row = entry + candidateHeader;
    value::ValueId* const ids = row + table_.stateOffset();
    const bool hasParent = current_.number != noState;
    const value::ValueId* const parentIds = hasParent ? table_.row(current_.number) + table_.stateOffset() : nullptr;
    bool changed = !hasParent;
    for (std::size_t index = 0; index < next.size(); ++index) {
        const bool same = hasParent && next[index] == current_.state[index];
        ids[index] = same ? parentIds[index] : store.idOf(next[index]);
        changed = changed || !same;
    }
    entry[1] = noState;
    if (listener_ && hasParent) {
        entry[1] = static_cast<std::uint32_t>(output.edges.size());
        output.edges.push_back({current_.number, 0});
    }
    // A view may read the level, and then a step that changes nothing still leads somewhere new.
    if (!changed && identity_.isPlain())
        return;
    if (!identity_.isPlain()) {
        identity_.compute(*context_, next, level, key_.data());
        for (std::size_t index = 0; index < key_.size(); ++index)
            row[index] = store.idOf(key_[index]);
    }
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
    table_.read(number, context_->store, current_.state);
    context_->enterState(current_.state, level);
    try {
        const StateTest* failed = firstFailing(tests_.ofStates, *context_);
        if (!failed && isInitial)
            failed = firstFailing(tests_.ofInitialStates, *context_);
        return failed ? std::optional(Finding::of(*failed)) : std::nullopt;
    } catch (Failure& failure) {
        return Finding::of(std::move(failure.diagnostic));
    }
}

} // namespace tlastep::check
