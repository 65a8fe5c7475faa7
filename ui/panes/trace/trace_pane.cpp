#include "ui/panes/trace/trace_pane.h"

#include "core/explore/diff.h"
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

} // namespace

TracePane::TracePane(Exploration& exploration, const Observations& observations, PathValues& pathValues,
                     FollowedValue& followedValue)
    : PathPane(QT_TRANSLATE_NOOP("QObject", "Trace"), exploration, pathValues), observations_(observations),
      followedValue_(followedValue),
      filter_(textField(QObject::tr("Filter the trace"), QObject::tr("Filter: an action, or x > 2"))),
      nextChange_(iconButton("down", QObject::tr("Next change"), [this] { followedValue_.goToChange(1); })),
      previousChange_(iconButton("up", QObject::tr("Previous change"), [this] { followedValue_.goToChange(-1); })) {
    table_->showsCurrentCell = true;
    table_->freezeColumns(firstValueColumn);
    table_->cells().cellToolTip = [this](int row, int column) { return toolTip(row, column); };
    table_->fillMenu = [this](QMenu& menu, int row, int column) { fillCellMenu(menu, row, column); };
    table_->columnChosen = [this](int column) {
        if (const ValueAddress* address = addressOf(column))
            followedValue_.follow(*address);
    };
    nextChange_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    filter_->setFixedWidth(200);
    addTool(previousChange_);
    addTool(nextChange_);
    addTool(menuButton("columns", QObject::tr("Columns"), [this](QMenu& menu) { fillColumnMenu(menu); }));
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
    nextChange_->setText(followed ? QObject::tr("Next change of %1").arg(plainLabel(qt(followed->text).left(30)))
                                  : QObject::tr("Next change"));
    for (QToolButton* button : {nextChange_, previousChange_})
        button->setEnabled(followed.has_value());
    nextChange_->setToolTip(QObject::tr("Of the value that was last clicked, here or in the State pane"));
}

std::vector<ValueAddress> TracePane::allColumns() const {
    return traceColumns(exploration_.tree().vocabulary()->variables, observations_.expressions());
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
    QStringList headers{QObject::tr("Action")};
    for (const ValueAddress& column : columns_) {
        headers += qt(column.text).simplified();
        if (column.isWatch)
            wanted.push_back(column.root);
    }
    pathValues_.want(this, wanted);

    FilteredPath path = filterPath(exploration_.tree(), exploration_.line(), filter, predicate, readings());
    setStatus(path.status.text, path.status.tone);
    table_->setEmptyText(path.emptyText);
    setSteps(std::move(path.steps), headers);
}

const ValueAddress* TracePane::addressOf(int column) const {
    return column < firstValueColumn ? nullptr : &columns_[static_cast<std::size_t>(column - firstValueColumn)];
}

TracedValue TracePane::valueAt(NodeId node, const ValueAddress& address) const {
    const ExploredTree& tree = exploration_.tree();
    const Value now = followedValue_.valueAt(node, address);
    const Reading* reading = address.isWatch ? pathValues_.at(address.root, node) : nullptr;
    return {.before = tree.previousState(node) != nullptr ? followedValue_.valueAt(tree[node].parent, address) : now,
            .now = now,
            .error = reading != nullptr && !reading->value ? std::optional(reading->error) : std::nullopt,
            .isWatch = address.isWatch,
            .isInitial = tree[node].level == 1};
}

Line TracePane::stepCell(NodeId node, int column) const {
    const ValueAddress* address = addressOf(column);
    if (address == nullptr)
        return actionCell(exploration_.tree()[node]);
    return tracedCell(valueAt(node, *address), widestIn(column), columnsIn(table_->columnWidth(column)));
}

QString TracePane::toolTip(int row, int column) const {
    const NodeId node = nodeAt(row);
    const ValueAddress* address = addressOf(column);
    if (node == ExploredTree::start)
        return {};
    return address == nullptr ? plainText(actionCell(exploration_.tree()[node]))
                              : tracedToolTip(valueAt(node, *address), *address);
}

void TracePane::fillMenu(QMenu& menu) {
    menu.addAction(QObject::tr("&Filter"), filter_, qOverload<>(&QWidget::setFocus));
    fillColumnMenu(*menu.addMenu(QObject::tr("&Columns")));
}

void TracePane::fillColumnMenu(QMenu& menu) {
    menu.addAction(QObject::tr("Show all"), this, [this] {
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
            menu.addAction(QObject::tr("Go to the next change of %1").arg(plainLabel(qt(value.text).left(60))), this,
                           [this, node, value] {
                               exploration_.goTo(node);
                               followedValue_.follow(value);
                               followedValue_.goToChange(1);
                           });
        menu.addAction(QObject::tr("Hide this column"), this, [this, root = whole->root] {
            hidden_.insert(root);
            refresh();
        });
    }
    fillColumnMenu(*menu.addMenu(QObject::tr("Columns")));
}

} // namespace tlastep
