// What tells two states apart for the checker: the state itself, or its least image under the model's SYMMETRY, or the
// VIEW of that. Threads may share an Identity, and with it the images of the values that have been permuted.
#pragma once

#include "core/model/compiled_model.h"
#include "core/model/images.h"

namespace tlastep::model {

/// Less merging of states than the model asks for, for a question whose answer the model's own could change.
struct Distinctions {
    /// Only the permutations that leave each of these values as it is count. With none, no permutation does.
    std::optional<std::vector<Value>> fixed;
    /// These stand in for the VIEW. With none, every variable counts.
    std::optional<eval::VariableSet> variables;
};

class Identity {
public:
    /// What one thread keeps from state to state.
    struct Scratch {
        Images::Recent recent{14};
        std::vector<std::size_t> order;
        std::vector<std::uint32_t> candidates;
        std::vector<Value> values;
    };

    /// Evaluates the symmetry set, and throws a Failure if it is none.
    Identity(const CompiledModel& compiled, eval::Context& context, const Distinctions* distinctions = nullptr);

    /// The state is its own identity.
    bool isPlain() const { return !view_ && !projection_ && permutations_.empty(); }
    bool hasView() const { return view_ != nullptr; }
    std::size_t width() const { return view_ ? 1 : projection_ ? projection_->size() : variableCount_; }
    /// 0 with no symmetry. The first leaves everything in its place. Of a large group, they are only enough to make the
    /// rest.
    std::size_t permutationCount() const { return permutations_.size(); }
    bool listsGroup() const { return listsGroup_; }
    /// Of an interned, explicit value. Needs a Workspace.
    Value imageUnder(eval::Context& context, std::size_t permutation, Value value) const {
        return renamed(context, value, permutations_[permutation]);
    }
    /// `p1 to p2, p2 to p1`.
    std::string describePermutation(std::size_t permutation) const;
    /// Writes width() values. `context` is left in another state, so it must not be one that is running an action.
    void compute(eval::Context& context, std::span<const Value> state, std::size_t level, Value* identity) const;
    /// The same for the ids of values.
    void compute(eval::Context& context, Scratch& scratch, const value::ValueId* state, std::size_t level,
                 value::ValueId* identity) const;

    std::size_t bytesUsed() const { return images_.bytesUsed(); }

private:
    /// Returns false if the group is small, or for a view, which needs the least renaming and not just one.
    bool useLabelling(eval::Context& context, std::vector<std::vector<Value>> sets, const Distinctions* distinctions);
    void generateGroup(Value generators);
    void keepThoseThatFix(eval::Context& context, const std::vector<Value>& values);
    /// Settled by the first state.
    const std::vector<std::size_t>& orderOfVariables(std::span<const Value> state) const;
    /// Returns false if the light variables leave so many permutations that labelling is quicker.
    bool writeLeastImage(eval::Context& context, Scratch& scratch, std::span<const Value> state, Value* least) const;
    void compute(eval::Context& context, Scratch& scratch, std::span<const Value> state, std::size_t level,
                 Value* identity) const;

    std::size_t variableCount_;
    const eval::Procedure* view_ = nullptr;
    std::optional<eval::VariableSet> projection_;
    std::optional<Labelling> labelling_;
    /// The identity first, and then the whole group if it is listed, or else some swaps.
    std::vector<Permutation> permutations_;
    bool listsGroup_ = true;
    Images images_{permutations_};
    mutable std::once_flag isOrdered_;
    mutable std::vector<std::size_t> order_;
    mutable std::size_t lightCount_ = 0;
};

} // namespace tlastep::model
