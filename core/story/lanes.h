// Which process takes each step of a path. TLA+ has no processes, so this is a guess from the actions' labels: the
// argument whose values most actions share. It needs only labels and states, and so serves a trace with no spec too.
#pragma once

#include "core/value/value.h"

#include <string>

namespace tlastep::story {

struct LabelParts {
    std::string name;
    std::vector<std::string> arguments;
};

/// `Send(p1, <<1, 2>>)` is `Send` with two arguments.
LabelParts splitLabel(std::string_view label);

struct LaneStep {
    std::string_view label;
    /// Either may be null.
    const State* before = nullptr;
    const State* now = nullptr;
};

/// The process of each step, or an empty string for a step that belongs to none. Where no action has arguments, a
/// step belongs to the key at which it changes a function, as `pc[p1]` does.
std::vector<std::string> guessLanes(const std::vector<LaneStep>& steps);

} // namespace tlastep::story
