// The explored tree with the current node: the one selection that every pane shares. When the model changes, the tree
// is replayed against it in the background, and the two are swapped in together.
#pragma once

#include "core/check/result.h"
#include "core/explore/explored_tree.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

class UiRequests;

/// A path that is ready for the tree.
struct MarkedPath {
    check::Behaviour behaviour;
    /// Empty, or one for each step.
    std::vector<explore::Marks> marks;
    /// As in LoopBack.
    std::string brokenFairness;
};

/// For a job. The first step has this level, and the Stepper is moved.
MarkedPath markPath(explore::Stepper& stepper, check::Behaviour behaviour, std::size_t firstLevel = 1);

/// The line's steps that still exist, with the loop if it ends in one.
check::Behaviour behaviourAlong(const ExploredTree& tree, const std::vector<NodeId>& line);
/// By the index of the state.
std::map<std::size_t, std::string> notesAlong(const ExploredTree& tree, const std::vector<NodeId>& line);

class Exploration : public QObject {
    Q_OBJECT

public:
    Exploration(JobRunner& jobs, UiRequests& requests);

    /// Starts again with no model. The tree may hold a trace or a saved exploration.
    void reset(ExploredTree tree = ExploredTree(), NodeId current = ExploredTree::start);
    void useModel(std::shared_ptr<const Model> model);
    void cancelReplay() { replaying_.cancel(); }
    bool isReplaying() const { return replaying_.running(); }

    const ExploredTree& tree() const { return tree_; }
    /// Null if there is none.
    const Model* model() const { return pool_ ? pool_->model().get() : nullptr; }
    /// Null unless that runs a PlusCal algorithm.
    std::shared_ptr<const explore::Processes> processes() const { return pool_ ? pool_->processes : nullptr; }
    NodeId current() const { return current_; }
    const explore::ExploredNode& node() const { return tree_[current_]; }
    /// The path to the current node, and on from there as Forward would go.
    const std::vector<NodeId>& line() const { return line_; }
    bool isOnLine(NodeId id) const;
    bool endsInLoop() const;
    /// If a loop closes at the current node, the current path becomes that lasso, whatever was explored from here on.
    void endLineAtLoop();
    /// The node that changes are shown against: the one chosen for comparing, or else the parent. Or `start` for none.
    NodeId baseline() const;
    bool isComparing() const { return compared_ != ExploredTree::start; }
    Position positionOf(NodeId id) const;
    Position position() const { return positionOf(current_); }

    void goTo(NodeId id);
    void back();
    void forward();
    bool canGoForward() const;
    /// Takes a step from the current node.
    void take(explore::Step step, bool improvised = false);
    /// Adds a path and returns its last node. Unless `from` is the start, the path's first step is `from` itself.
    NodeId addPath(NodeId from, MarkedPath path);
    /// Adds paths from the start, goes to the end of the one at index `shown`, and returns the last node of each.
    std::vector<NodeId> addPaths(std::vector<MarkedPath> paths, std::size_t shown);

    void setNote(NodeId id, std::string note);
    void setTests(NodeId id, explore::StepTests tests);
    /// Those of which nobody has said otherwise. Returns how many.
    std::size_t forbidCounterexamples();
    void setMarks(NodeId id, const explore::Marks& marks);
    void prune(NodeId id);
    void undoPrune();
    bool canUndoPrune() const { return !pruned_.empty(); }
    /// `start` ends the comparison.
    void compareWith(NodeId id);

    /// Of the last check of this model, which any other verdict on it must repeat.
    std::vector<std::string> searchWarnings;

Q_SIGNALS:
    /// Another tree has replaced this one, so node ids mean nothing any more.
    void wasReset();
    /// Followed by treeChanged and moved.
    void modelChanged();
    /// After the new model's signals, or else because it was stopped or has failed.
    void replayEnded();
    /// Nodes have come or gone, or have new states.
    void treeChanged();
    /// A note, a test or a mark.
    void nodeChanged();
    /// Followed by nodeChanged or treeChanged.
    void testsChanged();
    void lineChanged();
    /// The current node or its baseline.
    void moved();

private:
    void finishReplay(std::shared_ptr<StepperPool> pool, std::vector<explore::ReplayedNode> replayed);
    NodeId insertPath(NodeId from, MarkedPath path);
    void arrive(NodeId id, bool treeIsNew, bool statesAreNew = false);

    UiRequests& requests_;
    ExploredTree tree_;
    std::shared_ptr<StepperPool> pool_;
    NodeId current_ = ExploredTree::start;
    /// Where the person last went. An edit may cut it off, and undoing the edit returns there.
    NodeId wanted_ = ExploredTree::start;
    NodeId compared_ = ExploredTree::start;
    std::vector<NodeId> line_;
    std::vector<NodeId> pruned_;
    Job replaying_;
};

} // namespace tlastep
