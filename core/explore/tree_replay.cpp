#include "core/explore/tree_replay.h"

#include "core/explore/loss_text.h"
#include "core/explore/route_fit.h"
#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::explore {
namespace {

/// How many successors of one action are weighed against the old state.
constexpr std::size_t candidateLimit = 1000;

/// An action's `call`, for a Route that was read from a label.
std::string callOf(const Route& route) {
    std::string call = route.name;
    for (const Choice& argument : route.arguments)
        call += (&argument == &route.arguments.front() ? "(" : ", ") + argument.value;
    return route.arguments.empty() ? call : call + ")";
}

std::ptrdiff_t likeness(const State& candidate, const State& wanted) {
    std::ptrdiff_t same = 0;
    for (std::size_t index = 0; index < wanted.size(); ++index)
        same += candidate[index] == wanted[index] ? 1 : 0;
    return same;
}

/// An edit may have added variables, for which `wanted` has no value.
bool agreesWith(const State& candidate, const State& wanted) {
    return likeness(candidate, wanted) + std::ranges::count(wanted, Value()) == std::ssize(wanted);
}

std::size_t decisionsOf(const Route& route) {
    return route.arguments.size() + route.choices.size() + route.outerChoices.size() + route.forks.size();
}

std::string whyNotOffered(const std::vector<Action>& actions) {
    for (const Action& action : actions) {
        const auto guard = std::ranges::find(action.blockedBy, Blocker::Kind::Guard, &Blocker::kind);
        if (action.error || guard != action.blockedBy.end())
            return action.error ? whyDisabled(action) : phrase("needs {}", guard->text);
    }
    for (const Action& action : actions) {
        if (action.enabled)
            return phrase("has other choices or cases since the edit, and none of them leads to the same state");
        if (!action.blockedBy.empty())
            return action.blockedBy.front().kind == Blocker::Kind::Choice
                       ? phrase("can no longer make its choice in {}", action.blockedBy.front().text)
                       : phrase("took a disjunct that is no longer there");
    }
    return phrase("is no longer a step of the spec here");
}

class TreeReplay {
public:
    TreeReplay(const ExploredTree& tree, Stepper& stepper) : tree_(tree), stepper_(stepper), found_(tree.size()) {}

    std::vector<ReplayedNode> run() {
        for (NodeId id = 1; id < tree_.size(); ++id) {
            try {
                replay(id);
            } catch (const Failure& failure) {
                found_[id].lost = phrase("fails: {}", failure.diagnostic.message);
            }
        }
        return std::move(found_);
    }

private:
    void replay(NodeId id) {
        const ExploredNode& node = tree_[id];
        if (found_[node.parent].lost) {
            found_[id].lost = "";
            return;
        }
        const State wanted = translate(node.original ? node.original : node.snapshot, stepper_.model());
        moveTo(node.parent);
        const Route* route = (node.originalRoute ? node.originalRoute : node.route).get();
        found_[id] = node.improvised              ? keepImprovised(node, wanted)
                     : route && route->isRecorded ? retakeByRoute(*route, wanted)
                                                  : retakeByValues(node, wanted);
        if (found_[id].lost)
            return;
        found_[id].unchanged = found_[id].step.state == wanted;
        moveTo(id);
        found_[id].marks = markState(stepper_);
        if (const auto closing = node.loop ? closingStep(id, *node.loop) : std::nullopt)
            found_[id].loop = {.to = node.loop->to, .label = closing->label, .caption = closing->caption};
    }

    void moveTo(NodeId id) {
        if (id == ExploredTree::start) {
            stepper_.restart();
            return;
        }
        const NodeId parent = tree_[id].parent;
        stepper_.goToState(found_[id].step.state, tree_[id].level,
                           parent == ExploredTree::start ? std::nullopt : std::optional(found_[parent].step.state));
    }

    static ReplayedNode keepImprovised(const ExploredNode& node, const State& wanted) {
        if (!isComplete(wanted))
            return {.lost = phrase("gives no value to a new variable")};
        return {.step = {node.label, wanted}};
    }

    std::optional<Step> stepTo(const State& wanted, const Stepper::Rank& rank) {
        try {
            return isComplete(wanted) ? stepper_.stepTo(wanted, rank) : std::nullopt;
        } catch (const Failure&) {
            // It may be another action that fails, and listing them keeps them apart.
            return {};
        }
    }

