// A replacement may use the name that it replaces. Such a use means the replacement again, which is a recursion. Where
// that could never end, the author can only have meant the original.
#pragma once

#include "core/eval/overrides.h"

namespace tlastep::model {

/// The references by which `replacement` would call itself for ever, once one of them is reached.
std::vector<const Expr*> findEndlessUses(const Symbol& replacement, const eval::Overrides& overrides);

} // namespace tlastep::model
