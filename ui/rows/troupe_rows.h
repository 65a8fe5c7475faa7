// The variables that are functions of a set of processes, as a table with a column for each process. A row opens to the
// whole values.
#pragma once

#include "core/story/cast.h"
#include "ui/rows/value_rows.h"

namespace tlastep {

/// Adds a heading and the rows, and marks in `isShownAlready` the variables that they stand for. Adds nothing if there
/// is no room for a column each.
void addTroupeRows(Rows& rows, const story::Troupe& troupe, const explore::Snapshot& now, const State& before,
                   const SharedValueStyle& style, std::vector<bool>& isShownAlready);

} // namespace tlastep
