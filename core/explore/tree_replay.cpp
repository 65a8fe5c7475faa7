#include "core/explore/tree_replay.h"

#include <algorithm>
#include <cctype>

namespace tlastep::explore {
namespace {

/// How many successors of one action are weighed against the old state.
constexpr std::size_t candidateLimit = 1000;

/// A disjunct with no name is labelled by its line, which any edit above it changes.
std::string withoutLine(std::string label) {
    const std::size_t word = label.find("line ");
    if (word == std::string::npos)
        return label;
    std::size_t end = word + 5;
    while (end < label.size() && std::isdigit(static_cast<unsigned char>(label[end])) != 0)
        ++end;
    return label.erase(word, end - word);
}

std::ptrdiff_t likeness(const State& candidate, const State& wanted) {
    std::ptrdiff_t same = 0;
    for (std::size_t index = 0; index < wanted.size(); ++index)
        same += candidate[index] == wanted[index] ? 1 : 0;
    return same;
}

class TreeReplay {
public:
    TreeReplay(const ExploredTree& tree, Stepper& stepper) : tree_(tree), stepper_(stepper), found_(tree.size()) {}

    std::vector<ReplayedNode> run() {
        for (NodeId id = 1; id < tree_.size(); ++id) {
            try {
                replay(id);
            } catch (const Failure& failure) {
                found_[id].lost = "fails: " + failure.diagnostic.message;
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
        found_[id] = node.improvised ? keepImprovised(node, wanted) : retake(node, wanted);
        if (found_[id].lost)
            return;
        found_[id].unchanged = found_[id].state == wanted;
        moveTo(id);
        found_[id].marks = markState(stepper_);
        if (const auto label = node.loop ? closingLabel(id, *node.loop) : std::nullopt)
            found_[id].loop = {node.loop->to, *label};
    }

    void moveTo(NodeId id) {
        if (id == ExploredTree::start) {
            stepper_.restart();
            return;
        }
        const NodeId parent = tree_[id].parent;
        stepper_.goToState(found_[id].state, tree_[id].level,
                           parent == ExploredTree::start ? std::nullopt : std::optional(found_[parent].state));
    }

    static ReplayedNode keepImprovised(const ExploredNode& node, const State& wanted) {
        if (!isComplete(wanted))
            return {.lost = "gives no value to a new variable"};
        return {.label = node.label, .state = wanted};
    }

    /// The actions that the node's label may stand for now, the likeliest first.
    std::vector<Action> candidates(const ExploredNode& node) {
        ActionQuery query{.maxSuccessors = candidateLimit};
        const std::string unnumbered = withoutLine(node.label);
        const bool byLabel = node.parent != ExploredTree::start && unnumbered == node.label;
        if (byLabel)
            query.label = node.label;
        std::vector<Action> actions = stepper_.getNextStates(query).actions;
        if (unnumbered != node.label) {
            std::erase_if(actions, [&](const Action& action) { return withoutLine(action.label) != unnumbered; });
            std::stable_partition(actions.begin(), actions.end(),
                                  [&](const Action& action) { return action.label == node.label; });
        }
        return actions;
    }

    ReplayedNode retake(const ExploredNode& node, const State& wanted) {
        const std::vector<Action> actions = candidates(node);
        for (const Action& action : actions)
            if (std::find(action.successors.begin(), action.successors.end(), wanted) != action.successors.end())
                return {.label = action.label, .state = wanted};

        // The action may have a new name, or more successors than were listed.
        const bool certain = !actions.empty() && (actions.size() == 1 || actions.front().label == node.label);
        if ((!certain || actions.front().hasMoreSuccessors) && isComplete(wanted))
            if (const auto label = stepper_.actionTo(wanted))
                return {.label = certain ? actions.front().label : *label, .state = wanted};
        if (!certain)
            return {.lost = "the spec has no such step here"};

        const Action& action = actions.front();
        if (action.successors.empty())
            return {.lost = whyDisabled(action)};
        const auto nearest = std::max_element(
            action.successors.begin(), action.successors.end(),
            [&](const State& left, const State& right) { return likeness(left, wanted) < likeness(right, wanted); });
        return {.label = action.label, .state = *nearest};
    }

    /// The action that closed the loop before, if it still does, and otherwise any other.
    std::optional<std::string> closingLabel(NodeId id, const LoopBack& loop) {
        if (loop.to == id && loop.label.empty())
            return "";
        const State& target = found_[loop.to].state;
        const State likeTarget = stepper_.identity(target);
        std::optional<std::string> label;
        int bestFit = 0;
        stepper_.forEachNextState([&](const Step& step) {
            const int closes = step.state == target ? 3 : stepper_.identity(step.state) == likeTarget ? 1 : 0;
            if (const int fit = closes + (closes > 0 && step.label == loop.label ? 1 : 0); fit > bestFit) {
                bestFit = fit;
                label = step.label;
            }
            return bestFit < 4;
        });
        return !label && loop.to == id ? "" : label;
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
        return "fails: " + action.error->message;
    return action.blockedBy.empty() ? "has no next state" : "needs " + action.blockedBy.front().text;
}

std::vector<ReplayedNode> replayTree(const ExploredTree& tree, Stepper& stepper) {
    return TreeReplay(tree, stepper).run();
}

} // namespace tlastep::explore
