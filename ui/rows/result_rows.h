// A check's report as rows: the conclusion, and then a bar for each action, with those never taken first.
#pragma once

#include "ui/rows/row_model.h"
#include "ui/workbench/queries/searches.h"

namespace tlastep {

/// Where the rows lead, for as long as the report is not out of date.
struct ResultLinks {
    std::function<void(NodeId)> goTo;
    std::function<void(const Place&)> highlight;
    /// For an action, with its name and its sites.
    std::function<void(QMenu&, const QString&, const std::vector<std::size_t>&)> fillMenu;
};

Rows resultRows(const CheckReport& report, const ResultLinks& links);
QString resultStatus(const CheckReport& report);

} // namespace tlastep
