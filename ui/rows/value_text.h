// Values and their changes as styled text, so that every pane marks a change in the same way.
#pragma once

#include "core/explore/diff.h"
#include "ui/rows/line.h"

namespace tlastep {

/// `?` for a variable that a trace does not show.
QString valueText(Value value, std::size_t maxLength);

/// Adds a group for each change, and an ellipsis if there are more than `limit`.
void appendChanges(Line& line, const std::vector<explore::Change>& changes, std::size_t limit,
                   std::size_t valueLength = 40);

/// A line for each variable, for a tool tip.
QString stateToolTip(const std::vector<std::string>& variables, const State& state);

} // namespace tlastep
