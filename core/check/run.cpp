#include "core/check/run.h"

#include "core/check/machine.h"
#include "core/eval/modules/standard.h"

namespace tlastep {

namespace {

std::string describe(const Finding& finding) {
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

Run::Run(const Model& model, const RunOptions& options, unsigned workers)
    : model_(model), options_(options), twin_(model.twin()), context_(parts().newContext()) {
    constexpr unsigned mostWorkers = 1024;
    context_->workspace.stop = options.stop;
    context_->facts->workers = std::min(workers == 0 ? usableCores() : workers, mostWorkers);
    result.message = "No error was found.";
    result.actionCounts.resize(parts().actions.size());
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

void Run::checkPostconditions(std::vector<const Context*> workers) {
    if (parts().postconditions.empty() || result.outcome == Outcome::Error || result.outcome == Outcome::Stopped)
        return;
    if (!workers.empty())
        context_->registers = workers.front()->registers;
    context_->facts->contexts = std::move(workers);
    const Workspace::Use use(context_->workspace);
    context_->enterState({}, 0);
    context_->counterExample = counterExample();
    for (const Formula& postcondition : parts().postconditions) {
        // After a violation they are evaluated for what they print or write.
        if (!context_->holds(parts().program->compile(*postcondition.expr)) && result.outcome == Outcome::Success) {
            result.outcome = Outcome::FalsePostcondition;
            result.message = "Postcondition " + postcondition.name + " is false.";
            result.violated = postcondition.name;
            result.place = postcondition.span.place();
        }
    }
}

void Run::report(const Finding& finding) {
    result.outcome = finding.outcome;
    result.message = describe(finding);
    result.error = finding.error;
    if (finding.condition) {
        result.violated = finding.condition->name;
        result.place = finding.condition->span.place();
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
