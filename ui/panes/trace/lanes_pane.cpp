#include "ui/panes/trace/lanes_pane.h"

#include "ui/widgets/completion.h"
#include "ui/widgets/line_table.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/path_values.h"
#include "ui/workbench/text.h"

#include <QComboBox>
#include <QMenu>

namespace tlastep {

LanesPane::LanesPane(const Project& project, Exploration& exploration, PathValues& pathValues)
    : PathPane("Lanes", exploration, pathValues), project_(project), cells_(exploration.tree()),
      rule_(named(new QComboBox, "What makes a lane")),
      expression_(new ExpressionField("Lane expression", "CHOOSE p \\in Procs : pc[p] # pc'[p]",
                                      [this] { return project_.names(); })) {
    rule_->addItems({"Guess the process", "By first argument", "By second argument", "By third argument", "By action",
                     "By an expression"});
    expression_->setMinimumWidth(300);
    addTool(expression_);
    addTool(rule_);
    expression_->hide();
    table_->setEmptyText(
        "Each process gets a column here, to show how their steps interleave. Take a few steps first.");
    table_->fillMenu = [this](QMenu& menu, int row, int /*column*/) { fillStepMenu(menu, nodeAt(row)); };
    connect(rule_, &QComboBox::currentIndexChanged, this, [this] {
        chosenArgument_.clear();
        expression_->setVisible(rule_->currentIndex() == LaneChoice::ByExpression);
        refresh();
    });
    connect(expression_, &QLineEdit::editingFinished, this, &LanesPane::refresh);
    connect(&exploration, &Exploration::wasReset, this, [this] {
        chosenArgument_.clear();
        rule_->setCurrentIndex(LaneChoice::Guessed);
    });
}

void LanesPane::rebuild() {
    const auto rule = static_cast<LaneChoice::Rule>(rule_->currentIndex());
    const std::string expression = rule == LaneChoice::ByExpression ? expression_->text().trimmed().toStdString() : "";
    pathValues_.want(this, expression.empty() ? std::vector<std::string>() : std::vector{expression});
    cells_.rebuild(exploration_.line(), {rule, expression, chosenArgument_}, readings());
    setStatus(cells_.status().text, cells_.status().tone);
    setSteps(exploration_.line(), cells_.headers());
}

void LanesPane::fillMenu(QMenu& menu) {
    for (int rule = 0; rule < rule_->count(); ++rule) {
        QAction* choice = menu.addAction(rule_->itemText(rule), this, [this, rule] { rule_->setCurrentIndex(rule); });
        choice->setCheckable(true);
        choice->setChecked(rule == rule_->currentIndex());
    }
    menu.addSeparator();
    fillStepMenu(menu, exploration_.current());
}

void LanesPane::fillStepMenu(QMenu& menu, NodeId node) {
    const std::shared_ptr<const explore::Route> route = exploration_.tree()[node].route;
    if (!route)
        return;
    const QString name = plainLabel(qt(route->name));
    for (int argument = -1; argument < std::ssize(route->arguments); ++argument) {
        const QString text =
            argument < 0
                ? name + " belongs to no one process"
                : QString("%1 belongs to its argument %2, here %3")
                      .arg(name, QString::number(argument + 1),
                           plainLabel(qt(route->arguments[static_cast<std::size_t>(argument)].value).left(30)));
        menu.addAction(text, this, [this, action = route->name, argument] {
            chosenArgument_[action] = argument;
            refresh();
        });
    }
}

} // namespace tlastep
