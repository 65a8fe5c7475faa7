// Picks one of a state's renamings without trying them all, where every renaming within some sets of model values
// counts.
//
// Each model value gets a colour from where it occurs, and the colours are refined by those of its neighbours until
// they settle. Values that are still alike are told apart one at a time, in every way that no symmetry of the state
// itself shows to be a repetition. No step looks at a value's name, so all renamings of a state come to the same one.
//
// Hashes decide only which renaming that is. Should two collide, one class of states would count twice; two classes
// never count as one, since the result is a true renaming and is compared exactly.
#pragma once

#include "core/value/value.h"

namespace tlastep::model {

/// The image of each model value, by its rank; no value for one that stays.
using Permutation = std::vector<Value>;

class Labelling {
public:
    /// They are disjoint.
    explicit Labelling(const std::vector<std::vector<Value>>& sets);

    /// For interned, explicit values. Needs a Workspace. The result is good until this thread's next call.
    const Permutation& canonicalRenaming(std::span<const Value> state) const;

private:
    class Search;

    /// The values, set by set, and for each the number of its set.
    std::vector<Value> points_;
    std::vector<std::uint64_t> setOf_;
    /// By rank; -1 for a value that is in no set.
    std::vector<int> pointOf_;
};

} // namespace tlastep::model
