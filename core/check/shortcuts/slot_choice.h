// Which variables to split into slots: those that the actions mostly reach by constant keys, and that have kept their
// domains so far. It is a guess, on which only speed depends.
#pragma once

#include "core/check/search/state_table.h"
#include "core/check/shortcuts/row_layout.h"

namespace tlastep::check {

/// The variables of `table` are whole.
std::vector<VariableLayout> chooseSlots(eval::Context& context, const Expr& next, const StateTable& table);
/// The same states under the same numbers. Throws OutOfTurn if one does not fit.
StateTable repacked(const StateTable& table, const RowLayout& from, const RowLayout& to, eval::Context& context);

} // namespace tlastep::check
