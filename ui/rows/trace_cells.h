// The trace table: its columns, which steps pass its filter, and a value's cell with the change marked.
#pragma once

#include "ui/rows/path_rows.h"
#include "ui/workbench/queries/observations.h"

namespace tlastep {

/// `watches` may end in ALIAS.
std::vector<ValueAddress> traceColumns(const std::vector<std::string>& variables,
                                       const std::vector<std::string>& watches);

struct FilteredPath {
    std::vector<NodeId> steps;
    Fragment status;
    /// For a table with no rows.
    QString emptyText;
};

/// `filter` is text to look for in the steps' names, unless `predicate` holds it as one.
FilteredPath filterPath(const ExploredTree& tree, const std::vector<NodeId>& line, const QString& filter,
                        const std::string& predicate, const ReadingAt& readingAt);

/// A column's value at one step.
struct TracedValue {
    /// Equal to `now` where there is nothing to compare with.
    Value before;
    Value now;
    /// Why a watch has no value.
    std::optional<std::string> error;
    bool isWatch = false;
    bool isInitial = false;
};

/// `widest` is the longest text in the column, and `room` what fits in it, in characters.
Line tracedCell(const TracedValue& value, int widest, int room);
QString tracedToolTip(const TracedValue& value, const ValueAddress& address);

} // namespace tlastep
