#include "core/explore/action_lister.h"

#include "core/value/order.h"
#include "core/value/print.h"

namespace tlastep::explore {

namespace {

bool containsIgnoringCase(std::string_view text, std::string_view wanted) {
    const auto same = [](unsigned char left, unsigned char right) { return std::tolower(left) == std::tolower(right); };
    return wanted.empty() || std::search(text.begin(), text.end(), wanted.begin(), wanted.end(), same) != text.end();
}

/// An error in the query's predicate, on its way out past the handlers for errors in actions.
struct PredicateFailed {
    Failure failure;
};

} // namespace

ActionLister::ActionLister(const model::CompiledModel& compiled, eval::Context& context, const ActionQuery& query,
                           FunctionRef<bool(const State&)> accepts, Recorder::Bounds bounds)
    : compiled_(compiled), context_(context), query_(query), accepts_(accepts), recorder_(bounds) {}

ActionList ActionLister::run() {
    const bool initial = context_.variables == context_.next;
    const model::Formula& formula = initial ? compiled_.init : compiled_.next;
    const auto walk = [&] {
        return context_.run(compiled_.program->compile(*formula.expr, initial ? eval::Mode::Init : eval::Mode::Split,
                                                       eval::Flavour::Observed),
                            [this] { return reached(); });
    };
    context_.observer = this;
    try {
        if (initial)
            tryAction({.name = formula.name, .label = formula.name, .source = formula.span.place()}, formula.span,
                      walk);
        else
            walk();
    } catch (const PredicateFailed& failed) {
        throw failed.failure;
    }
    context_.observer = nullptr;
    return finish();
}

bool ActionLister::within(Gate& gate, eval::Continuation work) {
    const eval::RestorableContext before = context_;
    const State next(context_.next, context_.next + context_.variableCount());
    const std::size_t depth = gates_.size();
    gates_.push_back(&gate);
    bool more = true;
    try {
        more = work();
    } catch (Failure& failure) {
        gate.error = std::move(failure.diagnostic);
        static_cast<eval::RestorableContext&>(context_) = before;
        std::ranges::copy(next, context_.next);
        context_.restamp(context_.next);
    }
    gates_.resize(depth);
    return more;
}

bool ActionLister::gate(eval::Continuation tryGuards, eval::Continuation skipGuards) {
    if (closed_)
        return skipGuards();
    Gate gate{{context_, recorder_}};
    if (const bool more = within(gate, tryGuards); !more || (gate.passed && !gate.error))
        return more;
    closed_ = &gate;
    const bool more = skipGuards();
    closed_ = nullptr;
    return more;
}

bool ActionLister::quantifier(eval::Continuation tryValues, eval::Continuation skipValues) {
    if (!closed_)
        return gate(tryValues, skipValues);
    Gate ignored{{context_, recorder_}};
    const bool more = within(ignored, tryValues);
    return ignored.error ? skipValues() : more;
}

bool ActionLister::pass(eval::Continuation rest) {
    gates_.back()->passed = true;
    return rest();
}

bool ActionLister::conjunct(const Expr& expr, bool negated, eval::Continuation run) {
    return gates_.back()->log.conjunct(expr, negated, run);
}

bool ActionLister::held(eval::Continuation rest) {
    return gates_.back()->log.held(rest);
}

void ActionLister::laterGuard(const Expr& expr, FunctionRef<bool()> test) {
    if (explains)
        gates_.back()->log.laterGuard(expr, test);
}

bool ActionLister::action(std::size_t site, FunctionRef<eval::ActionLabel()> label, eval::Continuation run) {
    const eval::Site& found = compiled_.program->actions()[site];
    eval::ActionLabel made = label();
    return tryAction({.name = semantics::qualifiedName(*found.owner),
                      .label = std::move(made.text),
                      .arguments = std::move(made.arguments),
                      .site = site,
                      .source = compiled_.actions[site].source},
                     found.span(), run);
}

bool ActionLister::tryAction(Action heading, Span formula, eval::Continuation run) {
    if (query_.label && heading.label != *query_.label)
        return true;
    Listed*& listed = byLabel_[heading.label];
    if (!listed) {
        if (shown_ >= query_.maxActions) {
            hasMoreActions_ = true;
            return false;
        }
        const bool matches = containsIgnoringCase(heading.label, query_.text);
        listed = &listed_.emplace_back(Listed{std::move(heading), {}, matches});
        shown_ += matches ? 1 : 0;
    }
    Action& action = listed->action;
    if (action.error || action.hasMoreSuccessors)
        return true;

    Gate own{{context_, recorder_}};
    if (!closed_) {
        running_ = listed;
        runningFormula_ = formula;
        within(own, run);
        if (own.error)
            own.error->callChain.push_back({action.label, formula.place()});
    }
    const Gate& last = closed_ ? *closed_ : own;
    action.error = last.error;
    if (!action.enabled && !action.error) {
        std::vector<Blocker> blockers = last.log.blockers();
        for (Blocker& blocker : blockers.empty() ? blockers = {blockerAt(formula)} : blockers) {
            if (std::ranges::count(action.blockedBy, blocker.place, &Blocker::place) == 0)
                action.blockedBy.push_back(std::move(blocker));
        }
    }
    // Of several ways to one action, the first is explained, unless a later one is the one that works.
    if (explains && (conjuncts_.empty() || (action.enabled && own.passed))) {
        conjuncts_.clear();
        for (const Gate* gate : gates_)
            std::ranges::move(gate->log.explain(), std::back_inserter(conjuncts_));
        std::ranges::move(last.log.explain(), std::back_inserter(conjuncts_));
    }
    return true;
}

bool ActionLister::reached() {
    Action& action = running_->action;
    const std::span<const Value> values = context_.completeNext(runningFormula_, action.label);
    action.enabled = gates_.back()->passed = true;
    State state(values.begin(), values.end());
    try {
        if (!accepts_(state))
            return true;
    } catch (const Failure& failure) {
        throw PredicateFailed{failure};
    }
    if (!running_->labelMatches && !containsIgnoringCase(value::writeState(compiled_.variables, state), query_.text))
        return true;
    std::vector<std::uint64_t> words(state.size());
    std::ranges::transform(state, words.begin(), &Value::word);
    if (!running_->seen.insert(std::move(words)).second)
        return true;
    action.hasMoreSuccessors = action.successors.size() >= query_.maxSuccessors;
    if (action.hasMoreSuccessors)
        return false;
    shown_ += !running_->labelMatches && action.successors.empty() ? 1 : 0;
    action.successors.push_back(std::move(state));
    return true;
}

ActionList ActionLister::finish() {
    ActionList list{.hasMoreActions = hasMoreActions_};
    for (Listed& listed : listed_) {
        Action& action = listed.action;
        if (action.enabled || action.error)
            action.blockedBy.clear();
        if (listed.labelMatches || !action.successors.empty() || action.hasMoreSuccessors)
            list.actions.push_back(std::move(action));
    }
    std::ranges::stable_sort(list.actions, [](const Action& left, const Action& right) {
        if (left.site != right.site)
            return left.site < right.site;
        return std::ranges::lexicographical_compare(left.arguments, right.arguments, [](Value one, Value other) {
            return value::compareForDisplay(one, other) < 0;
        });
    });
    return list;
}

} // namespace tlastep::explore
