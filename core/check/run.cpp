#include "core/check/run.h"

#include "core/check/advice.h"
#include "core/platform/machine.h"
#include "core/eval/modules/standard.h"

namespace tlastep {

namespace {

std::string describe(const Finding& finding) {
    if (finding.assumption)
        return "The periodic condition " + finding.assumption->name + " is false.";
    if (finding.error)
        return finding.error->fault == Fault::Limit ? "A limit was reached." : "The spec could not be evaluated.";
    if (!finding.condition)
        return finding.outcome == Outcome::Deadlock ? "Deadlock: no action is enabled in the last state." : "Found.";
    const std::string& name = finding.condition->name;
    switch (finding.condition->kind) {
    case ConditionKind::Invariant:
        return "Invariant " + name + " is violated.";
    case ConditionKind::InitialProperty:
        return "Property " + name + " is violated by an initial state.";
    case ConditionKind::ActionProperty:
        return "Property " + name + " is violated by the last step.";
    default:
        return "Constraint " + name + " does not hold.";
    }
}

/// The step from the stepper's state to `next`, or to a state that the checker takes for it.
Step stepTo(Stepper& stepper, const State& next, const std::string& otherwise) {
    Step found{otherwise, next};
    try {
        if (std::optional<std::string> label = stepper.actionTo(next))
            return {std::move(*label), next};
        const State wanted = stepper.identity(next);
        stepper.forEachNextState([&](const Step& step) {
            const bool alike = stepper.identity(step.state) == wanted;
            if (alike)
                found = step;
            return !alike;
        });
    } catch (const Failure&) {
        // An action that draws random values or reads registers may not repeat itself, and then goes unnamed.
        return found;
    }
    return found;
}

} // namespace

Run::Run(const Model& model, const RunOptions& options, unsigned workers, std::size_t maxMemoryBytes)
    : model_(model), options_(options), twin_(model.twin()), context_(parts().newContext()), budget_(maxMemoryBytes) {
    constexpr unsigned mostWorkers = 1024;
    context_->workspace.stop = options.stop;
    context_->workspace.onGrowth = [this] { budget_.checkResident(); };
    // Two assumptions are in one state, and are not to draw the same values.
    context_->drawsByState = false;
    context_->facts->workers = std::min(workers == 0 ? usableCores() : workers, mostWorkers);
    result.message = "No error was found.";
    result.actionCounts.resize(parts().actions.size());
    for (const Diagnostic& warning : model.warnings())
        result.warnings.push_back(warning.summary());
}

std::optional<State> Run::start() const {
    return options_.start ? std::optional(twin_->store().adopt(*options_.start)) : std::nullopt;
}

void Run::guarded(FunctionRef<void()> work) {
    try {
        work();
    } catch (const Stopped&) {
        result.outcome = Outcome::Stopped;
        result.message = "Stopped before the end.";
    } catch (Failure& failure) {
        report(Finding::of(std::move(failure.diagnostic)));
    } catch (const std::bad_alloc&) {
        report(
            Finding::of(Diagnostic::at({}, Fault::Limit, "the search has reached the limit of this machine's memory")));
    }
}

bool Run::checkAssumptions() {
    for (const Formula& assumption : parts().assumptions) {
        if (std::optional<Diagnostic> wrong = checkAssumption(*context_, assumption)) {
            result.outcome = Outcome::FalseAssumption;
            result.message =
                assumption.name.empty() ? "An assumption is false." : "Assumption " + assumption.name + " is false.";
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
        const std::vector<Site>& sites = parts().program->actions();
        const auto site = std::ranges::find(sites, name, [](const Site& each) { return qualifiedName(*each.owner); });
        return partRecord(*context_, name, site == sites.end() ? Place() : site->formula->span.place());
    };
    ValueList states;
    ValueList actions;
    for (std::size_t index = 0; index < trace_.size(); ++index) {
        states.add(makeTuple({makeCount(index + 1), stateRecord(*context_, trace_[index])}));
        if (index > 0)
            actions.add(makeTuple(
                {states.items()[index - 1], actionRecord(result.trace.steps[index].label), states.items()[index]}));
    }
    if (const std::optional<std::size_t> loopTo = result.trace.loopTo; loopTo && !result.trace.loopLabel.empty())
        actions.add(makeTuple({states.items().back(), actionRecord(result.trace.loopLabel), states.items()[*loopTo]}));
    return Call(*context_).record({{"state", states.toSortedSet()}, {"action", actions.toSortedSet()}});
}

std::optional<Finding> Run::checkPeriodic() {
    const Formula& periodic = parts().periodic;
    if (!periodic.expr || std::chrono::steady_clock::now() < context_->facts->started + nextPeriodic_)
        return {};
    nextPeriodic_ += std::chrono::minutes(1);
    if (!checkAssumption(*context_, periodic))
        return {};
    return Finding{.outcome = Outcome::FalseAssumption, .assumption = &periodic};
}

void Run::failPostcondition(const Formula& formula, std::string message) {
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
    const Workspace::Use use(context_->workspace);
    if (!parts().postconditions.empty())
        context_->counterExample = counterExample();
    for (const Formula& postcondition : parts().postconditions) {
        // After a violation they are evaluated for what they print or write.
        try {
            context_->enterState({}, 0);
            if (!context_->holds(parts().program->compile(*postcondition.expr)))
                failPostcondition(postcondition, "Postcondition " + postcondition.name + " is false.");
        } catch (Failure& failure) {
            if (result.outcome == Outcome::Success)
                throw;
            failure.diagnostic.message.insert(0,
                                              "the postcondition " + postcondition.name + " could not be evaluated: ");
            result.warnings.push_back(failure.diagnostic.summary());
        }
    }
    for (std::size_t index = 0; index < tests.possible.size(); ++index) {
        const Formula& possibility = parts().possibilities[index];
        if (!tests.possible[index]->load())
            failPostcondition(possibility, possibility.name + " is listed under _POSSIBLE, and never held.");
    }
}

void Run::noteChecked(bool temporalToo) {
    const Config& config = parts().config;
    for (const ConfigName& invariant : config.invariants)
        result.checked.invariants.push_back(invariant.text);
    for (const ConfigName& property : config.properties) {
        if (temporalToo || std::ranges::count(parts().temporalProperties, property.text, &Formula::name) == 0)
            result.checked.properties.push_back(property.text);
    }
    result.checked.deadlock = parts().checksDeadlock;
}

CheckResult Run::finish() {
    for (const Diagnostic& warning : parts().program->warnings())
        result.warnings.push_back(warning.summary());
    const Program::Quiet quiet(*parts().program);
    result.hint = adviceOn(result, twin_, trace_, options_);
    return std::move(result);
}

void Run::report(const Finding& finding) {
    result.outcome = finding.outcome;
    result.message = describe(finding);
    result.error = finding.error;

    if (const Formula* formula = finding.assumption ? finding.assumption : finding.condition) {
        result.violated = formula->name;
        result.place = formula->span.place();
    }
    setTrace(finding.path, {});
}

void Run::setTrace(const std::vector<State>& states, std::optional<std::size_t> loopTo) {
    Stepper stepper(twin_);
    stepper.setStopToken(options_.stop);
    const Program::Quiet quiet(*parts().program);
    result.trace = {.loopTo = loopTo};
    trace_.clear();
    for (const State& state : states) {
        const Step step = trace_.empty() ? Step{parts().init.name, state} : stepTo(stepper, state, parts().next.name);
        stepper.goToState(step.state, options_.startLevel + trace_.size());
        trace_.push_back(step.state);
        result.trace.steps.push_back({step.label, model_.store().adopt(step.state)});
    }
    if (loopTo && *loopTo + 1 < states.size())
        result.trace.loopLabel = stepTo(stepper, trace_[*loopTo], parts().next.name).label;
}

} // namespace tlastep
