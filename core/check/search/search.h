// Breadth-first search by several workers, with the very result that one would get. The queue is taken a batch at a
// time. The workers expand it against a table that stands still, add what they found in the queue's order,
// and then test the new states. So the seen-set needs no lock, and the numbering of states, each state's
// parent, the representative under a view and the first violation do not depend on timing.
//
// Some evaluation has effects whose order shows: a new string gets its rank, a register is used, a line is printed. A
// worker that comes to one unwinds with OutOfTurn. The batch is then done again by one worker, a state at a time, and
// so are the batches after it until one has no such effect.
#pragma once

#include "core/check/check.h"
#include "core/check/run.h"
#include "core/check/search/admission.h"

namespace tlastep::check {

/// The edges of the states that have been expanded. Each state's first edge is its stuttering.
struct BehaviourGraph {
    std::span<const Edge> edgesOf(StateNumber state) const {
        return state + 1 < starts.size() ? std::span(edges).subspan(starts[state], starts[state + 1] - starts[state])
                                         : std::span<const Edge>();
    }

    std::size_t stateCount = 0;
    /// They have the lowest numbers.
    std::size_t initialCount = 0;
    std::vector<Edge> edges;
    std::vector<std::size_t> starts = {0};
};

class Search {
public:
    /// The run has evaluated the assumptions. With `distinctions`, those take the place of the SYMMETRY and the VIEW.
    Search(Run& run, const StateTests& tests, const RunOptions& options,
           const model::Distinctions* distinctions = nullptr);

    /// Before the search starts.
    void listen(ExpansionListener listener, bool keepGraph);
    /// The states at this depth, counted from 1, are tested and not expanded. 0 is no bound.
    void boundDepth(std::size_t depth) { maxDepth_ = depth; }
    static constexpr std::size_t noLimit = ~std::size_t{0};
    /// Each returns false when there is a finding. advance() goes on until `limit` states are expanded, or all.
    bool start(const std::optional<State>& from);
    bool advance(std::size_t limit);
    bool isComplete() const { return hasStarted_ && !finding && expanded_ == table_.size(); }
    bool isAtBound() const { return hasStarted_ && !finding && expanded_ == firstAtBound(); }
    std::size_t size() const { return table_.size(); }
    std::size_t levelOf(std::size_t number) const;

    std::optional<Finding> finding;

    const BehaviourGraph& graph() const { return graph_; }
    const model::Identity& identity() const { return identity_; }
    State state(StateNumber number) const;
    WorkerPool& pool() { return pool_; }
    Progress figures() const;
    /// With the counts of the actions, and whether it is complete.
    void writeFigures(CheckResult& result) const;
    /// Reports progress if it is time to, and throws if the search is to stop or is out of memory.
    void checkIn(std::size_t extraBytes = 0);

private:
    std::size_t firstAtBound() const {
        return maxDepth_ > 0 && maxDepth_ <= levelStarts_.size() ? levelStarts_[maxDepth_ - 1] : noLimit;
    }
    /// Returns false, having changed nothing, if the work has to be done in turn.
    bool inParallel(std::size_t shares, WorkerPool::Task task);
    void prepareShortcuts();
    /// Whether each state is worked on only through its row, by evaluation that can be done twice.
    bool mayHaveSlots() const;
    /// Returns the layout that it has replaced, if any.
    std::unique_ptr<RowLayout> layOut(std::vector<VariableLayout> variables);
    bool expandBatch(std::size_t count);
    void expandInTurn(std::size_t count);
    void recountUpToFinding(std::size_t batchStart, std::uint64_t generatedBefore);
    bool gather(std::size_t outputCount);
    void noteLevels(std::size_t from);
    void addEdges(const ExpansionOutput& output);
    bool testNewStates(std::size_t from);
    void setFinding(Finding found, StateNumber at);

    Run& run_;
    const model::CompiledModel& compiled_;
    const StateTests& tests_;
    const RunOptions& options_;
    eval::Context& main_;
    model::Identity identity_;
    StateTable table_;
    std::unique_ptr<RowLayout> layout_;
    WorkerPool pool_;
    Admission admission_{table_, pool_};
    ExpansionListener listener_;
    bool keepsGraph_ = false;
    std::optional<StepPlan> plan_;
    /// How many batches were done in turn for an effect that only a shortcut came to.
    std::size_t needlessTurns_ = 0;
    std::vector<std::unique_ptr<Expander>> expanders_;
    std::vector<ExpansionOutput> outputs_;
    BehaviourGraph graph_;
    /// The first state of each level.
    std::vector<std::size_t> levelStarts_;
    std::size_t maxDepth_ = 0;
    std::size_t expanded_ = 0;
    std::size_t batchSize_ = 1;
    bool hasStarted_ = false;
    bool inTurn_ = false;
    std::uint64_t generated_ = 0;
    std::vector<std::uint64_t> actionCounts_;
    /// The table also holds what the rest of the batch found after the state with the finding.
    std::optional<std::size_t> distinctAtFinding_;
    /// The state whose steps led to the finding.
    StateNumber lastExpanded_ = noState;
    std::chrono::steady_clock::time_point lastReport_;
};

} // namespace tlastep::check
