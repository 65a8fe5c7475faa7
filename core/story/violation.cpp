#include "core/story/violation.h"

#include "core/explore/tree_replay.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

using Kind = Violation::Kind;

/// Down the explanation for as long as one part alone decides it.
std::vector<explore::Choice> instanceIn(const explore::Explanation& root) {
    std::vector<explore::Choice> instance;
    for (const explore::Explanation* part = &root;;) {
        for (const auto& [name, value] : part->bindings)
            instance.push_back({name, value});
        if (std::ranges::count(part->children, true, &explore::Explanation::decisive) != 1 || !part->truth)
            return instance;
        const auto decisive = std::ranges::find(part->children, true, &explore::Explanation::decisive);
        // A quantifier with one value is decided by it, though it fails or holds for want of any other.
        if (!decisive->bindings.empty() && !instance.empty() && decisive->truth != root.truth)
            return instance;
        part = &*decisive;
    }
}

/// A deadlock or an error, if the state has one.
std::optional<Violation> faultOfActions(explore::Stepper& stepper) {
    constexpr std::size_t mostSuccessors = 100'000;
    std::size_t successors = 0;
    try {
        stepper.forEachNextState([&](const explore::Step&) { return ++successors < mostSuccessors; });
    } catch (const Failure& failure) {
        return Violation{.kind = Kind::Error, .name = failure.diagnostic.message, .place = failure.diagnostic.place};
    }
    return successors == 0 && stepper.model().checksDeadlock() ? std::optional(Violation{Kind::Deadlock})
                                                               : std::nullopt;
}

} // namespace

std::string Violation::text() const {
    if (kind == Kind::Deadlock)
        return phrase("State {} is a deadlock", step + 1);
    if (kind == Kind::Error)
        return phrase("An action fails in state {}: {}", step + 1, name);
    return (isAboutStep ? phrase("{} is violated by the step to state {}", name, step + 1)
                        : phrase("{} is violated in state {}", name, step + 1)) +
           (instance.empty() ? "" : phrase(", for {}", instanceText(instance)));
}

std::optional<Violation> violationAt(explore::Stepper& stepper, const Path& path, std::size_t step) {
    stepper.goToState(path.stateAt(step), step + 1, step > 0 ? std::optional(path.stateAt(step - 1)) : std::nullopt);
    for (const explore::Verdict& verdict : stepper.verdicts())
        if (!verdict.holds && !verdict.error && !explore::isConstraint(verdict))
            return Violation{.step = step,
                             .name = verdict.name,
                             .condition = verdict.index,
                             .isAboutStep = verdict.kind == explore::Verdict::Kind::ActionProperty,
                             .instance = instanceIn(stepper.explainVerdict(verdict.index))};
    std::optional<Violation> fault =
        step + 1 == path.stateCount && !path.loopTo ? faultOfActions(stepper) : std::nullopt;
    if (fault)
        fault->step = step;
    return fault;
}

bool recurs(const Violation& violation, explore::Stepper& stepper) {
    if (violation.kind == Kind::Condition)
        return stepper.violates(violation.condition);
    if (violation.kind == Kind::Goal) {
        try {
            return stepper.evaluate(violation.name) == Value::boolean(true);
        } catch (const Failure&) {
            return false;
        }
    }
    const std::optional<Violation> fault = faultOfActions(stepper);
    return fault && fault->kind == violation.kind && fault->place == violation.place;
}

std::string instanceText(const std::vector<explore::Choice>& instance) {
    constexpr std::size_t longestValue = 120;
    std::vector<std::string> equations;
    for (const auto& [name, value] : instance)
        equations.push_back(name + " = " + text::cutTo(value, longestValue));
    return text::listed(equations);
}

} // namespace tlastep::story
