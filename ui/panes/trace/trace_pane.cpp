#include "ui/panes/trace/trace_pane.h"

#include "ui/rows/value_text.h"
#include "ui/widgets/line_painting.h"
#include "ui/widgets/line_table.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/followed_value.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/queries/path_values.h"
#include "ui/workbench/text.h"

#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace tlastep {
namespace {

constexpr int firstValueColumn = 2;
/// A column of longer values shows their changes, which it might otherwise cut off.
constexpr qsizetype longestWholeValue = 26;

} // namespace

TracePane::TracePane(Exploration& exploration, const Observations& observations, PathValues& pathValues,
                     FollowedValue& followedValue)
    : PathPane("Trace", exploration, pathValues), observations_(observations), followedValue_(followedValue),
      filter_(textField("Filter the trace", "Filter: an action, or x > 2")),
      nextChange_(iconButton("down", "Next change", [this] { followedValue_.goToChange(1); })),
      previousChange_(iconButton("up", "Previous change", [this] { followedValue_.goToChange(-1); })) {
    table_->showsCurrentCell = true;
    table_->freezeColumns(firstValueColumn);
    table_->cellToolTip = [this](int row, int column) { return toolTip(row, column); };
    table_->fillMenu = [this](QMenu& menu, int row, int column) { fillCellMenu(menu, row, column); };
    table_->columnChosen = [this](int column) {
        if (const ValueAddress* address = addressOf(column))
            followedValue_.follow(*address);
    };
    nextChange_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    filter_->setFixedWidth(200);
    addTool(previousChange_);
    addTool(nextChange_);
    addTool(menuButton("columns", "Columns", [this](QMenu& menu) { fillColumnMenu(menu); }));
    addTool(filter_);

    connect(filter_, &QLineEdit::textChanged, this, &TracePane::refresh);
    connect(&observations, &Observations::watchesChanged, this, &TracePane::refresh);
    connect(&followedValue, &FollowedValue::followedChanged, this, &TracePane::showFollowed);
    connect(&exploration, &Exploration::wasReset, this, [this] {
        hidden_.clear();
        filter_->clear();
    });
    showFollowed();
}

void TracePane::showFollowed() {
    const auto& followed = followedValue_.followed();
    nextChange_->setText(followed ? "Next change of " + plainLabel(qt(followed->text).left(30)) : "Next change");
    for (QToolButton* button : {nextChange_, previousChange_})
        button->setEnabled(followed.has_value());
    nextChange_->setToolTip("Of the value that was last clicked, here or in the State pane");
}

std::vector<ValueAddress> TracePane::allColumns() const {
    std::vector<ValueAddress> columns;
    for (const std::string& watch : observations_.expressions())
        columns.push_back({.root = watch, .isWatch = true, .text = watch == aliasExpression ? "ALIAS" : watch});
    // The watches come first, being what was asked for, but ALIAS mostly repeats the variables.
    auto place = columns.end() - (!columns.empty() && columns.back().root == aliasExpression ? 1 : 0);
    for (const std::string& variable : exploration_.tree().vocabulary()->variables)
        place = columns.insert(place, {.root = variable, .text = variable}) + 1;
    return columns;
}

void TracePane::rebuild() {
    const QString filter = filter_->text().trimmed();
    const bool byPredicate = looksLikePredicate(filter) && exploration_.model() != nullptr;
    const std::string predicate = byPredicate ? filter.toStdString() : "";
    std::vector<std::string> wanted;
    if (byPredicate)
        wanted.push_back(predicate);

    columns_ = allColumns();
    std::erase_if(columns_, [&](const ValueAddress& column) { return hidden_.contains(column.root); });
    QStringList headers{"Action"};
    for (const ValueAddress& column : columns_) {
        headers += qt(column.text).simplified();
        if (column.isWatch)
            wanted.push_back(column.root);
    }
    pathValues_.want(this, wanted);

    const std::vector<NodeId>& line = exploration_.line();
    std::vector<NodeId> steps = line;
    if (!filter.isEmpty())
        std::erase_if(steps, [&](NodeId node) { return !passes(node, filter, predicate); });
    showFilterStatus(steps.size(), predicate);
    setSteps(std::move(steps), headers);
}

void TracePane::showFilterStatus(std::size_t shown, const std::string& predicate) {
    const std::vector<NodeId>& line = exploration_.line();
    const ExploredTree& tree = exploration_.tree();
    const QString filter = filter_->text().trimmed();
    // A state in which the predicate has no truth value has not failed it.
    QString doubt;
    for (const NodeId node : predicate.empty() ? std::vector<NodeId>() : line) {
        const Reading* reading = pathValues_.at(predicate, node);
        const bool lacksStep = tree[node].level == 1 && line.size() > 1 && filter.contains('\'');
        if (reading == nullptr && !tree[node].lost)
            doubt = "The filter has not been evaluated in every state yet";
        else if (reading != nullptr && !reading->value.isBoolean() && !lacksStep)
            doubt = QString("In state %1, the filter ").arg(tree[node].level) +
                    (reading->value ? "is neither TRUE nor FALSE" : "fails: " + qt(reading->error));
        if (!doubt.isEmpty())
            break;
    }
    if (looksLikePredicate(filter) && predicate.empty() && shown == 0)
        doubt = "A predicate needs the trace's spec";

    if (!doubt.isEmpty())
        setStatus(doubt, Tone::Warning);
    else if (filter.isEmpty())
        setStatus(line.empty() ? "" : counted(line.size() - 1, "step"));
    else
        setStatus(QString("%1 of ").arg(shown) + counted(line.size(), "state"));
    table_->setEmptyText(
        line.empty() ? "The current path shows here, a row for each step. Take a step, or drop a TLC log on the window."
        : doubt.isEmpty() ? "No state passes the filter."
                          : doubt);
}

