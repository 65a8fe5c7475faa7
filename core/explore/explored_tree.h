// Every transition that a person has taken. Nodes are only ever added, and pruning just hides one, so an id stays good
// across edits and undo, and a parent's id is always below its children's. Node 0 is the position before the first
// step. The tree evaluates nothing: marks and the results of a replay are handed to it.
#pragma once

#include "core/explore/shared_vector.h"
#include "core/explore/snapshot.h"
#include "core/explore/step.h"

#include <unordered_map>

namespace tlastep::explore {

using NodeId = std::uint32_t;

struct Marks {
    /// The first invariant or property that is false here.
    std::string violated;
    bool deadlock = false;
    bool outsideConstraint = false;
    /// An action or a condition fails to evaluate here.
    bool error = false;

    bool operator==(const Marks&) const = default;
};

/// The step that closes a lasso.
struct LoopBack {
    /// An ancestor, or for stuttering the node itself.
    NodeId to = 0;
    std::string label;
    /// False once an edit has removed the step.
    bool exists = true;
    /// The condition of the specification's fairness that the loop breaks, if it breaks one.
    std::string brokenFairness;
    std::string caption;
};

/// What a person asks of a step, whatever becomes of the spec.
struct StepTests {
    /// Predicates that are to hold in its state, or on it.
    std::vector<std::string> expect;
    /// The path to it must not be possible. None until somebody, or saving a counterexample, has said.
    std::optional<bool> forbidden;
    /// For a forbidden counterexample, what must not come back: a condition by its name, or a deadlock.
    std::string violates;
    bool deadlock = false;

    bool isForbidden() const { return forbidden.value_or(false); }
    bool any() const { return isForbidden() || !expect.empty(); }
    bool operator==(const StepTests&) const = default;
};

struct ExploredNode {
    NodeId parent = 0;
    /// The position on its path, from 1.
    std::uint32_t level = 0;
    /// In the order they were taken, pruned ones too.
    std::vector<NodeId> children;
    /// The child that was visited last, or 0.
    NodeId forward = 0;

    /// As in Step.
    std::string label;
    std::string caption;
    std::shared_ptr<const Route> route;
    std::optional<std::size_t> site;
    Snapshot snapshot;
    /// The state and the route as first taken, while an edit has changed them. A replay aims for these, so undo brings
    /// them back.
    Snapshot original;
    std::shared_ptr<const Route> originalRoute;
    /// Taken in the console, and no step of the model.
    bool improvised = false;
    std::optional<LoopBack> loop;
    std::string note;
    StepTests tests;

    Marks marks;
    /// The earliest other node with this state, or 0.
    NodeId sameAs = 0;
    /// Why the step no longer exists; empty for the steps after such a one. `snapshot` is then the last state it had.
    std::optional<std::string> lost;
    /// It or an ancestor is pruned.
    bool hidden = false;
    bool pruned = false;

    Step step() const { return {label, snapshot.state, caption, route, site}; }
};

/// What a replay found for one node.
struct ReplayedNode {
    Step step;
    Marks marks;
    std::optional<std::string> lost;
    /// The state is the one that was first taken.
    bool unchanged = false;
    /// The new route is proven to be the old one and says no less, so it is the one to aim for from now on.
    bool keepsRoute = false;
    std::optional<LoopBack> loop;
};

/// A line of the tree as it is shown: indented only where the path forks.
struct TreeRow {
    NodeId node = 0;
    std::uint32_t indent = 0;
    bool startsVariation = false;

    bool operator==(const TreeRow&) const = default;
};

class ExploredTree {
public:
    static constexpr NodeId start = 0;

    ExploredTree() : ExploredTree(std::make_shared<const Vocabulary>()) {}
    explicit ExploredTree(std::shared_ptr<const Vocabulary> vocabulary);

    /// A copy that costs next to nothing, for another thread. It can find() nothing.
    ExploredTree copyForReading() const;

    /// Of every node that is not lost.
    const std::shared_ptr<const Vocabulary>& vocabulary() const { return vocabulary_; }
    std::size_t size() const { return nodes_.size(); }
    const ExploredNode& operator[](NodeId id) const { return nodes_[id]; }

    /// The child with this label and state, which is added unless it is there.
    NodeId step(NodeId parent, Step step, bool improvised = false);
    /// Adds a child even beside an equal one, as a saved tree may have them.
    NodeId add(NodeId parent, Step step, bool improvised = false, std::optional<std::string> lost = {});
    void setNote(NodeId id, std::string note) { nodes_.edit(id).note = std::move(note); }
    void setTests(NodeId id, StepTests tests) { nodes_.edit(id).tests = std::move(tests); }
    void setMarks(NodeId id, Marks marks) { nodes_.edit(id).marks = std::move(marks); }
    void setLoop(NodeId id, LoopBack loop) { nodes_.edit(id).loop = std::move(loop); }
    void setPruned(NodeId id, bool pruned);
    /// Makes Forward lead from each ancestor towards `id`.
    void visit(NodeId id);
    /// `replayed` has an entry for each node.
    void adopt(std::shared_ptr<const Vocabulary> vocabulary, std::vector<ReplayedNode> replayed);

    /// The earliest node with this state, or `start`.
    NodeId find(const State& state) const;
    /// Where Forward goes, or `start` for nowhere.
    NodeId next(NodeId id) const;
    /// The nearest of `id` and its ancestors that is neither lost nor hidden.
    NodeId nearestLive(NodeId id) const;
    bool isAncestor(NodeId ancestor, NodeId id) const;
    /// From the first step to `id`.
    std::vector<NodeId> pathTo(NodeId id) const;
    /// From the first step to `id`, and on from there as Forward would go.
    std::vector<NodeId> lineThrough(NodeId id) const;
    /// The state before `id`'s, if the two can be compared.
    const State* previousState(NodeId id) const;
    /// A node's later children come first, indented, and then its first child goes on at its own indent.
    std::vector<TreeRow> rows() const;

private:
    void index(NodeId id);
    void reindex();

    std::shared_ptr<const Vocabulary> vocabulary_;
    SharedVector<ExploredNode> nodes_;
    /// From a state's hash to the earliest node of each state with that hash.
    std::unordered_multimap<std::uint64_t, NodeId> firstWithHash_;
};

} // namespace tlastep::explore

namespace tlastep {
using explore::ExploredTree;
using explore::NodeId;
} // namespace tlastep
