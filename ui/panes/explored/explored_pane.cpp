#include "ui/panes/explored/explored_pane.h"

#include "ui/widgets/line_painting.h"
#include "ui/widgets/line_table.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/tree_verdicts.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace tlastep {
namespace {

constexpr int variationIndent = 14;
constexpr std::uint32_t deepestIndent = 6;

int indentInPixels(const explore::TreeRow& row) {
    return 3 + variationIndent * static_cast<int>(std::min(row.indent, deepestIndent));
}

} // namespace

ExploredPane::ExploredPane(UiRequests& requests, const Project& project, Exploration& exploration,
                           const TreeVerdicts& verdicts)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Explored")), requests_(requests), project_(project), exploration_(exploration),
      verdicts_(verdicts), rows_(exploration.tree()), table_(new LineTable("Explored")) {
    // Its rows choose their symbols before they are wrapped.
    table_->keepsSpelling = true;
    table_->cells().cell = [this](int row, int column) {
        return rows_.cell(row, column, exploration_.current(),
                          exploration_.isComparing() ? exploration_.baseline() : ExploredTree::start);
    };
    table_->cells().cellToolTip = [this](int row, int column) { return rows_.toolTip(row, column); };
    table_->decorate = [this](QPainter& painter, const QRect& rect, int row, int column) {
        return column == 0 ? decorate(painter, rect, row) : 0;
    };
    table_->chosen = [this](int row) { choose(row); };
    table_->interceptClick = [this](int row, int column) {
        const NodeId same = exploration_.tree()[rows_.entryAt(row).row.node].sameAs;
        const bool jumps =
            column == ExploredRows::seenColumn && rows_.entryAt(row).remark == 0 && same != ExploredTree::start;
        exploration_.goTo(jumps ? same : rows_.entryAt(row).row.node);
        return true;
    };
    table_->fillMenu = [this](QMenu& menu, int row, int /*column*/) {
        fillNodeMenu(menu, rows_.entryAt(row).row.node);
    };
    table_->setEmptyText(
        QObject::tr("Every step that you take is kept here. Click one to go back to it and try another way."));
    table_->setShape(0, {QObject::tr("Step"), QObject::tr("Same state as")});
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setMinimumSectionSize(1);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->installEventFilter(this);
    addContent(table_);

    connect(&exploration, &Exploration::treeChanged, this, &ExploredPane::rebuild);
    connect(&exploration, &Exploration::nodeChanged, this, &ExploredPane::rebuild);
    connect(&exploration, &Exploration::moved, this, &ExploredPane::showCurrent);
    connect(&verdicts, &TreeVerdicts::changed, this, &ExploredPane::rebuild);
    connect(&requests, &UiRequests::askForExpectation, this,
            [this] { editExpectation(exploration_.current(), exploration_.node().tests.expect.size()); });
    connect(&requests, &UiRequests::askForNote, this, [this] { editNote(exploration_.current()); });
    rebuild();
}

void ExploredPane::rebuild() {
    const int seenCharacters = seenColumnWidth(exploration_.tree());
    const int seenWidth = seenCharacters == 0 ? 1 : widthOfColumns(seenCharacters) + 9;
    const int room = width() - seenWidth - table_->verticalScrollBar()->sizeHint().width() - 10;
    const Model* model = exploration_.model();
    rows_.rebuild({.columns = [room](const explore::TreeRow& row) { return columnsIn(room - indentInPixels(row)) - 1; },
                   .hasModel = model != nullptr,
                   .deadlockIsError = model == nullptr || model->checksDeadlock(),
                   .verdicts = verdicts_.all()});
    table_->setShape(rows_.count(), {QObject::tr("Step"), QObject::tr("Same state as")});
    table_->setColumnWidth(ExploredRows::seenColumn, seenWidth);
    setStatus(rows_.status());
    showCurrent();
}

void ExploredPane::showCurrent() {
    const int row = rows_.rowOf(exploration_.current());
    const int last = rows_.lastRemarkAfter(row);
    if (last != row)
        table_->setCurrentRow(last);
    table_->setCurrentRow(row);
    table_->viewport()->update();
}

void ExploredPane::choose(int row) {
    // Going down past a step's own remarks means the step after them.
    while (rows_.entryAt(row).row.node == exploration_.current() && rows_.entryAt(row).remark > 0 &&
           row + 1 < rows_.count())
        ++row;
    exploration_.goTo(rows_.entryAt(row).row.node);
}

int ExploredPane::decorate(QPainter& painter, const QRect& rect, int row) const {
    const ExploredRows::Entry& entry = rows_.entryAt(row);
    const int indent = indentInPixels(entry.row);
    for (int guide = indent - variationIndent + 5; guide > 0; guide -= variationIndent)
        painter.fillRect(rect.left() + guide, rect.top(), 1, rect.height(), tintOf(Tone::Muted, 0.6));
    if (entry.row.startsVariation && entry.remark == 0)
        painter.fillRect(rect.left() + indent - variationIndent + 5, rect.center().y(), 8, 1, tintOf(Tone::Muted, 0.6));
    // The path is a bar at the edge: thick up to the current step, and thin where Forward would go.
    if (exploration_.isOnLine(entry.row.node)) {
        const bool taken = exploration_.tree()[entry.row.node].level <= exploration_.node().level;
        painter.fillRect(rect.left(), rect.top(), taken ? 4 : 1, rect.height(), colourOf(Tone::Accent));
    }
    return indent;
}

void ExploredPane::fillMenu(QMenu& menu) {
    fillNodeMenu(menu, exploration_.current());
}

