// The processes of an algorithm in a state: a row for each, with its label, its locals and its calls.
#pragma once

#include "ui/rows/value_rows.h"

namespace tlastep {

/// Changes are marked against `before`.
Rows processStateRows(const std::shared_ptr<const explore::Processes>& processes, const explore::Snapshot& now,
                      const State& before, const SharedValueStyle& style);

} // namespace tlastep
