// The native operators of Json and the community modules, one file a module. An operator is native where TLC's is too
// and its TLA+ text would give another answer, never end, or be slow. A user's own copy of such a module then gets
// TLC's answers as well.
#pragma once

#include "core/eval/native.h"

namespace tlastep::eval {

Natives apalacheNatives();
Natives bagsExtNatives();
Natives bitwiseNatives();
Natives csvNatives();
Natives finiteSetsExtNatives();
Natives functionsNatives();
Natives graphsNatives();
Natives ioUtilsNatives();
Natives jsonNatives();
Natives sequencesExtNatives();
Natives statisticsNatives();
Natives svgNatives();

/// `Op(value, result)` over a function's values at `keys`, where the operator is argument 0 and the base argument 1.
Value foldValues(const Call& call, Value function, Value keys);

/// A line of JSON for each element of a sequence.
std::string jsonLines(Value sequence);

} // namespace tlastep::eval
