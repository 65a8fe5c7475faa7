#include "core/check/check.h"

#include "core/check/liveness.h"
#include "core/check/run.h"

namespace tlastep {

namespace {

constexpr std::size_t noLimit = ~std::size_t{0};

void warnOfUnsoundness(const ModelParts& parts, const Tests& tests, CheckResult& result) {
    if (parts.symmetry.expr)
        result.warnings.emplace_back("With SYMMETRY, the verdict on temporal properties is unsound: it may miss a "
                                     "violation or report one that no behaviour has.");
    if (!tests.constraints.empty() || !tests.actionConstraints.empty())
        result.warnings.emplace_back(
            "With a constraint, the verdict on temporal properties is unsound: a behaviour that "
            "leaves the constraint is not considered.");
}

/// Returns whether a violation was found and reported.
bool reportTemporalViolation(const Liveness& liveness, Search& search, Run& run) {
    const std::optional<Liveness::Violation> violation = liveness.findViolation(search);
    if (!violation)
        return false;
    std::vector<State> states;
    for (const StateNumber number : violation->lasso.states)
        states.push_back(search.state(number));
    run.result.outcome = Outcome::TemporalPropertyViolated;
    run.result.violated = violation->property->name;
    run.result.place = violation->property->span.place();
    run.result.message = "Temporal property " + violation->property->name + " is violated.";
    run.setTrace(states, violation->lasso.loopTo);
    return true;
}

/// The whole of a search, whose figures go into the result however it ends.
void runSearch(Run& run, const Tests& tests, const CheckOptions& options, Liveness* liveness,
               bool checksPostconditions) {
    Search search(run.parts(), tests, options, run.context());
    if (liveness)
        search.listen(liveness->listener(), true);
    run.guarded([&] {
        bool goesOn = search.start(run.start());
        // A state space may be endless, so a large one is searched for cycles along the way too.
        constexpr std::size_t firstLook = 250'000;
        for (std::size_t limit = liveness ? firstLook : noLimit; goesOn; limit *= 8) {
            goesOn = search.advance(limit) && !(liveness && reportTemporalViolation(*liveness, search, run)) &&
                     !search.isComplete() && !run.context().facts->exitRequested;
        }
        if (search.finding)
            run.report(*search.finding);
        else if (run.result.outcome == Outcome::Success && !search.isComplete())
            run.result.warnings.emplace_back("The spec ended the search early, with TLCSet(\"exit\", TRUE).");
        if (checksPostconditions)
            run.checkPostconditions(search.contexts());
    });
    run.result.figures = search.figures();
    run.result.actionCounts = search.actionCounts();
}

/// A search for the first state or step that fails the tests which `choose` adds to the constraints.
CheckResult seek(const Model& model, const CheckOptions& options, FunctionRef<void(Run&, Tests&)> choose) {
    Run run(model, options, options.workers);
    if (!options.useCaches)
        run.parts().program->disableCaches();
    run.result.message = "No reachable state is like that.";
    run.guarded([&] {
        Tests tests = Tests::constraintsOf(run.parts());
        choose(run, tests);
        if (run.checkAssumptions() && model.hasBehaviour())
            runSearch(run, tests, options, nullptr, false);
    });
    return std::move(run.result);
}

} // namespace

CheckResult check(const Model& model, const CheckOptions& options) {
    Run run(model, options, options.workers);
    const ModelParts& parts = run.parts();
    if (!options.useCaches)
        parts.program->disableCaches();
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        if (!model.hasBehaviour()) {
            if (!parts.variables.empty())
                run.result.warnings.emplace_back(
                    "The model has no SPECIFICATION, and no INIT and NEXT, so only the assumptions were checked.");
            return run.checkPostconditions({});
        }
        const Tests tests = Tests::allOf(parts);
        std::optional<Liveness> liveness;
        if (!parts.temporalProperties.empty()) {
            warnOfUnsoundness(parts, tests, run.result);
            liveness.emplace(parts, run.context());
        }
        runSearch(run, tests, options, liveness ? &*liveness : nullptr, !options.start);
        if (run.result.outcome == Outcome::Success && run.result.figures.generated == 0)
            run.result.warnings.emplace_back(
                "No state satisfies the initial predicate, so there was nothing to check.");
    });
    return std::move(run.result);
}

CheckResult findPath(const Model& model, const std::string& predicate, const CheckOptions& options) {
    return seek(model, options, [&predicate](Run& run, Tests& tests) {
        Program& program = *run.parts().program;
        const Expr& goal = run.parts().expression(predicate);
        (program.uses(goal).isAction() ? tests.ofSteps : tests.ofStates)
            .push_back({[&reached = program.compile(goal)](Context& context) { return !context.holds(reached); }});
    });
}

CheckResult findViolation(const Model& model, std::optional<std::size_t> verdict, const CheckOptions& options) {
    return seek(model, options, [verdict](Run& run, Tests& tests) {
        tests.deadlock = !verdict;
        if (verdict)
            tests.add(run.parts(), run.parts().conditions.at(*verdict));
    });
}

CheckResult findState(const Model& model, const State& goal, const CheckOptions& options) {
    return seek(model, options, [&goal](Run& run, Tests& tests) {
        const auto identity = std::make_shared<const Identity>(run.parts(), run.context());
        const auto identityOf = [identity](Context& context, const State& state) {
            State found(identity->width());
            identity->compute(context, state, static_cast<std::size_t>(levelOf(context.variables)), found.data());
            return found;
        };
        const Workspace::Use use(run.context().workspace);
        tests.ofStates.push_back(
            {[identityOf, wanted = identityOf(run.context(), run.context().store.adopt(goal))](Context& context) {
                return identityOf(context, {context.variables, context.variables + context.variableCount()}) != wanted;
            }});
    });
}

} // namespace tlastep