    ReplayedNode retakeByRoute(const Route& route, const State& wanted) {
        const auto isSure = [&](const Step& step) {
            return fitOf(route, *step.route) == Fit::Yes ? Stepper::bestRank : 0;
        };
        if (std::optional<Step> same = stepTo(wanted, isSure))
            return {.step = std::move(*same), .keepsRoute = true};

        const std::vector<Action> actions =
            stepper_.getNextStates({.maxSuccessors = candidateLimit, .like = &route}).actions;
        const Step* best = nullptr;
        std::pair<Fit, std::ptrdiff_t> bestRank;
        for (const Action& action : actions) {
            for (const Step& step : action.steps) {
                const std::pair rank(fitOf(route, *step.route), likeness(step.state, wanted));
                if ((rank.first == Fit::Yes || agreesWith(step.state, wanted)) && rank > bestRank) {
                    bestRank = rank;
                    best = &step;
                }
            }
        }
        if (!best)
            return {.lost = whyNotOffered(actions)};
        // Its caption was written among only the steps that are like it.
        return {.step = stepper_.described(*best),
                .keepsRoute = agreesWith(best->state, wanted) && decisionsOf(*best->route) >= decisionsOf(route)};
    }

    /// The actions that the node's label may stand for now, the likeliest first.
    std::vector<Action> candidates(const ExploredNode& node) {
        const std::string call = node.route ? callOf(*node.route) : node.label;
        ActionQuery query{.maxSuccessors = candidateLimit};
        // A disjunct with no name is labelled by its line, which any edit above it changes.
        const bool hasLine = node.label != call && node.label.starts_with(call);
        if (node.parent != ExploredTree::start && !hasLine)
            query.label = call;
        std::vector<Action> actions = stepper_.getNextStates(query).actions;
        if (hasLine) {
            std::erase_if(actions, [&](const Action& action) { return action.call != call || action.label == call; });
            std::stable_partition(actions.begin(), actions.end(),
                                  [&](const Action& action) { return action.label == node.label; });
        }
        return actions;
    }

    ReplayedNode retakeByValues(const ExploredNode& node, const State& wanted) {
        const std::vector<Action> actions = candidates(node);
        for (const Action& action : actions)
            if (const auto same = std::ranges::find(action.steps, wanted, &Step::state); same != action.steps.end())
                return {.step = *same};

        // The action may have a new name, or more successors than were listed.
        const bool certain = !actions.empty() && (actions.size() == 1 || actions.front().label == node.label);
        const auto isOwn = [&](const Step& step) { return step.label == node.label ? Stepper::bestRank : 1; };
        if (!certain || actions.front().hasMoreSuccessors)
            if (std::optional<Step> same = stepTo(wanted, isOwn))
                return {.step = std::move(*same)};
        if (!certain)
            return {.lost = whyNotOffered({})};

        const Action& action = actions.front();
        if (action.steps.empty())
            return {.lost = whyDisabled(action)};
        return {.step = *std::ranges::max_element(action.steps, {},
                                                  [&](const Step& step) { return likeness(step.state, wanted); })};
    }

    /// By the action that closed the loop before, if it still does, and otherwise by any other. Stuttering has no
    /// label.
    std::optional<Step> closingStep(NodeId id, const LoopBack& loop) {
        if (loop.to == id && loop.label.empty())
            return Step();
        const State& target = found_[loop.to].step.state;
        const State likeTarget = stepper_.identity(target);
        std::optional<Step> best;
        int bestFit = 0;
        stepper_.forEachNextState([&](const Step& step) {
            const int closes = step.state == target ? 3 : stepper_.identity(step.state) == likeTarget ? 1 : 0;
            if (const int fit = closes + (closes > 0 && step.label == loop.label ? 1 : 0); fit > bestFit) {
                bestFit = fit;
                best = step;
            }
            return bestFit < 4;
        });
        if (best)
            return stepper_.described(std::move(*best));
        return loop.to == id ? std::optional(Step()) : std::nullopt;
    }

    const ExploredTree& tree_;
    Stepper& stepper_;
    std::vector<ReplayedNode> found_;
};

} // namespace

Marks marksOf(const std::vector<Verdict>& verdicts) {
    Marks marks;
    for (const Verdict& verdict : verdicts) {
        if (verdict.error)
            marks.error = true;
        else if (!verdict.holds && isConstraint(verdict))
            marks.outsideConstraint = true;
        else if (!verdict.holds && marks.violated.empty())
            marks.violated = verdict.name;
    }
    return marks;
}

Marks markState(Stepper& stepper) {
    Marks marks = marksOf(stepper.verdicts());
    try {
        bool stuck = true;
        stepper.forEachNextState([&](const Step&) { return stuck = false; });
        marks.deadlock = stuck;
    } catch (const Failure&) {
        marks.error = true;
    }
    return marks;
}

std::string whyDisabled(const Action& action) {
    if (action.error)
        return phrase("fails: {}", action.error->message);
    return action.blockedBy.empty() ? phrase("has no next state") : phrase("needs {}", action.blockedBy.front().text);
}

Loss lossOf(std::string_view reason) {
    const std::string english = lossInEnglish(reason);
    if (english.starts_with("fails: "))
        return Loss::Error;
    return english.starts_with("needs ") || english.starts_with("can no longer ") || english == "has no next state"
               ? Loss::Blocked
               : Loss::Gone;
}

std::vector<ReplayedNode> replayTree(const ExploredTree& tree, Stepper& stepper) {
    return TreeReplay(tree, stepper).run();
}

} // namespace tlastep::explore
