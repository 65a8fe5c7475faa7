#include "core/check/liveness/atoms.h"
#include "core/eval/procedure.h"

#include "core/platform/phrase.h"

namespace tlastep::check {

std::size_t Atoms::add(const model::Subformula& predicate) {
    const Expr& closed = predicate.closed();
    (predicate.level() == semantics::Level::Action ? ofSteps_ : ofStates_)
        .push_back({count_, &program_.compile(closed),
                    program_.uses(closed).isPure() ? &program_.specialise(closed, {}, eval::Mode::Value) : nullptr});
    return count_++;
}

std::size_t Atoms::addFairness(const model::Subformula& fairness) {
    const Expr& expr = fairness.expr();
    const auto compile = [&](const Expr& part, eval::Mode mode) {
        return &program_.compile(fairness.sibling(part).closed(), mode);
    };
    const Expr& taken = extension_.newExpr(Op::Angle, expr.span, {&expr[1], &expr[0]});
    Expr& enabled = extension_.newExpr(Op::Enabled, expr.span, {&taken});
    enabled.ownVariables = expr.ownVariables;
    fairness_.push_back({count_, compile(enabled, eval::Mode::Value), compile(taken, eval::Mode::Value),
                         expr.ownVariables.empty() ? compile(expr[1], eval::Mode::Split) : nullptr,
                         compile(extension_.newExpr(Op::Unchanged, expr.span, {&expr[0]}), eval::Mode::Value),
                         program_.variablesIn(expr[0])});
    return std::exchange(count_, count_ + 2);
}

// Generating the action's own successors once, from the search's caches, is far cheaper than testing it on every edge.
bool Atoms::markByRunning(const Fairness& fairness, eval::Context& context, const Expansion& expansion,
                          Scratch& scratch) {
    bool enabled = false;
    bool complete = false;
    context.enterState(expansion.state, expansion.level);
    try {
        complete = context.run(*fairness.action, [&] {
            if (context.unassigned > 0)
                return false;
            context.internNext();
            if (context.holds(*fairness.stutters))
                return true;
            enabled = true;
            for (std::size_t step = 0; step < expansion.size(); ++step) {
                if (std::ranges::equal(expansion.successor(step), std::span(context.next, context.variableCount())))
                    set(scratch.edges[step + 1], fairness.number + 1);
            }
            return true;
        });
    } catch (const Failure& failure) {
        // Testing it the slow way tells whether ENABLED meets the error too.
        if (failure.diagnostic.fault == Fault::Limit)
            throw;
    }
    if (enabled)
        set(scratch.ofState, fairness.number);
    return complete;
}

const std::vector<Atoms::Fairness>& Atoms::markFromPlan(eval::Context& context, const Expansion& expansion,
                                                        Scratch& scratch) const {
    if (!expansion.generator)
        return fairness_;
    if (!scratch.fairSteps) {
        FairSteps& steps = scratch.fairSteps.emplace(expansion.generator->plan());
        for (const Fairness& each : fairness_) {
            if (!each.action || !each.subscript ||
                !steps.add(context, each.number, *each.action->signature().body, *each.subscript))
                scratch.unplanned.push_back(each);
        }
    }
    try {
        scratch.fairSteps->mark(
            expansion, context, [&](std::size_t number) { set(scratch.ofState, number); },
            [&](std::size_t number, std::size_t successor) { set(scratch.edges[successor + 1], number + 1); });
        return scratch.unplanned;
    } catch (const Failure&) {
        std::ranges::fill(scratch.ofState, 0);
        for (AtomValues& values : scratch.edges)
            std::ranges::fill(values, 0);
        return fairness_;
    }
}

bool Atoms::mark(const Predicate& predicate, eval::Context& context, const Expansion& expansion, AtomValues& values) {
    const eval::RestorableContext before = context;
    const bool isQuick = expansion.generator && predicate.inlined;
    try {
        const bool holds = context.holds(isQuick ? *predicate.inlined : *predicate.holds);
        if (holds)
            set(values, predicate.number);
        return holds;
    } catch (const Failure& failure) {
        if (failure.diagnostic.fault == Fault::Limit)
            throw;
        static_cast<eval::RestorableContext&>(context) = before;
        if (isQuick)
            return mark({predicate.number, predicate.holds}, context, expansion, values);
        values[predicate.number / 32] |= std::uint64_t{2} << (predicate.number % 32 * 2);
        return false;
    }
}

Diagnostic Atoms::errorOf(std::size_t atom, eval::Context& context, const State& state, const State& next,
                          std::size_t level) const {
    std::vector<Predicate> all = ofStates_;
    all.insert(all.end(), ofSteps_.begin(), ofSteps_.end());
    for (const Fairness& fairness : fairness_)
        all.insert(all.end(), {{fairness.number, fairness.enabled}, {fairness.number + 1, fairness.taken}});
    const value::Workspace::Use use(context.workspace);
    context.enterState(state, level);
    context.setNext(next);
    try {
        context.holds(*std::ranges::find(all, atom, &Predicate::number)->holds);
    } catch (Failure& failure) {
        return std::move(failure.diagnostic);
    }
    return Diagnostic::at({}, Fault::Evaluation,
                          phrase("a part of a temporal formula failed once, and does not fail again"));
}

void Atoms::markSteps(const Predicate& predicate, eval::Context& context, const Expansion& expansion, Scratch& scratch,
                      std::size_t from) {
    context.enterState(expansion.state, expansion.level);
    for (std::size_t edge = from; edge <= expansion.size(); ++edge) {
        context.setNext(edge == 0 ? expansion.state : expansion.successor(edge - 1));
        mark(predicate, context, expansion, scratch.edges[edge]);
    }
}

void Atoms::label(unsigned worker, eval::Context& context, const Expansion& expansion,
                  std::vector<std::uint32_t>& labels) {
    Scratch& scratch = scratch_[worker];
    const std::size_t words = count_ / 32 + 1;
    scratch.ofState.assign(words, 0);
    scratch.edges.resize(std::max(scratch.edges.size(), expansion.size() + 1));
    for (std::size_t edge = 0; edge <= expansion.size(); ++edge)
        scratch.edges[edge].assign(words, 0);

    const std::vector<Fairness>& unmarked = markFromPlan(context, expansion, scratch);
    context.enterState(expansion.state, expansion.level);
    for (const Predicate& predicate : ofStates_)
        mark(predicate, context, expansion, scratch.ofState);
    for (const Predicate& predicate : ofSteps_)
        markSteps(predicate, context, expansion, scratch, 0);
    for (const Fairness& fairness : unmarked) {
        if (fairness.action && !scratch.partial.contains(fairness.number)) {
            if (markByRunning(fairness, context, expansion, scratch))
                continue;
            scratch.partial.insert(fairness.number);
        }
        context.enterState(expansion.state, expansion.level);
        if (mark({fairness.number, fairness.enabled}, context, expansion, scratch.ofState))
            markSteps({fairness.number + 1, fairness.taken}, context, expansion, scratch, 1);
    }
    for (std::size_t edge = 0; edge <= expansion.size(); ++edge) {
        AtomValues& values = scratch.edges[edge];
        std::ranges::transform(values, scratch.ofState, values.begin(), std::bit_or());
        labels.push_back(numberOf(values, scratch));
    }
}

std::uint32_t Atoms::numberOf(const AtomValues& values, Scratch& scratch) {
    const Numbers::value_type*& recent = scratch.recent[Hash()(values) % scratch.recent.size()];
    if (recent && std::equal(values.begin(), values.end(), recent->first.begin(), recent->first.end(), std::equal_to()))
        return recent->second;
    const auto [own, isNew] = scratch.known.try_emplace(values);
    if (isNew) {
        const std::lock_guard lock(mutex_);
        const auto [entry, added] = numbers_.try_emplace(values, static_cast<std::uint32_t>(labels_.size()));
        if (added)
            labels_.push_back(values);
        own->second = entry->second;
    }
    recent = &*own;
    return own->second;
}

} // namespace tlastep::check
