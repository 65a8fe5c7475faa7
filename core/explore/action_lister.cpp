#include "core/explore/action_lister.h"

#include "core/explore/guard_order.h"
#include "core/explore/route_fit.h"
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

ActionLister::ActionLister(const model::CompiledModel& compiled, RouteRecorder& routes, eval::Context& context,
                           const ActionQuery& query, FunctionRef<bool(const State&)> accepts, Recorder::Bounds bounds)
    : Trail(context), compiled_(compiled), routes_(routes), context_(context), query_(query), accepts_(accepts),
      recorder_(bounds) {
    if (query.like)
        admits = [this](const eval::Waypoint& waypoint) { return isLikeQuery(waypoint); };
}

bool ActionLister::isLikeQuery(const eval::Waypoint& waypoint) {
    // What comes before a Site is weighed on entering it, where its name is known.
    if (!entry() && context_.variables != context_.next)
        return true;
    if (waypoint.kind == eval::Waypoint::Kind::Branch)
        return mayTake(*query_.like, routes_.forkAt(waypoint));
    return std::ranges::all_of(routes_.choicesAt(*this, waypoint), [this](const eval::NamedValue& choice) {
        return mayChoose(*query_.like, {choice.name, choice.text});
    });
}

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
            tryAction(
                {.name = formula.name, .label = formula.name, .call = formula.name, .source = formula.span.place()},
                formula.span, walk);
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
        failure.diagnostic.hint = hintWithGuardOrder(failure.diagnostic);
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
    const eval::Waypoint* binding = nullptr;
    for (std::size_t at = entry().value_or(Entry{.depth = waypoints().size()}).depth; at < waypoints().size(); ++at)
        binding = waypoints()[at].kind == eval::Waypoint::Kind::Binding ? &waypoints()[at] : binding;
    return gates_.back()->log.conjunct(expr, negated, binding, run);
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
    if (!query_.sites.empty() && std::ranges::count(query_.sites, site) == 0)
        return true;
    return Trail::action(site, label, [&] {
        eval::ActionLabel made = label();
        const Processes* processes = routes_.processes().get();
        const std::optional<std::size_t> process = processes ? processes->actorOf(site, made.arguments) : std::nullopt;
        if (processes && query_.followsProcesses && processes->isOwnSite(site)) {
            const State state(context_.variables, context_.variables + context_.variableCount());
            if (process ? !processes->isAt(*process, site, state) : !processes->areDone(state))
                return true;
        }
        return tryAction({.name = semantics::qualifiedName(*found.owner),
                          .label = made.text + found.suffix(),
                          .call = made.text,
                          .arguments = std::move(made.arguments),
                          .site = site,
                          .process = process,
                          .source = compiled_.actions[site].source},
                         found.span(), run);
    });
}

bool ActionLister::tryAction(Action heading, Span formula, eval::Continuation run) {
    if (query_.label && heading.label != *query_.label)
        return true;
    if (query_.like && entry() && !mayBeginWith(*query_.like, routes_.recordHeading(*this).route))
        return true;
    Listed*& listed = byLabel_[heading.label];
    if (!listed) {
        if (shown_ >= query_.maxActions) {
            hasMoreActions_ = true;
            return false;
        }
        // One label may stand for many choices.
        CaptionDraft draft = routes_.recordHeading(*this).draft;
        draft.choices.clear();
        draft.outerChoices.clear();
        heading.family = draft.name;
        const bool matches =
            containsIgnoringCase(heading.label, query_.text) || containsIgnoringCase(draft.name, query_.text);
        listed = &listed_.emplace_back(Listed{std::move(heading), {}, matches, std::move(draft)});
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
        if (blockers.empty() && !query_.like)
            blockers = {blockerAt(formula)};
        for (Blocker& blocker : blockers) {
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
    std::optional<RecordedRoute> recorded;
    if (query_.like && fitOf(*query_.like, recorded.emplace(routes_.record(*this)).route) == Fit::No)
        return true;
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
    const auto page = query_.pageLimits.find(action.label);
    action.hasMoreSuccessors =
        action.steps.size() >= (page == query_.pageLimits.end() ? query_.maxSuccessors : page->second);
    if (action.hasMoreSuccessors)
        return false;
    shown_ += !running_->labelMatches && action.steps.empty() ? 1 : 0;
    auto [route, draft] = recorded ? std::move(*recorded) : routes_.record(*this);
    running_->drafts.push_back(std::move(draft));
    action.steps.push_back({.label = action.label,
                            .state = std::move(state),
                            .route = std::make_shared<const Route>(std::move(route)),
                            .site = action.site});
    return true;
}

void ActionLister::writeCaptions() {
    std::vector<CaptionDraft> headings;
    std::vector<CaptionDraft> drafts;
    for (Listed& listed : listed_) {
        headings.push_back(std::move(listed.heading));
        std::ranges::move(listed.drafts, std::back_inserter(drafts));
    }
    std::vector<std::string> ofActions = captionsOf(headings);
    std::vector<std::string> ofSteps = captionsOf(drafts);
    auto nextOfAction = ofActions.begin();
    auto nextOfStep = ofSteps.begin();
    for (Listed& listed : listed_) {
        listed.action.caption = std::move(*nextOfAction++);
        for (Step& step : listed.action.steps)
            step.caption = std::move(*nextOfStep++);
    }
}

ActionList ActionLister::finish() {
    writeCaptions();
    ActionList list{.hasMoreActions = hasMoreActions_};
    for (Listed& listed : listed_) {
        Action& action = listed.action;
        if (action.enabled || action.error)
            action.blockedBy.clear();
        if (listed.labelMatches || !action.steps.empty() || action.hasMoreSuccessors)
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
