#include "core/explore/stepper_inside.h"

#include "core/base/hash.h"
#include "core/eval/node.h"
#include "core/explore/action_lister.h"
#include "core/explore/read_tracer.h"
#include "core/explore/state_text.h"
#include "core/platform/phrase.h"
#include "core/value/functions.h"

namespace tlastep::explore {

namespace {

bool isAboutSteps(model::Condition::Kind kind) {
    return kind == model::Condition::Kind::ActionProperty || kind == model::Condition::Kind::ActionConstraint;
}

} // namespace

Stepper::Inside::Inside(std::shared_ptr<const Model> given)
    : model(std::move(given)), compiled(model->compiled()), context(compiled.newContext()),
      side(compiled.newContext()) {}

RouteRecorder& Stepper::Inside::routes() {
    const auto evaluate = [this](const std::string& text) {
        const Question question(*side);
        side->enterState(State(), 0);
        return lastingValue(*side, compiled.expression(text));
    };
    return recorder ? *recorder : recorder.emplace(compiled, Processes::of(*model, evaluate));
}

Value Stepper::Inside::lastingValue(eval::Context& in, const Expr& expr) const {
    constexpr std::uint64_t largestListed = 100'000;
    return eval::at(expr.span, [&] {
        const Value value = value::expandUpTo(in.evaluate(compiled.program->compile(expr)), largestListed);
        const Value kept = in.store.keep(value);
        return kept ? kept : in.store.intern(value);
    });
}

// Specs fill their registers in an ASSUME or in Init, which a jump to a state would skip.
void Stepper::Inside::prepareRegisters() {
    if (std::exchange(registersPrepared, true))
        return;
    const auto asksRun = [this](const model::Formula& formula) {
        return formula.expr && compiled.program->uses(*formula.expr).asksRun;
    };
    try {
        for (const model::Formula& assumption : compiled.assumptions) {
            if (asksRun(assumption))
                model::checkAssumption(*context, assumption);
        }
        context->enterNoState();
        if (asksRun(compiled.init))
            context->run(compiled.program->compile(*compiled.init.expr, eval::Mode::Init), [] { return false; });
    } catch (const Failure&) {
        // The same error shows where assumptions and initial states are asked for.
        registersPrepared = true;
    }
    side->facts->registers = context->facts->registers;
}

void Stepper::Inside::enterCurrent() {
    prepareRegisters();
    if (state)
        context->enterState(*state, level);
    else
        context->enterNoState();
}

void Stepper::Inside::enterFor(const Expr& expr, bool onStep) {
    prepareRegisters();
    if (!onStep && !compiled.program->uses(expr).isAction())
        return context->enterState(state.value_or(State()), state ? level : 0);
    if (!state || !previous)
        throw Failure(expr.span, Fault::Evaluation, phrase("this is about a step, and no step has led to this state"));
    context->enterState(*previous, level - 1);
    context->setNext(*state);
}

ActionList Stepper::Inside::listActions(const ActionQuery& query, std::vector<Explanation>* conjuncts,
                                        FunctionRef<void(Trail&)> steer) {
    if (!model->hasBehaviour())
        return {};
    const Expr* predicate = query.predicate.empty() ? nullptr : &compiled.expression(query.predicate);
    const bool onStep = predicate && compiled.program->uses(*predicate).isAction();
    if (onStep && !state)
        throw Failure(predicate->span, Fault::Evaluation,
                      phrase("no step leads to an initial state, so leave out the primes"));
    const auto accepts = [&](const State& next) {
        if (!predicate)
            return true;
        const Question question(*side);
        side->enterState(onStep ? *state : next, onStep || !state ? level : level + 1);
        if (onStep)
            side->setNext(next);
        return side->holds(compiled.program->compile(*predicate));
    };
    RouteRecorder& recording = routes();
    const Question question(*context);
    enterCurrent();
    ActionLister walker(compiled, recording, *context, query, accepts,
                        conjuncts ? Recorder::thorough : Recorder::brief);
    steer(walker);
    walker.explains = conjuncts != nullptr;
    ActionList list = walker.run();
    if (conjuncts)
        *conjuncts = walker.takeConjuncts();
    return list;
}

Explanation Stepper::Inside::explain(const Expr& expr, bool onStep) {
    const Question question(*context);
    Recorder recorder(Recorder::thorough);
    Recorded root;
    recorder.recordInto(root);
    std::optional<Diagnostic> error;
    Value value;
    try {
        enterFor(expr, onStep);
        context->tracer = &recorder;
        value = context->evaluate(compiled.program->compile(expr, eval::Mode::Value, eval::Flavour::Observed));
    } catch (Failure& failure) {
        error = std::move(failure.diagnostic);
    }
    Explanation explanation = (root.children.empty() ? Recorded{&expr, {}, value} : root.children.back()).explain();
    explanation.decisive = true;
    explanation.error = std::move(error);
    return explanation;
}

Stepper::Stepper(std::shared_ptr<const Model> model) : inside_(std::make_unique<Inside>(std::move(model))) {}
Stepper::Stepper(Stepper&& other) noexcept = default;
Stepper::~Stepper() = default;

const Model& Stepper::model() const {
    return *inside_->model;
}

void Stepper::setStopToken(std::stop_token stop) {
    inside_->side->workspace.stop = stop;
    inside_->context->workspace.stop = std::move(stop);
}

const std::shared_ptr<const Processes>& Stepper::processes() {
    return inside_->routes().processes();
}

void Stepper::goToState(State state, std::size_t level, std::optional<State> previous) {
    inside_->state = std::move(state);
    inside_->level = level;
    inside_->previous = std::move(previous);
}

void Stepper::restart() {
    inside_->state.reset();
    inside_->previous.reset();
    inside_->level = 1;
}

const std::optional<State>& Stepper::state() const {
    return inside_->state;
}

ActionList Stepper::getNextStates(const ActionQuery& query) {
    return inside_->listActions(query);
}

bool Stepper::enabled(const std::string& label) {
    const ActionList list = getNextStates({.maxSuccessors = 0, .label = label});
    if (!list.actions.empty() && list.actions.front().error)
        throw Failure(*list.actions.front().error);
    return !list.actions.empty() && list.actions.front().enabled;
}

std::optional<Step> Stepper::randomStep(std::uint64_t seed) {
    constexpr std::size_t mostConsidered = 10'000;

    std::vector<Action> actions = getNextStates({.maxActions = mostConsidered, .maxSuccessors = 0}).actions;
    const auto failed = std::ranges::find_if(actions, [](const Action& action) { return action.error.has_value(); });
    if (failed != actions.end() && std::ranges::none_of(actions, &Action::enabled))
        throw Failure(*failed->error);
    std::erase_if(actions, [](const Action& action) { return !action.enabled; });
    if (actions.empty())
        return {};

    const std::string label = actions[base::mixHash(base::mixHash(seed, 1), 1) % actions.size()].label;
    std::vector<Step> steps = getNextStates({.maxSuccessors = mostConsidered, .label = label}).actions.at(0).steps;
    return std::move(steps.at(base::mixHash(base::mixHash(seed, 2), 2) % steps.size()));
}

Diagnostics Stepper::checkAssumptions() {
    Diagnostics found;
    for (const model::Formula& assumption : inside_->compiled.assumptions) {
        try {
            const Question question(*inside_->context);
            if (std::optional<Diagnostic> wrong = model::checkAssumption(*inside_->context, assumption))
                found.push_back(std::move(*wrong));
        } catch (Failure& failure) {
            found.push_back(std::move(failure.diagnostic));
        }
    }
    return found;
}

std::vector<Verdict> Stepper::verdicts() {
    std::vector<Verdict> all;
    const std::vector<model::Condition>& conditions = inside_->compiled.conditions;
    for (std::size_t index = 0; inside_->state && index < conditions.size(); ++index) {
        const model::Condition& condition = conditions[index];
        if (isAboutSteps(condition.kind)
                ? !inside_->previous
                : condition.kind == model::Condition::Kind::InitialProperty && inside_->level > 1)
            continue;
        Verdict& verdict = all.emplace_back(Verdict{condition.kind, condition.name, condition.span.place()});
        verdict.index = index;
        try {
            const Question question(*inside_->context);
            inside_->enterFor(*condition.expr, isAboutSteps(condition.kind));
            verdict.holds = inside_->context->holds(inside_->compiled.program->compile(*condition.expr));
        } catch (Failure& failure) {
            verdict.error = std::move(failure.diagnostic);
        }
    }
    return all;
}

bool Stepper::violates(std::size_t index) {
    const model::Condition& condition = inside_->compiled.conditions.at(index);
    try {
        const Question question(*inside_->context);
        inside_->enterFor(*condition.expr, isAboutSteps(condition.kind));
        return !inside_->context->holds(inside_->compiled.program->compile(*condition.expr));
    } catch (const Failure&) {
        return false;
    }
}

std::vector<StatePlace> Stepper::placesDeciding(std::size_t index) {
    const model::Condition& condition = inside_->compiled.conditions.at(index);
    eval::Context& context = *inside_->context;
    const Question question(context);
    inside_->enterFor(*condition.expr, isAboutSteps(condition.kind));
    ReadTracer tracer(context, true);
    context.tracer = &tracer;
    context.evaluate(inside_->compiled.program->compile(*condition.expr, eval::Mode::Value, eval::Flavour::Observed));
    return tracer.finish().reads;
}

Value Stepper::evaluate(const std::string& expression) {
    const Expr& expr = inside_->compiled.expression(expression);
    const Question question(*inside_->context);
    inside_->enterFor(expr);
    return inside_->lastingValue(*inside_->context, expr);
}

State Stepper::parseState(const std::string& text) {
    if (!inside_->stateTexts)
        inside_->stateTexts = &inside_->compiled.newExtension();
    const Question question(*inside_->context);
    return readState(inside_->compiled, *inside_->stateTexts, *inside_->context, text);
}

Value Stepper::alias(const State& state, const State& next) {
    eval::Context& side = *inside_->side;
    const model::Formula& alias = inside_->compiled.alias;
    const Question question(side);
    side.enterState(state, inside_->level);
    side.setNext(next);
    return eval::at(alias.span,
                    [&] { return side.store.intern(side.evaluate(inside_->compiled.program->compile(*alias.expr))); });
}

State Stepper::identity(const State& state) {
    eval::Context& side = *inside_->side;
    const Question question(side);
    if (!inside_->identity)
        inside_->identity = std::make_unique<model::Identity>(inside_->compiled, side);
    State identity(inside_->identity->width());
    inside_->identity->compute(side, state, inside_->level, identity.data());
    return identity;
}

Explanation Stepper::explain(const std::string& expression) {
    try {
        return inside_->explain(inside_->compiled.expression(expression), false);
    } catch (Failure& failure) {
        return {.text = expression, .error = std::move(failure.diagnostic)};
    }
}

Explanation Stepper::explainVerdict(std::size_t index) {
    const model::Condition& condition = inside_->compiled.conditions.at(index);
    return inside_->explain(*condition.expr, isAboutSteps(condition.kind));
}

Explanation Stepper::explainAction(const std::string& label) {
    Explanation explanation{.text = label, .value = "FALSE", .truth = false, .decisive = true};
    const ActionList list = inside_->listActions({.maxSuccessors = 0, .label = label}, &explanation.children);
    for (const Action& action : list.actions) {
        explanation.text = action.caption;
        explanation.truth = action.enabled;
        explanation.value = action.enabled ? "TRUE" : "FALSE";
        explanation.place = action.source;
        explanation.error = action.error;
    }
    return explanation;
}

} // namespace tlastep::explore