bool TracePane::passes(NodeId node, const QString& text, const std::string& predicate) const {
    if (predicate.empty())
        return qt(exploration_.tree()[node].label).contains(text, Qt::CaseInsensitive);
    const Reading* reading = pathValues_.at(predicate, node);
    return reading != nullptr && reading->value == Value::boolean(true);
}

const ValueAddress* TracePane::addressOf(int column) const {
    return column < firstValueColumn ? nullptr : &columns_[static_cast<std::size_t>(column - firstValueColumn)];
}

Line TracePane::stepCell(NodeId node, int column) const {
    const ValueAddress* address = addressOf(column);
    if (address == nullptr)
        return actionCell(node);
    const ExploredTree& tree = exploration_.tree();
    const Value now = followedValue_.valueAt(node, *address);
    const Value before =
        tree.previousState(node) != nullptr ? followedValue_.valueAt(tree[node].parent, *address) : now;
    const Reading* reading = address->isWatch ? pathValues_.at(address->root, node) : nullptr;
    if (reading != nullptr && !reading->value)
        return {{tree[node].level == 1 ? "" : "✗ fails", Tone::Muted}};
    const QString text = now || !address->isWatch ? valueText(now, 200) : "";
    if (before == now || !now)
        return {{text, tree[node].level == 1 ? Tone::Plain : Tone::Muted}};
    if (!explore::areAlike(before, now) || widestIn(column) <= longestWholeValue)
        return {{.text = text, .tone = Tone::Warning, .bold = true, .marked = true}};
    QStringList changes;
    for (const explore::Change& change : explore::changesBetween("", before, now, 4))
        changes += qt(explore::changeText(change, 100));
    Line line{{.text = changes.join("; "), .tone = Tone::Warning, .bold = true, .marked = true}};
    if (line.front().text.size() + text.size() + 6 < columnsIn(table_->columnWidth(column)))
        line.push_back({"  in " + text, Tone::Muted});
    return line;
}

QString TracePane::toolTip(int row, int column) const {
    const NodeId node = nodeAt(row);
    const ValueAddress* address = addressOf(column);
    if (node == ExploredTree::start || address == nullptr)
        return node == ExploredTree::start ? QString() : plainText(actionCell(node));
    if (const Reading* reading = address->isWatch ? pathValues_.at(address->root, node) : nullptr;
        reading != nullptr && !reading->value)
        return qt(reading->error);
    return qt(address->text) + " = " + valueText(followedValue_.valueAt(node, *address), 1200);
}

void TracePane::fillMenu(QMenu& menu) {
    menu.addAction("&Filter", filter_, qOverload<>(&QWidget::setFocus));
    fillColumnMenu(*menu.addMenu("&Columns"));
}

void TracePane::fillColumnMenu(QMenu& menu) {
    menu.addAction("Show all", this, [this] {
        hidden_.clear();
        refresh();
    });
    menu.addSeparator();
    for (const ValueAddress& column : allColumns()) {
        QAction* toggle =
            menu.addAction(plainLabel(qt(column.text).simplified().left(60)), this, [this, root = column.root] {
                if (hidden_.erase(root) == 0)
                    hidden_.insert(root);
                refresh();
            });
        toggle->setCheckable(true);
        toggle->setChecked(!hidden_.contains(column.root));
    }
}

void TracePane::fillCellMenu(QMenu& menu, int row, int column) {
    const NodeId node = nodeAt(row);
    const ValueAddress* whole = addressOf(column);
    connect(&exploration_, &Exploration::modelChanged, &menu, &QMenu::close);
    if (whole != nullptr && node != ExploredTree::start) {
        std::vector<ValueAddress> values{*whole};
        if (exploration_.tree().previousState(node) != nullptr) {
            const Value before = followedValue_.valueAt(exploration_.tree()[node].parent, *whole);
            for (const explore::Change& change :
                 explore::changesBetween(whole->text, before, followedValue_.valueAt(node, *whole), 6))
                if (change.path != whole->text && change.kind == explore::Change::Kind::Replaced)
                    values.push_back({whole->root, whole->isWatch, change.keys, change.path});
        }
        for (const ValueAddress& value : values)
            menu.addAction("Go to the next change of " + plainLabel(qt(value.text).left(60)), this,
                           [this, node, value] {
                               exploration_.goTo(node);
                               followedValue_.follow(value);
                               followedValue_.goToChange(1);
                           });
        menu.addAction("Hide this column", this, [this, root = whole->root] {
            hidden_.insert(root);
            refresh();
        });
    }
    fillColumnMenu(*menu.addMenu("Columns"));
}

} // namespace tlastep
