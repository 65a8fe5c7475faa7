#include "core/check/run.h"

#include "core/check/advice.h"
#include "core/check/idle_actions.h"
#include "core/eval/modules/standard.h"
#include "core/explore/guard_order.h"
#include "core/platform/machine.h"
#include "core/platform/phrase.h"

namespace tlastep::check {

namespace {

std::string describe(const Finding& finding) {
    if (finding.assumption)
        return phrase("The periodic condition {} is false.", finding.assumption->name);
    if (finding.property)
        return phrase("Temporal property {} is violated.", finding.property->name);
    if (finding.error)
        return finding.error->fault == Fault::Limit ? phrase("A limit was reached.")
                                                    : phrase("The spec could not be evaluated.");
    if (!finding.condition)
        return finding.outcome == Outcome::Deadlock ? phrase("Deadlock: no action is enabled in the last state.")
                                                    : phrase("Found.");
    const std::string& name = finding.condition->name;
    switch (finding.condition->kind) {
    case model::ConditionKind::Invariant:
        return phrase("Invariant {} is violated.", name);
    case model::ConditionKind::InitialProperty:
        return phrase("Property {} is violated by an initial state.", name);
    case model::ConditionKind::ActionProperty:
        return phrase("Property {} is violated by the last step.", name);
    default:
        return phrase("Constraint {} does not hold.", name);
    }
}

/// The step from the stepper's state to `next`, or to a state that the checker takes for it.
explore::Step stepTo(explore::Stepper& stepper, const State& next, const std::string& otherwise) {
    explore::Step found{otherwise, next};
    try {
        if (std::optional<explore::Step> step = stepper.stepTo(next))
            return std::move(*step);
        const State wanted = stepper.identity(next);
        stepper.forEachNextState([&](const explore::Step& step) {
            const bool alike = stepper.identity(step.state) == wanted;
            if (alike)
                found = step;
            return !alike;
        });
    } catch (const Failure&) {
        // An action that draws random values or reads registers may not repeat itself, and then goes unnamed.
        return found;
    }
    return stepper.described(std::move(found));
}

} // namespace

Run::Run(const Model& model, const RunOptions& options, unsigned workers, std::size_t maxMemoryBytes, Haste haste)
    : model_(model), options_(options), twin_(model.twin()), context_(compiled().newContext()), budget_(maxMemoryBytes),
      haste_(haste) {
    if (!haste.takesShortcuts)
        compiled().program->disableShortcuts();
    constexpr unsigned mostWorkers = 1024;
    context_->workspace.stop = options.stop;
    context_->workspace.onGrowth = [this] { budget_.checkResident(); };
    // Two assumptions are in one state, and are not to draw the same values.
    context_->drawsByState = false;
    context_->facts->workers = std::min(workers == 0 ? platform::usableCores() : workers, mostWorkers);
    result.message = phrase("No error was found.");
    result.actionCounts.resize(compiled().actions.size());
    for (const Diagnostic& warning : model.warnings())
        result.warnings.push_back(warning.summary());
}

Run::Run(const Model& model, const CheckOptions& options)
    : Run(model, options, options.workers, options.maxMemoryBytes, options.haste) {}

std::optional<State> Run::start() const {
    return options_.start ? std::optional(twin_->store().adopt(*options_.start)) : std::nullopt;
}

std::vector<State> Run::pathToStart() const {
    std::vector<State> path;
    for (const State& state : options_.before)
        path.push_back(twin_->store().adopt(state));
    if (std::optional<State> last = start())
        path.push_back(std::move(*last));
    return path;
}

void Run::guarded(FunctionRef<void()> work) {
    try {
        work();
    } catch (const base::Stopped&) {
        result.outcome = Outcome::Stopped;
        result.message = phrase("Stopped before the end.");
    } catch (Failure& failure) {
        report(Finding::of(std::move(failure.diagnostic)));
    } catch (const std::bad_alloc&) {
        report(Finding::of(
            Diagnostic::at({}, Fault::Limit, phrase("the search has reached the limit of this machine's memory"))));
    }
}

void Run::requireBehaviour() const {
    if (!model_.hasBehaviour())
        throw Failure(Fault::Config,
                      phrase("the model has no SPECIFICATION, and no INIT and NEXT, so it has no states"));
}

bool Run::checkAssumptions() {
    for (const model::Formula& assumption : compiled().assumptions) {
        if (std::optional<Diagnostic> wrong = model::checkAssumption(*context_, assumption)) {
            result.outcome = Outcome::FalseAssumption;
            result.message = assumption.name.empty() ? phrase("An assumption is false.")
                                                     : phrase("Assumption {} is false.", assumption.name);
            result.violated = assumption.name;
            result.place = wrong->place;
            result.error = std::move(wrong);
            return false;
        }
    }
    return true;
}

Value Run::counterExample() {
    const auto actionRecord = [this](const std::string& label) {
        const std::string name = label.substr(0, label.find_first_of("( "));
        const std::vector<eval::Site>& sites = compiled().program->actions();
        const auto site = std::ranges::find(
            sites, name, [](const eval::Site& each) { return semantics::qualifiedName(*each.owner); });
        return eval::partRecord(*context_, name, site == sites.end() ? Place() : site->formula->span.literalPlace());
    };
    value::ValueList states;
    value::ValueList actions;
    for (std::size_t index = 0; index < trace_.size(); ++index) {
        states.add(value::makeTuple({value::makeCount(index + 1), eval::stateRecord(*context_, trace_[index])}));
        if (index > 0)
            actions.add(value::makeTuple(
                {states.items()[index - 1], actionRecord(result.trace.steps[index].label), states.items()[index]}));
    }
    if (const std::optional<std::size_t> loopTo = result.trace.loopTo; loopTo && !result.trace.loopLabel.empty())
        actions.add(
            value::makeTuple({states.items().back(), actionRecord(result.trace.loopLabel), states.items()[*loopTo]}));
    return eval::Call(*context_).record({{"state", states.toSortedSet()}, {"action", actions.toSortedSet()}});
}

std::optional<Finding> Run::checkPeriodic() {
    const model::Formula& periodic = compiled().periodic;
    if (!periodic.expr || std::chrono::steady_clock::now() < context_->facts->started + nextPeriodic_)
        return {};
    nextPeriodic_ += std::chrono::minutes(1);
    if (!model::checkAssumption(*context_, periodic))
        return {};
    return Finding{.outcome = Outcome::FalseAssumption, .assumption = &periodic};
}

void Run::failPostcondition(const model::Formula& formula, std::string message) {
    if (result.outcome != Outcome::Success)
        return;
    result.outcome = Outcome::FalsePostcondition;
    result.message = std::move(message);
    result.violated = formula.name;
    result.place = formula.span.place();
}

void Run::checkPostconditions(const StateTests& tests) {
    if (result.outcome == Outcome::Error || result.outcome == Outcome::Stopped)
        return;
    const value::Workspace::Use use(context_->workspace);
    if (!compiled().postconditions.empty())
        context_->counterExample = counterExample();
    for (const model::Formula& postcondition : compiled().postconditions) {
        // After a violation they are evaluated for what they print or write.
        try {
            context_->enterState({}, 0);
            if (!context_->holds(compiled().program->compile(*postcondition.expr)))
                failPostcondition(postcondition, phrase("Postcondition {} is false.", postcondition.name));
        } catch (Failure& failure) {
            if (result.outcome == Outcome::Success)
                throw;
            failure.diagnostic.message = phrase("the postcondition {} could not be evaluated: {}", postcondition.name,
                                                failure.diagnostic.message);
            result.warnings.push_back(failure.diagnostic.summary());
        }
    }
    for (std::size_t index = 0; index < tests.possible.size(); ++index) {
        const model::Formula& possibility = compiled().possibilities[index];
        if (!tests.possible[index]->load())
            failPostcondition(possibility, phrase("{} is listed under _POSSIBLE, and never held.", possibility.name));
    }
}

void Run::noteChecked() {
    const syntax::Config& config = compiled().config;
    for (const syntax::ConfigName& invariant : config.invariants)
        result.checked.invariants.push_back(invariant.text);
    for (const std::string& invariant : model_.options().invariants)
        if (std::ranges::count(model_.options().unchecked, invariant) == 0)
            result.checked.invariants.push_back(invariant);
    for (const syntax::ConfigName& property : config.properties)
        result.checked.properties.push_back(property.text);
    result.checked.deadlock = compiled().checksDeadlock;
}

void Run::explainIdle(std::size_t stateCount, FunctionRef<std::pair<State, std::size_t>(std::size_t)> stateAt) {
    if (!options_.explainsIdle || result.outcome == Outcome::Error)
        return;
    try {
        result.idle = explainIdleActions(twin_, result.actionCounts, stateCount, stateAt, options_.stop);
    } catch (const base::Stopped&) {
        result.idle.clear();
    } catch (const Failure&) {
        // The counts stand without their reasons.
        result.idle.clear();
    }
}

CheckResult Run::finish() {
    for (const Diagnostic& warning : compiled().program->warnings())
        result.warnings.push_back(warning.summary());
    const eval::Program::Quiet quiet;
    result.hint = adviceOn(result, twin_, trace_, options_);
    return std::move(result);
}

void Run::report(const Finding& finding) {
    result.outcome = finding.outcome;
    result.message = describe(finding);
    result.error = finding.error;
    if (result.error)
        result.error->hint = explore::hintWithGuardOrder(*result.error);

    if (const model::Formula* formula = finding.assumption ? finding.assumption
                                        : finding.property ? finding.property
                                                           : finding.condition) {
        result.violated = formula->name;
        result.place = formula->span.place();
    }
    setTrace(finding.path, finding.loopTo);
}

void Run::setTrace(const std::vector<State>& states, std::optional<std::size_t> loopTo) {
    explore::Stepper stepper(twin_);
    stepper.setStopToken(options_.stop);
    const eval::Program::Quiet quiet;
    result.trace = {.loopTo = loopTo};
    trace_.clear();
    for (const State& state : states) {
        explore::Step step = !trace_.empty()  ? stepTo(stepper, state, compiled().next.name)
                             : options_.start ? explore::Step{compiled().init.name, state}
                                              : stepper.described({compiled().init.name, state});
        stepper.goToState(step.state, options_.startLevel + trace_.size());
        trace_.push_back(step.state);
        step.state = model_.store().adopt(step.state);
        result.trace.steps.push_back(std::move(step));
    }
    if (loopTo && *loopTo + 1 < states.size()) {
        const explore::Step closing = stepTo(stepper, trace_[*loopTo], compiled().next.name);
        result.trace.loopLabel = closing.label;
        result.trace.loopCaption = closing.caption;
    }
}

} // namespace tlastep::check
