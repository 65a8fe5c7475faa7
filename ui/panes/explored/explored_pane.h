// The explored tree, indented only where the path forks, with a bar beside the current path.
#pragma once

#include "ui/rows/explored_rows.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class LineTable;
class UiRequests;

class ExploredPane : public Pane {
public:
    ExploredPane(UiRequests& requests, Exploration& exploration);

    void fillMenu(QMenu& menu) override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    void showCurrent();
    void choose(int row);
    int decorate(QPainter& painter, const QRect& rect, int row) const;
    void editNote(NodeId id);
    void fillNodeMenu(QMenu& menu, NodeId id);

    UiRequests& requests_;
    Exploration& exploration_;
    ExploredRows rows_;
    LineTable* table_;
};

} // namespace tlastep
