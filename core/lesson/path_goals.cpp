#include "core/check/judge.h"
#include "core/explore/tree_replay.h"
#include "core/lesson/goals.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

#include <algorithm>

namespace tlastep::lesson {
namespace {

/// Follows an explored tree in the handout's model.
class PathGrader {
public:
    PathGrader(const Handout& handout, const Goal& goal, const ExploredTree& tree, const std::stop_token& stop)
        : model_(handout.model), goal_(goal), tree_(tree), stop_(stop), stepper_(model_), states_(tree.size()),
          passed_(tree.size()) {
        stepper_.setStopToken(stop);
    }

    Grade grade() {
        std::string remark;
        std::size_t fewestSteps = SIZE_MAX;
        for (NodeId id = 1; id < tree_.size(); ++id) {
            base::throwIfStopped(stop_);
            const explore::ExploredNode& node = tree_[id];
            if (node.hidden || node.lost || (node.parent != ExploredTree::start && !states_[node.parent]))
                continue;
            if (!enter(id))
                remark = phrase(
                    "Some of the explored steps are not steps of the lesson's own spec and model, and do not count.");
            else if (meetsGoal(id))
                fewestSteps = std::min<std::size_t>(fewestSteps, node.level - 1);
            if (fewestSteps != SIZE_MAX && (goal_.within == 0 || fewestSteps <= goal_.within))
                return {.isMet = true};
        }
        if (fewestSteps != SIZE_MAX)
            remark = plural(fewestSteps, "You got there in {} step, and the goal allows {}.",
                            "You got there in {} steps, and the goal allows {}.", text::counted(fewestSteps, ""),
                            goal_.within);
        return {.remark = remark};
    }

private:
    void goTo(NodeId id) {
        if (id == ExploredTree::start)
            stepper_.restart();
        else
            stepper_.goToState(states_[id].value_or(State()), tree_[id].level, states_[tree_[id].parent]);
    }

    /// Moves to the node, if the handout has that step.
    bool enter(NodeId id) {
        const explore::ExploredNode& node = tree_[id];
        State state = explore::translate(node.snapshot, *model_);
        goTo(node.parent);
        if (!explore::isComplete(state) || !stepper_.stepTo(state))
            return false;
        states_[id] = std::move(state);
        goTo(id);
        return true;
    }

    bool meetsGoal(NodeId id) {
        if (goal_.kind == Goal::Kind::Reach)
            return endsItinerary(id);
        if (goal_.kind == Goal::Kind::Deadlock) {
            bool isStuck = true;
            stepper_.forEachNextState([&](const explore::Step&) { return isStuck = false; });
            return isStuck;
        }
        const auto breaksIt = [&](const explore::Verdict& verdict) {
            return verdict.name == goal_.name && !verdict.holds && !verdict.error;
        };
        return std::ranges::any_of(stepper_.verdicts(), breaksIt) || loopViolates(id);
    }

    bool endsItinerary(NodeId id) {
        std::size_t& passed = passed_[id] = passed_[tree_[id].parent];
        if (passed == goal_.states.size())
            return false;
        const Value holds = stepper_.evaluate(goal_.states[passed]);
        if (!holds.isBoolean())
            throw Failure(Fault::Evaluation, phrase("{} is neither TRUE nor FALSE", goal_.states[passed]));
        return holds.asBoolean() && ++passed == goal_.states.size();
    }

    bool loopViolates(NodeId id) {
        const std::optional<explore::LoopBack>& loop = tree_[id].loop;
        if (!loop || !loop->exists || !loop->brokenFairness.empty())
            return false;
        check::Behaviour lasso{.loopTo = tree_[loop->to].level - 1, .loopLabel = loop->label};
        for (const NodeId step : tree_.pathTo(id))
            lasso.steps.push_back({.label = tree_[step].label, .state = states_[step].value_or(State())});
        if (loop->to != id && !stepper_.stepTo(states_[loop->to].value_or(State())))
            return false;
        const check::Judgement judgement = check::judge(model_, lasso, stop_);
        return judgement.violated == goal_.name && judgement.fair.value_or(false);
    }

    std::shared_ptr<const Model> model_;
    const Goal& goal_;
    const ExploredTree& tree_;
    std::stop_token stop_;
    explore::Stepper stepper_;
    /// For each node: its state, if the path to it is one of the handout; and how many of the goal's states it passed.
    std::vector<std::optional<State>> states_;
    std::vector<std::size_t> passed_;
};

/// An edit may have cut a path off, or given its steps other states. This is what the same choices did before it.
ExploredTree replayedInHandout(const Handout& handout, ExploredTree tree, const std::stop_token& stop) {
    explore::Stepper stepper(handout.model);
    stepper.setStopToken(stop);
    std::vector<explore::ReplayedNode> replayed = explore::replayTree(tree, stepper);
    for (explore::ReplayedNode& node : replayed)
        if (node.loop)
            node.loop->brokenFairness.clear();
    tree.adopt(explore::Vocabulary::of(handout.model), std::move(replayed));
    return tree;
}

} // namespace

Grade gradePaths(const Handout& handout, const Goal& goal, const ExploredTree& tree, const std::stop_token& stop) {
    try {
        Grade now = PathGrader(handout, goal, tree, stop).grade();
        if (!now.isMet && PathGrader(handout, goal, replayedInHandout(handout, tree, stop), stop).grade().isMet)
            return {.isMet = true, .isOfEarlierText = true};
        return now;
    } catch (const Failure& failure) {
        return {.remark = phrase("This goal cannot be checked: {}.", failure.diagnostic.message)};
    }
}

} // namespace tlastep::lesson
