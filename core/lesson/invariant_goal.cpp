// The states are the handout's and only the invariant is the student's, so the goal stays met after a later goal has
// had the spec mended, and no edit of an action can meet it.
#include "core/explore/tree_replay.h"
#include "core/lesson/faults.h"
#include "core/lesson/goals.h"
#include "core/lesson/trial.h"
#include "core/platform/phrase.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace tlastep::lesson {
namespace {

/// A definition of the student's spec, evaluated in the states of another.
class StudentInvariant {
public:
    StudentInvariant(const std::shared_ptr<const Model>& model, std::string name, const std::stop_token& stop)
        : stepper_(model), name_(std::move(name)) {
        stepper_.setStopToken(stop);
    }

    bool holdsIn(const explore::Snapshot& snapshot) {
        State state = explore::translate(snapshot, stepper_.model());
        // A variable that the student has added has no value there.
        std::ranges::replace(state, Value(), Value::boolean(false));
        stepper_.goToState(std::move(state));
        const Value value = stepper_.evaluate(name_);
        if (!value.isBoolean())
            throw Failure(Fault::Evaluation, phrase("{} is neither TRUE nor FALSE", name_));
        return value.asBoolean();
    }

private:
    explore::Stepper stepper_;
    std::string name_;
};

/// A shortest path, by its labels alone, to a state of `model` in which the invariant is false.
std::optional<check::Behaviour> findBreach(const std::shared_ptr<const Model>& model, StudentInvariant& invariant,
                                           const std::stop_token& stop) {
    struct Visit {
        explore::Step step;
        std::optional<std::size_t> parent;
    };
    std::vector<Visit> visits;
    std::unordered_set<State, explore::StateHash> seen;
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    const auto expand = [&](std::optional<std::size_t> parent) {
        stepper.forEachNextState([&](const explore::Step& step) {
            if (seen.insert(step.state).second)
                visits.push_back({step, parent});
            return visits.size() <= mostStates;
        });
        if (visits.size() > mostStates)
            throw tooManyStates();
    };
    const auto vocabulary = explore::Vocabulary::of(model);
    expand({});
    for (std::size_t index = 0; index < visits.size(); ++index) {
        base::throwIfStopped(stop);
        if (!invariant.holdsIn({vocabulary, visits[index].step.state})) {
            check::Behaviour path;
            for (std::optional<std::size_t> at = index; at; at = visits[*at].parent)
                path.steps.push_back(visits[*at].step);
            std::ranges::reverse(path.steps);
            return path;
        }
        stepper.goToState(visits[index].step.state);
        if (!explore::marksOf(stepper.verdicts()).outsideConstraint)
            expand(index);
    }
    return {};
}

std::string adviceOnWeakness(const Symbol& invariant) {
    const Expr* body = invariant.body;
    if (!body || body->op != Op::Exists || (*body)[0].op != Op::Implies)
        return {};
    return ' ' + phrase("`\\E x : P => Q` is true as soon as P is false for one x. To say it of each x, write `\\A`.");
}

} // namespace

std::string faultOfInvariant(const Handout& handout, const Goal& goal, const Source& copy,
                             const std::stop_token& stop) {
    const Trial own(handout, copy, {}, stop);
    const std::vector<semantics::VisibleName> names = own.spec().names();
    const auto defined = std::ranges::find(names, goal.name, &semantics::VisibleName::name);
    if (defined == names.end())
        return phrase("The spec does not define {} yet. Write it above the ==== that ends the module.", goal.name);
    if (defined->arity > 0 || defined->level > semantics::Level::State)
        return phrase(
            "{} must be a claim about one state, with no parameters and no primes. Say what is true in every state.",
            goal.name);

    StudentInvariant invariant(own.whole({}), goal.name, stop);
    if (const auto path = findBreach(handout.model->twin(), invariant, stop))
        return phrase("{} asks too much: it is false in {} of the lesson's spec.{}", goal.name,
                      path->steps.size() == 1 ? phrase("an initial state") : phrase("a state"), stepsText(*path));
    for (const Bug& bug : goal.bugs) {
        const Trial buggy(handout, handout.specText(), fmt::format("LessonBug{} ==\n{}\n", bug.parameters, bug.body),
                          stop);
        if (!findBreach(buggy.whole(fmt::format("CONSTANT {} <- LessonBug", bug.definition)), invariant, stop))
            return phrase("{} holds, but it could still hold if {}.", goal.name, bug.that) +
                   adviceOnWeakness(*own.spec().resolved().find(goal.name));
    }
    return {};
}

} // namespace tlastep::lesson
