// The current path with a column for each process, so that the interleaving shows at a glance. Which process takes a
// step is guessed, and can be set for all actions, for one action, or by an expression.
#pragma once

#include "ui/panes/trace/path_pane.h"
#include "ui/rows/lane_cells.h"

#include <map>

class QComboBox;

namespace tlastep {

class ExpressionField;
class Project;

class LanesPane : public PathPane {
public:
    LanesPane(const Project& project, Exploration& exploration, PathValues& pathValues);

    void fillMenu(QMenu& menu) override;

private:
    void rebuild() override;
    Line stepCell(NodeId node, int column) const override { return cells_.cell(node, column); }

    void fillStepMenu(QMenu& menu, NodeId node);

    const Project& project_;
    LaneCells cells_;
    QComboBox* rule_;
    ExpressionField* expression_;
    /// By an action's name, the argument that names its process; -1 for none.
    std::map<std::string, int> chosenArgument_;
};

} // namespace tlastep
