// The current path as a table: a row for each step, and a column for each variable and watch, with changes marked.
#pragma once

#include "ui/panes/trace/path_pane.h"
#include "ui/rows/trace_cells.h"

#include <set>

class QLineEdit;
class QToolButton;

namespace tlastep {

class FollowedValue;

class TracePane : public PathPane {
public:
    TracePane(Exploration& exploration, const Observations& observations, PathValues& pathValues,
              FollowedValue& followedValue);

    void fillMenu(QMenu& menu) override;

private:
    void rebuild() override;
    Line stepCell(NodeId node, int column) const override;

    std::vector<ValueAddress> allColumns() const;
    /// Null for the step and action columns.
    const ValueAddress* addressOf(int column) const;
    TracedValue valueAt(NodeId node, const ValueAddress& address) const;
    QString toolTip(int row, int column) const;
    void fillColumnMenu(QMenu& menu);
    void fillCellMenu(QMenu& menu, int row, int column);
    void showFollowed();

    const Observations& observations_;
    FollowedValue& followedValue_;
    QLineEdit* filter_;
    QToolButton* nextChange_;
    QToolButton* previousChange_;
    std::vector<ValueAddress> columns_;
    std::set<std::string> hidden_;
};

} // namespace tlastep
