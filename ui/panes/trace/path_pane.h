// A table with a row for each step of the current path, whose selection is the current
// node, with a lasso's loop drawn beside it.
#pragma once

#include "ui/rows/path_rows.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class LineTable;
class PathValues;

class PathPane : public Pane {
protected:
    PathPane(const QString& name, Exploration& exploration, PathValues& pathValues);

    /// Called when the path or what is known of it has changed, while the pane is watched. It must call setSteps().
    virtual void rebuild() = 0;
    /// For a column after the first, which holds the step's number.
    virtual Line stepCell(NodeId node, int column) const = 0;

    void refresh();
    void setSteps(std::vector<NodeId> steps, QStringList headers);
    /// `start` for the row that closes a loop.
    NodeId nodeAt(int row) const { return rows_.nodeAt(row); }
    ReadingAt readings() const;
    int widestIn(int column) const { return widths_[static_cast<std::size_t>(column)]; }
    void watchedChanged() override { refresh(); }
    int contentHeight() const override;
    void resizeEvent(QResizeEvent* event) override;

    Exploration& exploration_;
    PathValues& pathValues_;
    PathRows rows_;
    LineTable* table_;

private:
    Line cell(int row, int column) const;
    void decorate(QPainter& painter, const QRect& rect, int row) const;
    void measureColumns();
    void fitColumns();
    void showCurrent();

    QStringList headers_;
    /// Of the longest text that has been seen in each column, in characters.
    std::vector<int> widths_;
    int measuredRows_ = 0;
};

} // namespace tlastep
