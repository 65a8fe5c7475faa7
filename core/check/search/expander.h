// One worker's share of a search: it generates the successors of a run of states, tests the steps, and keeps those that
// the table has not seen. It changes nothing that other workers read.
#pragma once

#include "core/check/examiner.h"
#include "core/check/search/state_table.h"
#include "core/check/shortcuts/step_generator.h"
#include "core/model/identity.h"

namespace tlastep::check {

/// A state with its steps that are within the constraints. A step may be there more than once.
struct Expansion {
    std::size_t size() const { return sites.size(); }
    std::span<const Value> successor(std::size_t index) const {
        return std::span(successors).subspan(index * state.size(), state.size());
    }

    StateNumber number = noState;
    std::size_t level = 0;
    State state;
    std::vector<Value> successors;
    std::vector<std::uint32_t> sites;
    bool isDeadlock = false;
    /// If the steps came from a plan: all of them, those beyond the constraints too, and for each successor its step.
    const StepGenerator* generator = nullptr;
    std::vector<std::uint32_t> steps;
};

struct Edge {
    StateNumber target;
    std::uint32_t label;
};

/// Sees every state that is expanded, on the worker's thread, and may see one twice. To have the search keep the graph,
/// it adds a label for stuttering and then one for each step.
using ExpansionListener =
    std::function<void(unsigned worker, eval::Context&, const Expansion&, std::vector<std::uint32_t>& labels)>;

/// What came of a run of states, in the order that one worker alone would have met it.
struct alignas(64) ExpansionOutput {
    void clear();

    /// For each state that may be new: its hash, the index of its edge, and its row.
    std::vector<std::uint32_t> candidates;
    std::vector<Edge> edges;
    /// For each expanded state, where its edges end.
    std::vector<std::size_t> edgeEnds;
    std::uint64_t generated = 0;
    /// It comes after all of the above. Its path is what follows the state `findingAt`, if anything does.
    std::optional<Finding> finding;
    StateNumber findingAt = noState;
};
inline constexpr std::size_t candidateHeader = 2;

class alignas(64) Expander {
public:
    Expander(const model::CompiledModel& compiled, const StateTests& tests, const model::Identity& identity,
             const StateTable& table, const RowLayout& layout, unsigned worker, const ExpansionListener& listener);

    eval::Context& context() { return *context_; }
    /// The table has this layout from now on. No plan is the plain way.
    void follow(const RowLayout& layout, const StepPlan* plan);
    /// Adds the steps that each action has generated since the last call.
    void takeActionCounts(std::vector<std::uint64_t>& total);
    /// Generates the steps from a state only to count them, and returns how many there are.
    std::uint64_t recount(StateNumber number, std::size_t level);
    /// Forgets the work that an OutOfTurn cut short, and its counts.
    void abandon();

    /// These return false when they have put a finding in the output. finish() must follow the last.
    bool expand(StateNumber number, std::size_t level, ExpansionOutput& output);
    bool offerInitial(std::span<const Value> state, std::size_t level, ExpansionOutput& output);
    void finish(ExpansionOutput& output);

    /// What the tests of states say of one that is in the table.
    std::optional<Finding> test(StateNumber number, std::size_t level, bool isInitial);

private:
    std::optional<Finding> generatePlainly(ExpansionOutput& output);
    void reached(ExpansionOutput& output);
    void takeGenerated(ExpansionOutput& output);
    bool examineSteps(ExpansionOutput& output);
    void tellListener(ExpansionOutput& output, std::size_t firstEdge);
    const value::ValueId* successor(std::size_t step) const {
        return current_.generator ? generator_->successor(step) : successors_.data() + step * width_;
    }
    void offer(const value::ValueId* next, std::size_t level, ExpansionOutput& output);
    void addExamined(std::vector<State>& path) const;
    std::vector<State> path() const;

    const model::CompiledModel& compiled_;
    const StateTests& tests_;
    const model::Identity& identity_;
    const StateTable& table_;
    const RowLayout* layout_;
    unsigned worker_;
    const ExpansionListener& listener_;
    const eval::Procedure& next_;
    std::size_t width_;
    /// Nothing is evaluated of a step, so a successor goes straight to the table.
    bool direct_;
    std::unique_ptr<eval::Context> context_;
    std::optional<StepGenerator> generator_;
    Examiner examiner_;
    Expansion current_;
    /// The steps that wait to be examined. The generator keeps its own successors.
    std::vector<std::uint32_t> sites_;
    std::vector<value::ValueId> successors_;
    std::optional<const value::ValueId*> examined_;
    model::Identity::Scratch identityScratch_;
    /// Candidates that wait to be looked up together.
    std::vector<std::uint32_t> waiting_;
    std::size_t waitingWords_ = 0;
    std::uint32_t reachedCount_ = 0;
    std::vector<std::uint32_t> labels_;
    std::vector<std::uint64_t> actionCounts_;
};

} // namespace tlastep::check
