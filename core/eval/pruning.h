// The elements of `[S -> T]`, a product or `SUBSET S` that the conjuncts after `x' \in` that set may let through.
//
// Those conjuncts are shown a lazy element, each part of which is decided only when they ask for it. If they reject it,
// they reject in the same way every element that agrees on the parts asked for, since they are pure and have seen
// nothing else. An element that they accept or fail on is kept, and the kept ones come in the set's own order. The
// action then runs on these as it would have, with the same steps and the same errors.
#pragma once

#include "core/eval/context.h"

namespace tlastep::eval {

/// Whether the conjuncts reach their end, or fail, with this value for the variable.
using Probe = FunctionRef<bool(Value)>;

/// Whether the set is of such a kind, and large enough to be worth the trouble.
bool mayBePruned(Value set);

/// An explicit set. No value if probing does not save much, or keeps too many.
Value prunedSet(Value set, Probe probe);

/// For conjuncts that look only at the size of a subset: visits those of the sizes that they do not reject.
bool forEachOfFitSize(Value subsets, Probe probe, FunctionRef<bool(Value)> visit);

} // namespace tlastep::eval
