// The explored tree, indented only where the path forks, with a bar beside the current path.
#pragma once

#include "ui/rows/explored_rows.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class LineTable;
class Project;
class TreeVerdicts;
class UiRequests;
struct Prompt;

class ExploredPane : public Pane {
public:
    ExploredPane(UiRequests& requests, const Project& project, Exploration& exploration, const TreeVerdicts& verdicts);

    void fillMenu(QMenu& menu) override;
    void printSymbolsChanged() override { rebuild(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    void showCurrent();
    void choose(int row);
    int decorate(QPainter& painter, const QRect& rect, int row) const;
    /// The answer is dropped if another tree has replaced this one meanwhile.
    void askAboutStep(const Prompt& prompt, const std::function<void(const QString&)>& accepted);
    void editNote(NodeId id);
    /// An index past the last adds one, and an empty answer removes it.
    void editExpectation(NodeId id, std::size_t index);
    void addTestEntries(QMenu& menu, NodeId id);
    void fillNodeMenu(QMenu& menu, NodeId id);

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    const TreeVerdicts& verdicts_;
    ExploredRows rows_;
    LineTable* table_;
};

} // namespace tlastep