void ExploredPane::fillNodeMenu(QMenu& menu, NodeId id) {
    const NodeId same = exploration_.tree()[id].sameAs;
    const bool isStep = id != ExploredTree::start;
    menu.addAction(exploration_.tree()[id].note.empty() ? QObject::tr("Add a &note…") : QObject::tr("Edit the &note…"),
                   this, [this, id] { editNote(id); })
        ->setEnabled(isStep);
    if (isStep && exploration_.model() != nullptr)
        addTestEntries(menu, id);
    menu.addSeparator();
    menu.addAction(id == exploration_.current() ? QObject::tr("&Compare other states with this")
                                                : QObject::tr("&Compare the current state with this"),
                   this, [this, id] { exploration_.compareWith(id); })
        ->setEnabled(isStep);
    menu.addAction(QObject::tr("Compare this &branch with the current path"), this,
                   [this, id] { Q_EMIT requests_.comparePaths(id); })
        ->setEnabled(isStep && !exploration_.isOnLine(id));
    if (exploration_.isComparing())
        menu.addAction(QObject::tr("&Stop comparing"), this, [this] { exploration_.compareWith(ExploredTree::start); });
    menu.addAction(QObject::tr("Go to the &first visit of this state"), this, [this, same] { exploration_.goTo(same); })
        ->setEnabled(same != ExploredTree::start);
    menu.addSeparator();
    menu.addAction(QObject::tr("&Prune from here\tDel"), this, [this, id] { exploration_.prune(id); })
        ->setEnabled(isStep);
    menu.addAction(QObject::tr("&Undo pruning"), &exploration_, &Exploration::undoPrune)
        ->setEnabled(exploration_.canUndoPrune());
    connect(&exploration_, &Exploration::wasReset, &menu, &QMenu::close, Qt::UniqueConnection);
}

void ExploredPane::addTestEntries(QMenu& menu, NodeId id) {
    const explore::StepTests& tests = exploration_.tree()[id].tests;
    menu.addAction(QObject::tr("&Expect…"), this, [this, id, end = tests.expect.size()] { editExpectation(id, end); });
    for (std::size_t index = 0; index < tests.expect.size(); ++index) {
        const QString shown = fontMetrics().elidedText(qt(tests.expect[index]), Qt::ElideRight, 300);
        menu.addAction(QObject::tr("Change or remove %1").arg(plainLabel(shown)), this,
                       [this, id, index] { editExpectation(id, index); });
    }
    QAction* forbid = menu.addAction(QObject::tr("This &must not be possible"), this, [this, id](bool isOn) {
        const explore::ExploredNode& node = exploration_.tree()[id];
        exploration_.setTests(id, isOn ? check::forbidding(node, *exploration_.model())
                                       : explore::StepTests{.expect = node.tests.expect, .forbidden = false});
    });
    forbid->setCheckable(true);
    forbid->setChecked(tests.isForbidden());
}

void ExploredPane::askAboutStep(const Prompt& prompt, const std::function<void(const QString&)>& accepted) {
    const auto guard = std::make_shared<QObject>();
    const auto stale = std::make_shared<bool>(false);
    connect(&exploration_, &Exploration::wasReset, guard.get(), [stale] { *stale = true; });
    ask(this, prompt, [accepted, guard, stale](const QString& answer) {
        if (!*stale)
            accepted(answer);
    });
}

void ExploredPane::editNote(NodeId id) {
    const explore::ExploredNode& node = exploration_.tree()[id];
    if (id == ExploredTree::start)
        return;
    askAboutStep({.title = QObject::tr("Note"),
                  .question = QObject::tr("A note on state %1, %2:").arg(QString::number(node.level), stepLabel(node)),
                  .text = qt(node.note)},
                 [this, id](const QString& note) { exploration_.setNote(id, note.toStdString()); });
}

void ExploredPane::editExpectation(NodeId id, std::size_t index) {
    const explore::ExploredNode& node = exploration_.tree()[id];
    if (id == ExploredTree::start)
        return;
    const bool isNew = index >= node.tests.expect.size();
    askAboutStep(
        {.title = QObject::tr("Expect"),
         .question =
             (isNew ? QObject::tr("In state %1, after %2, this is to hold however the spec changes:")
                    : QObject::tr(
                          "In state %1, after %2, this is to hold however the spec changes (clear it to remove it):"))
                 .arg(QString::number(node.level), stepLabel(node)),
         .text = isNew ? "" : qt(node.tests.expect[index]),
         .names = [this] { return project_.names(); }},
        [this, id, index](const QString& predicate) {
            explore::StepTests tests = exploration_.tree()[id].tests;
            tests.expect.resize(std::max(tests.expect.size(), index + 1));
            tests.expect[index] = predicate.toStdString();
            std::erase(tests.expect, "");
            exploration_.setTests(id, std::move(tests));
        });
}

void ExploredPane::resizeEvent(QResizeEvent* event) {
    Pane::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        rebuild();
    else
        showCurrent();
}

bool ExploredPane::eventFilter(QObject* watched, QEvent* event) {
    // Its rows are wrapped for the size of the type.
    if (event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &ExploredPane::rebuild, Qt::QueuedConnection);
    switch (event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0) {
    case Qt::Key_Delete:
        exploration_.prune(exploration_.current());
        return true;
    case Qt::Key_Left:
        exploration_.back();
        return true;
    case Qt::Key_Right:
        exploration_.forward();
        return true;
    default:
        return Pane::eventFilter(watched, event);
    }
}

} // namespace tlastep
