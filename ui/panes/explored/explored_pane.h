// The explored tree as a flat list that is indented only where the path forks. What is remarkable about a step (a
// violation, a deadlock, a loop, a note, why an edit removed it) follows it in words, on rows of its own.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/rows/line.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class LineTable;
class UiRequests;

class ExploredPane : public Pane {
public:
    ExploredPane(const UiRequests& requests, Exploration& exploration);

    void fillMenu(QMenu& menu) override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Entry {
        explore::TreeRow row;
        /// 0 for the step itself, and from 1 the lines of its remarks.
        std::uint32_t remark = 0;
    };

    void rebuild();
    void showCurrent();
    void choose(int row);
    const Entry& entryAt(int row) const { return entries_[static_cast<std::size_t>(row)]; }
    std::vector<Line> remarksOn(const explore::TreeRow& row) const;
    Line cell(int row, int column) const;
    QString toolTip(int row, int column) const;
    int decorate(QPainter& painter, const QRect& rect, int row) const;
    void editNote(NodeId id);
    void fillNodeMenu(QMenu& menu, NodeId id);

    Exploration& exploration_;
    LineTable* table_;
    std::vector<Entry> entries_;
    std::vector<int> rowOfNode_;
    int remarkWidth_ = 0;
};

} // namespace tlastep
