// The rows of one action in a list: each of its steps, its error, or what blocks it.
#pragma once

#include "ui/rows/action_rows.h"

namespace tlastep {

/// Every row's callbacks keep this alive.
struct Listing {
    std::shared_ptr<const explore::ActionList> list;
    std::vector<std::string> variables;
    std::optional<State> from;
    std::size_t pageSize = 0;
    ActionCommands commands;
    std::shared_ptr<const explore::Processes> processes;
};
using SharedListing = std::shared_ptr<const Listing>;

Row stepRow(const SharedListing& listing, const explore::Action& action, std::size_t index);
Row moreStepsRow(const SharedListing& listing, const explore::Action& action);
Row failingRow(const SharedListing& listing, const explore::Action& action, const Diagnostic& error);
Row disabledRow(const SharedListing& listing, const explore::Action& action);
Row moreRow(const SharedListing& listing, const QString& text);

/// Each guard that stops it, with its values and calls, as lines of plain text.
QString blockersToolTip(const explore::Action& action);
/// `phrase` has `%1` for the guard.
void appendBlocker(Line& line, const explore::Blocker& blocker, const QString& phrase);
/// `  in CanPay(2) › AtLeast(coins, price)`
void appendCalls(Line& line, const explore::Blocker& blocker);
/// What tells a row from its neighbours is in its caption, so that is never cut off, however narrow the pane.
int linesFor(const std::string& caption, int forTheRest);

} // namespace tlastep
