// Two paths side by side. They stay as they are while one steps along either; until a pair is chosen, they are the
// current path and the branch that left it last.
#pragma once

#include "ui/rows/comparison_cells.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class LineTable;
class UiRequests;

class ComparePane : public Pane {
public:
    ComparePane(UiRequests& requests, Exploration& exploration);

    void fillMenu(QMenu& menu) override;

private:
    int contentHeight() const override;
    void watchedChanged() override { refresh(); }
    void resizeEvent(QResizeEvent* event) override;
    void compareWith(NodeId other);
    void refresh();
    void showCurrent();

    Exploration& exploration_;
    ComparisonCells cells_;
    LineTable* table_;
    NodeId left_ = ExploredTree::start;
    NodeId right_ = ExploredTree::start;
    int column_ = ComparisonCells::leftColumn;
};

} // namespace tlastep
