// What stepper.cpp and stepper_steps.cpp share.
#pragma once

#include "core/explore/route_recorder.h"
#include "core/explore/stepper.h"
#include "core/model/identity.h"

namespace tlastep::explore {

/// A context made ready for one question, whatever an error left of the last.
class Question {
public:
    explicit Question(eval::Context& context) : use_(context.workspace) {
        context.tracer = nullptr;
        context.observer = nullptr;
        context.workspace.strict = context.program.settings().strict;
    }

private:
    value::Workspace::Use use_;
};

struct Stepper::Inside {
    explicit Inside(std::shared_ptr<const Model> given);

    RouteRecorder& routes();
    Value lastingValue(eval::Context& in, const Expr& expr) const;
    void prepareRegisters();
    void enterCurrent();
    /// The current state, or the step to it for an expression with primes.
    void enterFor(const Expr& expr, bool onStep = false);
    ActionList listActions(
        const ActionQuery& query, std::vector<Explanation>* conjuncts = nullptr,
        FunctionRef<void(Trail&)> steer = [](Trail&) {});
    Explanation explain(const Expr& expr, bool onStep);

    /// From the current state, calls `visit` for each step that the walk completes. The step has its label and state.
    void walk(FunctionRef<void(Trail&)> steer, FunctionRef<bool(const Trail&, Step&)> visit);
    /// Gives the step its route, and returns what its caption is made from.
    CaptionDraft record(const Trail& trail, Step& step);
    std::string captionAmongSiblings(const Step& step, CaptionDraft draft);
    /// Throws a Failure if the step is none from here.
    Course courseOf(const Step& step);

    std::shared_ptr<const Model> model;
    const model::CompiledModel& compiled;
    std::unique_ptr<eval::Context> context;
    /// For the questions that are asked while `context` is in the middle of an action.
    std::unique_ptr<eval::Context> side;
    std::optional<State> state;
    std::optional<State> previous;
    std::size_t level = 1;
    bool registersPrepared = false;
    std::optional<RouteRecorder> recorder;
    std::unique_ptr<model::Identity> identity;
    semantics::SpecExtension* stateTexts = nullptr;
};

} // namespace tlastep::explore
