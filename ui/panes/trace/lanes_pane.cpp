#include "ui/panes/trace/lanes_pane.h"

#include "core/story/lanes.h"
#include "ui/rows/value_text.h"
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
namespace {

enum LaneRule { Guessed, FirstArgument, SecondArgument, ThirdArgument, ActionName, ByExpression };

constexpr qsizetype mostLanes = 40;

} // namespace

LanesPane::LanesPane(const Project& project, Exploration& exploration, PathValues& pathValues)
    : PathPane("Lanes", exploration, pathValues), project_(project), rule_(named(new QComboBox, "What makes a lane")),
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
        expression_->setVisible(rule_->currentIndex() == ByExpression);
        refresh();
    });
    connect(expression_, &QLineEdit::editingFinished, this, &LanesPane::refresh);
    connect(&exploration, &Exploration::wasReset, this, [this] {
        chosenArgument_.clear();
        rule_->setCurrentIndex(Guessed);
    });
}

std::vector<std::string> LanesPane::lanesAlongLine() {
    const ExploredTree& tree = exploration_.tree();
    const std::vector<NodeId>& line = exploration_.line();
    const int rule = rule_->currentIndex();
    const std::string expression = rule == ByExpression ? expression_->text().trimmed().toStdString() : "";
    pathValues_.want(this, expression.empty() ? std::vector<std::string>() : std::vector{expression});

    std::vector<story::LaneStep> steps;
    for (const NodeId node : line)
        steps.push_back({tree[node].label, tree.previousState(node), &tree[node].snapshot.state});
    std::vector<std::string> lanes = rule == Guessed ? story::guessLanes(steps) : std::vector<std::string>(line.size());
    for (std::size_t index = 1; index < line.size() && (rule != Guessed || !chosenArgument_.empty()); ++index) {
        story::LabelParts label = story::splitLabel(steps[index].label);
        const auto chosen = chosenArgument_.find(label.name);
        const auto argument =
            static_cast<std::size_t>(chosen != chosenArgument_.end() ? chosen->second : rule - FirstArgument);
        if (chosen != chosenArgument_.end() || (rule >= FirstArgument && rule <= ThirdArgument)) {
            lanes[index] = argument < label.arguments.size() ? label.arguments[argument] : "";
        } else if (rule == ActionName) {
            lanes[index] = label.name;
        } else if (const Reading* reading = pathValues_.at(expression, line[index])) {
            lanes[index] = reading->value ? valueText(reading->value, 60).toStdString() : "";
            if (!reading->value)
                setStatus(QString("In state %1: ").arg(index + 1) + qt(reading->error), Tone::Warning);
        }
    }
    return lanes;
}

void LanesPane::rebuild() {
    setStatus(rule_->currentIndex() == Guessed && exploration_.line().size() > 1 ? "The processes are a guess" : "");
    const std::vector<std::string> lanes = lanesAlongLine();
    std::map<std::string, int> columnOfLane;
    QStringList names;
    for (const std::string& lane : lanes)
        if (!lane.empty() && names.size() < mostLanes && columnOfLane.emplace(lane, 0).second)
            names += qt(lane);
    // Numbers go by value, and p2 before p10.
    std::sort(names.begin(), names.end(), [](const QString& left, const QString& right) {
        const auto stem = [](const QString& name) {
            return name.left(std::find_if(name.begin(), name.end(), [](QChar sign) { return sign.isDigit(); }) -
                             name.begin());
        };
        return std::tuple(stem(left), left.size(), left) < std::tuple(stem(right), right.size(), right);
    });
    for (int index = 0; index < names.size(); ++index)
        columnOfLane[names[index].toStdString()] = index + 2;

    columnOfStep_.clear();
    for (const std::string& lane : lanes)
        columnOfStep_.push_back(columnOfLane.contains(lane) ? columnOfLane[lane] : 1);
    changesColumn_ = static_cast<int>(names.size()) + 2;
    setSteps(exploration_.line(),
             QStringList{names.size() < mostLanes ? "No one process" : "Others"} + names + QStringList{"Changes"});
}

Line LanesPane::stepCell(NodeId node, int column) const {
    const ExploredTree& tree = exploration_.tree();
    Line line;
    if (const State* before = tree.previousState(node); before != nullptr && column == changesColumn_) {
        appendChanges(
            line,
            explore::changesBetween(tree[node].snapshot.vocabulary->variables, *before, tree[node].snapshot.state, 5),
            4);
    } else if (column == columnOfStep_[tree[node].level - 1]) {
        line = actionCell(node);
        line.front().tone = column > 1 ? Tone::Accent : line.front().tone;
        line.front().marked = column > 1;
    }
    return line;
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
    const story::LabelParts label = story::splitLabel(exploration_.tree()[node].label);
    const QString name = plainLabel(qt(label.name));
    for (int argument = label.name.empty() ? 0 : -1; argument < std::ssize(label.arguments); ++argument) {
        const QString text =
            argument < 0 ? name + " belongs to no one process"
                         : QString("%1 belongs to its argument %2, here %3")
                               .arg(name, QString::number(argument + 1),
                                    plainLabel(qt(label.arguments[static_cast<std::size_t>(argument)]).left(30)));
        menu.addAction(text, this, [this, action = label.name, argument] {
            chosenArgument_[action] = argument;
            refresh();
        });
    }
}

} // namespace tlastep
