// Where the explored tree meets the evaluator: the marks of a state, and the replay of a whole tree against a spec that
// has been edited. A step is found again by its Route, and is never exchanged for another. One that has only a label is
// found by that, and among several successors by its old state.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/explore/stepper.h"

namespace tlastep::explore {

inline bool isConstraint(const Verdict& verdict) {
    return verdict.kind == Verdict::Kind::Constraint || verdict.kind == Verdict::Kind::ActionConstraint;
}

/// As far as a state's verdicts tell; whether it is a deadlock they do not.
Marks marksOf(const std::vector<Verdict>& verdicts);
/// Of the Stepper's current state.
Marks markState(Stepper& stepper);

/// `needs tmPrepared = RM`, or the error, for an action that is not enabled.
std::string whyDisabled(const Action& action);

/// What an ExploredNode's `lost` says: the spec forbids the step, fails on it, or no longer has anything like it.
enum class Loss { Blocked, Error, Gone };
Loss lossOf(std::string_view reason);

/// An entry for each node of `tree`, for ExploredTree::adopt. Moves the Stepper, and throws only Stopped.
std::vector<ReplayedNode> replayTree(const ExploredTree& tree, Stepper& stepper);

} // namespace tlastep::explore
