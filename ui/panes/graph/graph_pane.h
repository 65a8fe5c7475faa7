// The state graph: the explored states or the reachable ones, whole or collapsed by an expression.
#pragma once

#include "ui/widgets/pane.h"

class QCheckBox;
class QComboBox;
class QSpinBox;
class QToolButton;

namespace tlastep {

class Exploration;
class ExpressionField;
class GraphView;
class Graphs;
class OpenWork;
class Project;

class GraphPane : public Pane {
public:
    GraphPane(const Project& project, const Exploration& exploration, Graphs& graphs, const OpenWork& openWork);

    void fillMenu(QMenu& menu) override;
    bool needsMuchRoom() const override;

private:
    int contentHeight() const override;
    void watchedChanged() override;
    void request();
    void visitMore();
    void showDrawing();
    void fillExportMenu(QMenu& menu);

    const Project& project_;
    Graphs& graphs_;
    const OpenWork& openWork_;
    GraphView* view_;
    QComboBox* scope_;
    ExpressionField* collapseBy_;
    QSpinBox* cap_;
    QCheckBox* selfLoops_;
    QToolButton* more_;
    std::uint64_t maxStates_;
};

} // namespace tlastep
