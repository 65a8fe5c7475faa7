// The state graph: the explored states or the reachable ones, whole or collapsed by an expression.
#pragma once

#include "ui/widgets/pane.h"

class QCheckBox;
class QComboBox;
class QSpinBox;
class QToolButton;

namespace tlastep {

class Workbench;
class ExpressionField;
class GraphView;

class GraphPane : public Pane {
public:
    explicit GraphPane(Workbench& workbench);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override;
    void request();
    void visitMore();
    void showDrawing();
    void fillExportMenu(QMenu& menu);

    Workbench& workbench_;
    GraphView* view_;
    QComboBox* scope_;
    ExpressionField* collapseBy_;
    QSpinBox* cap_;
    QCheckBox* selfLoops_;
    QToolButton* more_;
    std::uint64_t maxStates_;
};

} // namespace tlastep
