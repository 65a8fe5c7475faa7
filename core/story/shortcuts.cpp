#include "core/story/shortcuts.h"

#include "core/explore/snapshot.h"
#include "core/model/compiled_model.h"

#include <unordered_map>
#include <unordered_set>

namespace tlastep::story {
namespace {

/// How many states of the path follow each one, at its last visit. A shortcut behind it leaves that as it is.
using Remaining = std::unordered_map<State, std::size_t, explore::StateHash>;

struct Shortcut {
    std::vector<explore::Step> steps;
    /// Of the state where it comes back to the path.
    std::size_t remaining = 0;

    std::size_t length() const { return steps.size() + remaining; }
};

/// Breadth first, from a state at this level.
Shortcut bestWayOn(explore::Stepper& stepper, const State& origin, std::size_t level, const Remaining& remaining,
                   std::size_t effort) {
    struct Reached {
        explore::Step step;
        std::size_t parent = 0;
        std::size_t distance = 0;
    };
    std::vector<Reached> reached{{{.state = origin}}};
    std::unordered_set<State, explore::StateHash> seen{origin};
    Shortcut best{.remaining = remaining.at(origin)};
    for (std::size_t at = 0; at < reached.size() && reached[at].distance < best.length(); ++at) {
        const std::size_t distance = reached[at].distance;
        try {
            stepper.goToState(reached[at].step.state, level + distance,
                              at == 0 ? std::nullopt : std::optional(reached[reached[at].parent].step.state));
            if (at > 0 && !isWithinConstraints(stepper))
                continue;
            if (const auto onPath = remaining.find(reached[at].step.state);
                onPath != remaining.end() && distance + onPath->second < best.length()) {
                best = {.remaining = onPath->second};
                for (std::size_t back = at; back > 0; back = reached[back].parent)
                    best.steps.insert(best.steps.begin(), reached[back].step);
            }
            if (effort > 0)
                stepper.forEachNextState([&](const explore::Step& step) {
                    if (seen.insert(step.state).second)
                        reached.push_back({step, at, distance + 1});
                    return --effort > 0;
                });
        } catch (const Failure&) {
            // No shortcut leads through a state in which the spec fails.
            continue;
        }
    }
    return best;
}

} // namespace

bool isWithinConstraints(explore::Stepper& stepper) {
    const std::vector<model::Condition>& conditions = stepper.model().compiled().conditions;
    for (std::size_t index = 0; index < conditions.size(); ++index)
        if ((conditions[index].kind == model::ConditionKind::Constraint ||
             conditions[index].kind == model::ConditionKind::ActionConstraint) &&
            stepper.violates(index))
            return false;
    return true;
}

void takeShortcuts(explore::Stepper& stepper, std::vector<explore::Step>& path, std::size_t kept, std::size_t effort) {
    Remaining remaining;
    for (std::size_t index = 0; index + kept <= path.size(); ++index)
        remaining[path[index].state] = path.size() - 1 - index;
    for (std::size_t index = 0; index + kept < path.size(); ++index) {
        remaining.try_emplace(path[index].state, path.size() - 1 - index);
        const Shortcut best = bestWayOn(stepper, path[index].state, index + 1, remaining, effort);
        if (best.length() >= path.size() - 1 - index)
            continue;
        const auto first = path.begin() + static_cast<std::ptrdiff_t>(index) + 1;
        const auto last = path.end() - static_cast<std::ptrdiff_t>(best.remaining);
        path.insert(path.erase(first, last), best.steps.begin(), best.steps.end());
        std::erase_if(remaining, [&](const auto& entry) { return entry.second > best.remaining; });
    }
}

} // namespace tlastep::story
