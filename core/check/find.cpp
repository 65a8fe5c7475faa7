// Searches for a goal, which take no notice of the model's invariants.
#include "core/check/check.h"
#include "core/check/goal.h"
#include "core/check/search/symmetry_audit.h"
#include "core/model/distinctions.h"
#include "core/platform/phrase.h"

namespace tlastep::check {

namespace {

/// Adds the tests that fail at the goal, and says which states they can tell apart.
using GoalSetter = FunctionRef<model::Distinctions(Run&, StateTests&)>;

/// Returns false if it found nothing, and may have missed the goal because the spec breaks its symmetry.
bool searchWith(Run& run, const StateTests& tests, const CheckOptions& options,
                const model::Distinctions& distinctions) {
    Search search(run, tests, options, &distinctions);
    search.boundDepth(options.maxDepth);
    bool isSound = true;
    run.guarded([&] {
        if (search.start(run.start()))
            search.advance(Search::noLimit);
        if (search.finding)
            run.report(*search.finding);
        else if (!search.isComplete() && !search.isAtBound())
            run.result.message = phrase("The spec ended the search early, with TLCSet(\"exit\", TRUE).");
        else
            isSound = !auditSymmetry(run, search, tests);
    });
    if (isSound && search.isAtBound() && run.result.outcome == Outcome::Success)
        run.result.message = phrase("No state up to depth {} is like that.", options.maxDepth);
    search.writeFigures(run.result);
    return isSound;
}

CheckResult seek(const Model& model, const CheckOptions& options, GoalSetter setGoal) {
    Run run(model, options);
    run.guarded([&] {
        if (!run.checkAssumptions())
            return;
        run.requireBehaviour();
        StateTests tests = StateTests::constraintsOf(run.compiled());
        run.result.message = tests.constraints.empty() && tests.actionConstraints.empty()
                                 ? phrase("No reachable state is like that.")
                                 : phrase("No state that can be reached within the constraints is like that.");
        const model::Distinctions distinctions = setGoal(run, tests);
        if (!searchWith(run, tests, options, distinctions))
            searchWith(run, tests, options, {.variables = distinctions.variables});
    });
    return run.finish();
}

} // namespace

CheckResult findPath(const Model& model, const Goal& goal, const CheckOptions& options) {
    return seek(model, options, [&goal](Run& run, StateTests& tests) {
        model::Distinctions distinctions =
            model::distinctionsFor(run.compiled(), run.context(), addGoal(goal, run, tests));
        // One instance of an action tells apart the model values among its arguments.
        if (!goal.label.empty())
            distinctions.fixed.reset();
        return distinctions;
    });
}

CheckResult findViolation(const Model& model, std::optional<std::size_t> verdict, const CheckOptions& options) {
    return seek(model, options, [verdict](Run& run, StateTests& tests) {
        const model::Condition* condition = verdict ? &run.compiled().conditions.at(*verdict) : nullptr;
        tests.deadlock = !condition;
        if (condition)
            tests.add(run.compiled(), *condition);
        return model::distinctionsFor(run.compiled(), run.context(), condition ? condition->expr : nullptr);
    });
}

CheckResult findState(const Model& model, const State& goal, const CheckOptions& options) {
    return seek(model, options, [&goal](Run& run, StateTests& tests) {
        const State wanted = run.context().store.adopt(goal);
        tests.ofStates.push_back({[wanted](eval::Context& context) {
            return !std::ranges::equal(wanted, std::span(context.variables, context.variableCount()));
        }});
        std::optional<std::vector<Value>> fixed = model::distinctionsFor(run.compiled(), run.context(), nullptr).fixed;
        if (fixed)
            fixed->insert(fixed->end(), wanted.begin(), wanted.end());
        return model::Distinctions{.fixed = std::move(fixed)};
    });
}

} // namespace tlastep::check
