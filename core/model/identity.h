// What tells two states apart for the checker: the state itself, or its least image under the model's SYMMETRY, or the
// VIEW of that. Threads may share an Identity, and with it the images of the values that have been permuted.
#pragma once

#include "core/base/concurrent_index.h"
#include "core/model/parts.h"

namespace tlastep {

class Identity {
public:
    /// Evaluates the symmetry set, and throws a Failure if it is none.
    Identity(const ModelParts& parts, Context& context);

    /// The state is its own identity.
    bool isPlain() const { return !view_ && permutations_.empty(); }
    std::size_t width() const { return view_ ? 1 : variableCount_; }
    /// Writes width() values. `context` is left in another state, so it must not be one that is running an action.
    void compute(Context& context, std::span<const Value> state, std::size_t level, Value* identity) const;

    std::size_t bytesUsed() const { return images_.bytesUsed(); }

private:
    /// The image of each model value, by its rank; no value for one that stays.
    using Permutation = std::vector<Value>;
    /// Followed by one image for each permutation, filled in as they are needed.
    struct Images {
        std::uint32_t hash;
        Value original;
    };

    void generateGroup(Value generators);
    std::atomic<Value>* imagesOf(Value value) const;
    Value image(Context& context, Value value, std::size_t permutation, std::atomic<Value>* known) const;
    Value permuted(Context& context, Value value, std::size_t permutation) const;
    void writeLeastImage(Context& context, std::span<const Value> state, Value* least) const;

    std::size_t variableCount_;
    const Procedure* view_ = nullptr;
    /// The whole group, the identity first.
    std::vector<Permutation> permutations_;
    mutable ConcurrentIndex<Images> images_;
};

} // namespace tlastep
