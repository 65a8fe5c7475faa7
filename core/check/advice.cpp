#include "core/check/advice.h"

#include "core/base/stop.h"
#include "core/explore/processes.h"
#include "core/explore/statements.h"
#include "core/model/compiled_model.h"
#include "core/model/formulas.h"
#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"
#include "core/value/print.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

namespace tlastep::check {

namespace {

/// The caption of a step that changes the last state. None if there is none, and empty if that cannot be told.
std::optional<std::string> wayOn(const std::shared_ptr<const Model>& model, const std::vector<State>& trace,
                                 const RunOptions& options) {
    explore::Stepper stepper(model);
    stepper.setStopToken(options.stop);
    stepper.goToState(trace.back(), options.startLevel + trace.size() - 1);
    std::optional<explore::Step> found;
    try {
        stepper.forEachNextState([&](const explore::Step& step) {
            if (step.state != trace.back())
                found = step;
            return !found;
        });
        return found ? std::optional(stepper.described(*found).title()) : std::nullopt;
    } catch (const Failure&) {
        return "";
    } catch (const base::Stopped&) {
        return "";
    }
}

/// Empty unless the model runs an algorithm.
std::string waitsIn(const std::shared_ptr<const Model>& model, const std::vector<State>& trace,
                    const RunOptions& options) {
    constexpr std::size_t mostNamed = 8;
    explore::Stepper stepper(model);
    stepper.setStopToken(options.stop);
    stepper.goToState(trace.back(), options.startLevel + trace.size() - 1);
    try {
        const std::shared_ptr<const explore::Processes> processes = stepper.processes();
        if (!processes)
            return {};
        if (processes->areDone(trace.back()))
            return phrase("All processes are done, which the option noDoneDisjunct makes a deadlock.");
        const explore::ActionList list = stepper.getNextStates({.maxSuccessors = 0, .followsProcesses = true});
        std::string text;
        for (std::size_t process = 0; process < std::min(processes->all().size(), mostNamed); ++process) {
            const auto action = std::ranges::find(list.actions, process, &explore::Action::process);
            text += fmt::format("{}{} {}.", process == 0 ? "" : " ", processes->all()[process].name,
                                explore::describeRest(processes->standingOf(process, trace.back()),
                                                      action == list.actions.end() ? nullptr : &*action));
        }
        return processes->all().size() <= mostNamed
                   ? text
                   : phrase("{} There are {} more processes.", text, processes->all().size() - mostNamed);
    } catch (const base::Stopped&) {
        return {};
    }
}

/// For `A /\ B`, where each says what becomes of every variable and so is a whole step.
std::string adviceOnJoinedActions(const model::CompiledModel& compiled) {
    const auto isWholeStep = [&](const Expr* part) {
        eval::Uses uses = compiled.program->uses(*part);
        uses.primed.add(uses.copied);
        return (part->op == Op::Reference || part->op == Op::Exists) && uses.primed.size() == compiled.variables.size();
    };
    std::string advice;
    compiled.forEachReachable({compiled.next.expr}, [&](const Expr& expr) {
        std::vector<const Expr*> steps;
        if (expr.op == Op::And)
            std::ranges::copy_if(expr.operands, std::back_inserter(steps), isWholeStep);
        if (steps.size() > 1 && advice.empty())
            advice = phrase("`/\\` asks for both {} and {} in one step. If a step is one or the other, write `\\/` "
                            "between them, on line {}.",
                            syntax::asWritten(steps[0]->span), syntax::asWritten(steps[1]->span),
                            steps[1]->span.place().line);
        return expr.op == Op::Or || expr.op == Op::Exists || expr.op == Op::Let || expr.op == Op::Reference;
    });
    return advice;
}

/// A model value has no name in the spec, and most functions are written with operators that it may lack.
bool isWritableInSpec(Value value) {
    if (!value.isObject())
        return !value.isModelValue();
    return (value.is(Shape::Set) || value.isSequence() || (value.is(Shape::Function) && value.isRecord())) &&
           std::ranges::all_of(value.items(), isWritableInSpec);
}

/// `x = 1 /\ y = 2`. Empty if that would be long, or could not stand in the spec.
std::string conditionFor(const model::CompiledModel& compiled, const State& state) {
    constexpr std::size_t longest = 120;
    std::string text;
    for (std::size_t slot = 0; slot < state.size(); ++slot) {
        text += fmt::format("{}{} = {}", slot == 0 ? "" : " /\\ ", compiled.variables[slot],
                            value::toText(state[slot], longest));
        if (text.size() > longest || !isWritableInSpec(state[slot]))
            return {};
    }
    return text;
}

std::string adviceOnDeadlock(const model::CompiledModel& compiled, const std::vector<State>& trace) {
    if (std::string joined = trace.size() == 1 ? adviceOnJoinedActions(compiled) : ""; !joined.empty())
        return joined;
    const Expr& relation = *compiled.next.expr;
    const Symbol* named = relation.op == Op::Reference ? relation.symbol : nullptr;
    const Expr& body = named && named->body ? *named->body : relation;
    const std::string next = named ? named->name : phrase("the next-state relation");
    const std::string vars = model::allVariablesText(compiled, body.span);
    const std::string condition = trace.empty() || compiled.alias.expr ? "" : conditionFor(compiled, trace.back());
    const std::string allow =
        phrase("If the system is meant to stop in this state, allow that: in a .cfg, add CHECK_DEADLOCK FALSE.");
    if (condition.empty())
        return phrase("{} Or, to go on finding other deadlocks, give {} one more action: a guard that says when all is "
                      "done, and UNCHANGED {}.",
                      allow, next, vars);
    const std::string step = fmt::format("\\/ ({} /\\ UNCHANGED {})", condition, vars);
    if (body.op == Op::Or || body.op == Op::Reference)
        return phrase("{} Or, to go on finding other deadlocks, add this line to the end of {}: {}", allow, next, step);
    return phrase("{} Or, to go on finding other deadlocks, put the body of {} in parentheses, and add after it: {}",
                  allow, next, step);
}

std::string adviceOnStuttering(const model::CompiledModel& compiled, const std::optional<std::string>& way,
                               bool isAlgorithm) {
    if (!way)
        return phrase("No action changes the last state, so the behaviour stays there, and no fairness can help.");
    if (way->empty())
        return {};
    if (isAlgorithm)
        return phrase("The behaviour stops in the last state although {} is enabled. If that step is sure to be taken, "
                      "write `fair` before its `process`, or begin with `--fair algorithm`.",
                      *way);
    // Fairness is written below all else.
    const std::string vars = model::allVariablesText(compiled, {});
    if (!compiled.fairness.empty())
        return phrase("The behaviour stops in the last state although {} is enabled. If that step is sure to be taken, "
                      "add weak fairness for it to the specification, as in WF_{}(Action).",
                      *way, vars);
    const std::string next =
        compiled.spec->find(compiled.next.name) &&
                compiled.next.name != compiled.config.specification.value_or(syntax::ConfigName()).text
            ? compiled.next.name
            : "Next";
    if (compiled.config.specification)
        return phrase("The behaviour stops in the last state although {} is enabled, which a specification with no "
                      "fairness allows. Add /\\ WF_{}({}) to {}.",
                      *way, vars, next, compiled.config.specification->text);
    return phrase("The behaviour stops in the last state although {} is enabled: a model with INIT and NEXT has no "
                  "fairness. Put SPECIFICATION Spec in their place, where "
                  "Spec == {} /\\ [][{}]_{} /\\ WF_{}({}).",
                  *way, compiled.init.name, next, vars, vars, next);
}

} // namespace

std::string adviceOn(const CheckResult& result, const std::shared_ptr<const Model>& model,
                     const std::vector<State>& trace, const RunOptions& options) {
    const model::CompiledModel& compiled = model->compiled();
    if (result.error) {
        const std::string& own = result.error->hint;
        return own + (own.empty() || result.hint.empty() ? "" : " ") + result.hint;
    }
    if (std::string waits = result.outcome == Outcome::Deadlock && !trace.empty() ? waitsIn(model, trace, options) : "";
        !waits.empty())
        return waits;
    if (result.outcome == Outcome::Deadlock && !compiled.missingPrime.empty())
        return compiled.missingPrime;
    if (result.outcome == Outcome::Deadlock)
        return adviceOnDeadlock(compiled, trace);
    // Where states are merged, what looks like stuttering may be a step to a state that is taken for the same.
    const bool isSure = compiled.fairness.empty() || (!model->hasView() && !model->hasSymmetry());
    if (result.trace.loopTo && *result.trace.loopTo + 1 == trace.size() && isSure)
        return adviceOnStuttering(compiled, wayOn(model, trace, options),
                                  compiled.config.specification && pluscal::partOf(compiled.next.expr->span).nearest);
    return result.hint;
}

} // namespace tlastep::check
