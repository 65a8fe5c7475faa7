#include "core/check/check.h"

#include "core/check/growth.h"
#include "core/check/liveness/liveness.h"
#include "core/check/search/symmetry_audit.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

namespace tlastep::check {

namespace {

void warnOfUnsoundness(const model::CompiledModel& compiled, CheckResult& result) {
    if (compiled.symmetry.expr)
        result.warnings.push_back(phrase("With SYMMETRY, the verdict on temporal properties is unsound: it may miss a "
                                         "violation or report one that no behaviour has."));
    if (compiled.view.expr)
        result.warnings.push_back(phrase("With a VIEW, the verdict on temporal properties is unsound: it may miss a "
                                         "violation or report one that no behaviour has."));
    if (const StateTests bounds = StateTests::constraintsOf(compiled);
        !bounds.constraints.empty() || !bounds.actionConstraints.empty())
        result.warnings.emplace_back(phrase("With a constraint, the verdict on temporal properties is unsound: a "
                                            "behaviour that leaves the constraint is not considered."));
}

/// Returns whether an error or a violation was found and reported.
bool reportTemporalFinding(const Liveness& liveness, Search& search, Run& run) {
    const std::optional<Finding> finding = liveness.findIn(search);
    if (finding)
        run.report(*finding);
    return finding.has_value();
}

void warnOfEmptyPass(Run& run, Search& search, const StateTests& tests, const Liveness* liveness) {
    std::vector<std::string>& warnings = run.result.warnings;
    if (search.isAtBound()) {
        const Progress figures = search.figures();
        run.result.message = phrase("No error was found up to depth {}.", figures.depth);
        warnings.push_back(plural(
            figures.queued, "The bound on depth cut the search off: no step was tried from the {} state at depth {}.",
            "The bound on depth cut the search off: no step was tried from the {} states at depth {}.",
            text::counted(figures.queued, ""), figures.depth));
    } else if (!search.isComplete())
        warnings.emplace_back(phrase("The spec ended the search early, with TLCSet(\"exit\", TRUE)."));
    else if (search.figures().generated == 0)
        warnings.emplace_back(phrase("No state satisfies the initial predicate, so there was nothing to check."));
    else if (search.size() == 0)
        warnings.emplace_back(phrase("No initial state is within the constraints, so no step was explored."));
    else if (liveness && !liveness->hasFairBehaviour(search))
        warnings.emplace_back(phrase("No behaviour of the model satisfies the specification's temporal conjuncts, so "
                                     "any temporal property would pass."));
    if (std::optional<std::string> broken = auditSymmetry(run, search, tests))
        warnings.push_back(std::move(*broken));
}

std::vector<std::string> neverTaken(const std::vector<model::ActionSite>& actions,
                                    const std::vector<std::uint64_t>& counts) {
    std::set<std::string> passedOver;
    for (std::size_t site = 0; site < actions.size(); ++site) {
        if (counts[site] > 0)
            passedOver.insert(actions[site].name);
    }
    std::vector<std::string> names;
    for (const model::ActionSite& action : actions) {
        if (passedOver.insert(action.name).second)
            names.push_back(action.name);
    }
    return names;
}

void checkBehaviour(Run& run, const CheckOptions& options) {
    const model::CompiledModel& compiled = run.compiled();
    const StateTests tests = StateTests::allOf(compiled);
    std::optional<Liveness> liveness;
    if (!compiled.temporalProperties.empty()) {
        warnOfUnsoundness(compiled, run.result);
        liveness.emplace(compiled, run.context(), run.pathToStart());
    }
    run.noteChecked();
    Search search(run, tests, options);
    search.boundDepth(options.maxDepth);
    if (liveness)
        search.listen(liveness->listener(), true);
    run.guarded([&] {
        bool goesOn = search.start(run.start());
        // A state space may be endless, so a large one is searched for cycles along the way too.
        constexpr std::size_t firstLook = 250'000;
        for (std::size_t limit = liveness ? firstLook : Search::noLimit; goesOn; limit *= 8) {
            goesOn = search.advance(limit) && !(liveness && reportTemporalFinding(*liveness, search, run)) &&
                     !search.isComplete() && !search.isAtBound() && !run.context().facts->exitRequested;
        }
        if (search.finding)
            run.report(*search.finding);
        else if (run.result.outcome == Outcome::Success)
            warnOfEmptyPass(run, search, tests, liveness ? &*liveness : nullptr);
        if (!options.start)
            run.checkPostconditions(tests);
    });
    search.writeFigures(run.result);
    if (run.result.outcome == Outcome::Stopped ||
        (run.result.error && run.result.error->fault == Fault::Limit && run.result.error->place.line == 0))
        run.result.hint = adviceOnGrowth(search, compiled.variables);
    run.explainIdle(run.result.figures.distinct, [&](std::size_t number) {
        return std::pair(search.state(static_cast<StateNumber>(number)), search.levelOf(number));
    });
    if (run.result.isComplete)
        run.result.neverTaken = neverTaken(compiled.actions, run.result.actionCounts);
}

} // namespace

CheckResult check(const Model& model, const CheckOptions& options) {
    Run run(model, options);
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        if (model.hasBehaviour())
            return checkBehaviour(run, options);
        if (!run.compiled().variables.empty())
            run.result.warnings.emplace_back(
                phrase("The model has no SPECIFICATION, and no INIT and NEXT, so only the assumptions were checked."));
        run.checkPostconditions({});
    });
    return run.finish();
}

} // namespace tlastep::check
