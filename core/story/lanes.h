// Which process takes each step of a path. TLA+ has no processes, so this is a guess from the steps' arguments: the
// argument whose values most actions share. It needs no model, and so serves a trace with no spec too.
#pragma once

#include "core/explore/step.h"

#include <string>

namespace tlastep::story {

struct LaneStep {
    /// Each may be null.
    const explore::Route* route = nullptr;
    const State* before = nullptr;
    const State* now = nullptr;
};

/// The process of each step, or an empty string for a step that belongs to none. Where no action has arguments, a
/// step belongs to the key at which it changes a function, as `pc[p1]` does.
std::vector<std::string> guessLanes(const std::vector<LaneStep>& steps);

} // namespace tlastep::story
