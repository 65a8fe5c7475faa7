#include "core/check/atoms.h"

namespace tlastep {

std::size_t Atoms::add(const Subformula& predicate) {
    (predicate.level() == Level::Action ? ofSteps_ : ofStates_)
        .push_back({count_, &program_.compile(predicate.closed())});
    return count_++;
}

std::size_t Atoms::addFairness(const Subformula& fairness) {
    const Expr& expr = fairness.expr();
    const auto compile = [&](const Expr& part, Mode mode) {
        return &program_.compile(fairness.sibling(part).closed(), mode);
    };
    const Expr& taken = notebook_.newExpr(Op::Angle, expr.span, {&expr[1], &expr[0]});
    Expr& enabled = notebook_.newExpr(Op::Enabled, expr.span, {&taken});
    enabled.ownVariables = expr.ownVariables;
    fairness_.push_back({count_, compile(enabled, Mode::Value), compile(taken, Mode::Value),
                         expr.ownVariables.empty() ? compile(expr[1], Mode::Split) : nullptr,
                         compile(notebook_.newExpr(Op::Unchanged, expr.span, {&expr[0]}), Mode::Value)});
    return std::exchange(count_, count_ + 2);
}

// Generating the action's own successors once, from the search's caches, is far cheaper than testing it on every edge.
bool Atoms::markByRunning(const Fairness& fairness, Context& context, const Expansion& expansion, Scratch& scratch) {
    bool enabled = false;
    bool complete = false;
    context.enterState(expansion.state, expansion.level);
    attempt(context, [&] {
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
    });
    if (enabled)
        set(scratch.ofState, fairness.number);
    return complete;
}

void Atoms::markSteps(const Predicate& predicate, Context& context, const Expansion& expansion, Scratch& scratch,
                      std::size_t from) {
    context.enterState(expansion.state, expansion.level);
    for (std::size_t edge = from; edge <= expansion.size(); ++edge) {
        context.setNext(edge == 0 ? expansion.state : expansion.successor(edge - 1));
        if (context.holds(*predicate.holds))
            set(scratch.edges[edge], predicate.number);
    }
}

void Atoms::label(unsigned worker, Context& context, const Expansion& expansion, std::vector<std::uint32_t>& labels) {
    Scratch& scratch = scratch_[worker];
    const std::size_t words = count_ / 64 + 1;
    scratch.ofState.assign(words, 0);
    scratch.edges.resize(std::max(scratch.edges.size(), expansion.size() + 1));
    for (std::size_t edge = 0; edge <= expansion.size(); ++edge)
        scratch.edges[edge].assign(words, 0);

    context.enterState(expansion.state, expansion.level);
    for (const Predicate& predicate : ofStates_) {
        if (context.holds(*predicate.holds))
            set(scratch.ofState, predicate.number);
    }
    for (const Predicate& predicate : ofSteps_)
        markSteps(predicate, context, expansion, scratch, 0);
    for (const Fairness& fairness : fairness_) {
        if (fairness.action && !scratch.partial.contains(fairness.number)) {
            if (markByRunning(fairness, context, expansion, scratch))
                continue;
            scratch.partial.insert(fairness.number);
        }
        context.enterState(expansion.state, expansion.level);
        if (context.holds(*fairness.enabled)) {
            set(scratch.ofState, fairness.number);
            markSteps({fairness.number + 1, fairness.taken}, context, expansion, scratch, 1);
        }
    }
    for (std::size_t edge = 0; edge <= expansion.size(); ++edge) {
        AtomValues& values = scratch.edges[edge];
        std::ranges::transform(values, scratch.ofState, values.begin(), std::bit_or());
        labels.push_back(edge > 0 && values == scratch.edges[edge - 1] ? labels.back() : numberOf(values, scratch));
    }
}

std::uint32_t Atoms::numberOf(const AtomValues& values, Scratch& scratch) {
    if (const auto known = scratch.known.find(values); known != scratch.known.end())
        return known->second;
    const std::lock_guard lock(mutex_);
    const auto [entry, added] = numbers_.try_emplace(values, static_cast<std::uint32_t>(labels_.size()));
    if (added)
        labels_.push_back(values);
    return scratch.known[values] = entry->second;
}

} // namespace tlastep
