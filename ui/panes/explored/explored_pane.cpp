#include "ui/panes/explored/explored_pane.h"

#include "ui/rows/value_text.h"
#include "ui/widgets/line_painting.h"
#include "ui/widgets/line_table.h"
#include "ui/widgets/prompt.h"
#include "ui/workbench/exploration.h"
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
constexpr int seenColumn = 1;

int indentInPixels(const explore::TreeRow& row) {
    return 3 + variationIndent * static_cast<int>(std::min(row.indent, deepestIndent));
}

bool isRemarkable(const explore::ExploredNode& node) {
    return node.lost || node.loop || node.improvised || !node.note.empty() || node.marks != explore::Marks();
}

} // namespace

ExploredPane::ExploredPane(const UiRequests& requests, Exploration& exploration)
    : Pane("Explored"), exploration_(exploration), table_(new LineTable("Explored")) {
    table_->cell = [this](int row, int column) { return cell(row, column); };
    table_->cellToolTip = [this](int row, int column) { return toolTip(row, column); };
    table_->decorate = [this](QPainter& painter, const QRect& rect, int row, int column) {
        return column == 0 ? decorate(painter, rect, row) : 0;
    };
    table_->chosen = [this](int row) { choose(row); };
    table_->interceptClick = [this](int row, int column) {
        const NodeId same = exploration_.tree()[entryAt(row).row.node].sameAs;
        const bool jumps = column == seenColumn && entryAt(row).remark == 0 && same != ExploredTree::start;
        exploration_.goTo(jumps ? same : entryAt(row).row.node);
        return true;
    };
    table_->fillMenu = [this](QMenu& menu, int row, int /*column*/) { fillNodeMenu(menu, entryAt(row).row.node); };
    table_->setEmptyText("Every step that you take is kept here. Click one to go back to it and try another way.");
    table_->setShape(0, {"Step", "Same state as"});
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
    connect(&requests, &UiRequests::askForNote, this, [this] { editNote(exploration_.current()); });
    rebuild();
}

void ExploredPane::rebuild() {
    const ExploredTree& tree = exploration_.tree();
    const std::vector<explore::TreeRow> rows = tree.rows();
    entries_.clear();
    rowOfNode_.assign(tree.size(), -1);
    std::uint32_t deepestSeen = 0;
    for (NodeId id = 1; id < tree.size(); ++id)
        deepestSeen = std::max(deepestSeen, tree[tree[id].sameAs].level);
    const int seenWidth =
        deepestSeen == 0 ? 1 : widthOfColumns(static_cast<int>(QString::number(deepestSeen).size()) + 2) + 9;
    remarkWidth_ = width() - seenWidth - table_->verticalScrollBar()->sizeHint().width() - 10;
    for (const explore::TreeRow& row : rows) {
        const explore::ExploredNode& node = tree[row.node];
        rowOfNode_[row.node] = static_cast<int>(entries_.size());
        entries_.push_back({row});

        for (std::uint32_t remark = 1,
                           count = isRemarkable(node) ? static_cast<std::uint32_t>(remarksOn(row).size()) : 0;
             remark <= count; ++remark)
            entries_.push_back({row, remark});
    }
    table_->setShape(static_cast<int>(entries_.size()), {"Step", "Same state as"});
    table_->setColumnWidth(seenColumn, seenWidth);
    // An initial state is no step.
    std::array<std::size_t, 2> steps{};
    for (const explore::TreeRow& row : rows)
        steps.at(tree[row.node].lost ? 1 : 0) += tree[row.node].level > 1 ? 1 : 0;
    setStatus(rows.empty() ? ""
                           : counted(steps[0], "step") + (steps[1] == 0 ? "" : QString(", %1 gone").arg(steps[1])));
    showCurrent();
}

void ExploredPane::showCurrent() {
    const int row = rowOfNode_[exploration_.current()];
    int last = row;
    while (row >= 0 && last + 1 < std::ssize(entries_) && entryAt(last + 1).remark > 0)
        ++last;
    if (last != row)
        table_->setCurrentRow(last);
    table_->setCurrentRow(row);
    table_->viewport()->update();
}

void ExploredPane::choose(int row) {
    // Going down past a step's own remarks means the step after them.
    while (entryAt(row).row.node == exploration_.current() && entryAt(row).remark > 0 && row + 1 < std::ssize(entries_))
        ++row;
    exploration_.goTo(entryAt(row).row.node);
}

std::vector<Line> ExploredPane::remarksOn(const explore::TreeRow& row) const {
    const explore::ExploredNode& node = exploration_.tree()[row.node];
    const int columns = columnsIn(remarkWidth_ - indentInPixels(row)) - 1;
    std::vector<Line> lines;
    const auto add = [&](const QString& text, Tone tone) {
        for (Line& line : wrapLine({{text, tone}}, std::max(columns, 12), 4)) {
            line.insert(line.begin(), {" "});
            lines.push_back(std::move(line));
        }
    };
    if (node.lost && !node.lost->empty())
        add("⊘ " + qt(*node.lost), Tone::Warning);
    if (node.improvised)
        add("from the console, and no step of the spec", Tone::Muted);
    if (!node.marks.violated.empty())
        add("✗ violates " + qt(node.marks.violated), Tone::Bad);
    if (node.marks.error)
        add("✗ evaluation error", Tone::Bad);
    if (node.marks.outsideConstraint)
        add("⊘ outside constraint", Tone::Warning);
    if (node.marks.deadlock) {
        const bool wrong = exploration_.model() == nullptr || exploration_.model()->checksDeadlock();
        add(wrong ? "■ deadlock" : "■ the end", wrong ? Tone::Bad : Tone::Muted);
    }
    if (node.loop && !node.lost)
        add(loopText(exploration_.tree(), row.node), node.loop->exists ? Tone::Accent : Tone::Muted);
    if (!node.note.empty())
        add("✎ " + qt(node.note), Tone::Accent);
    return lines;
}

Line ExploredPane::cell(int row, int column) const {
    const Entry& entry = entryAt(row);
    const explore::ExploredNode& node = exploration_.tree()[entry.row.node];
    if (column == seenColumn) {
        if (entry.remark > 0 || node.sameAs == ExploredTree::start)
            return {};
        return {{QString("= %1").arg(exploration_.tree()[node.sameAs].level), Tone::Accent}};
    }
    if (entry.remark > 0) {
        const std::vector<Line> remarks = remarksOn(entry.row);
        return entry.remark <= remarks.size() ? remarks[entry.remark - 1] : Line();
    }
    const bool current = entry.row.node == exploration_.current();
    const bool compared = exploration_.isComparing() && entry.row.node == exploration_.baseline();
    return {{QString::number(node.level) + ' ', Tone::Muted},
            {.text = stepLabel(node),
             .tone = node.lost ? Tone::Muted : Tone::Plain,
             .bold = current,
             .struck = node.lost.has_value()},
            {current    ? " ◀"
             : compared ? " ⇄"
                        : "",
             Tone::Accent}};
}

QString ExploredPane::toolTip(int row, int column) const {
    const ExploredTree& tree = exploration_.tree();
    const explore::ExploredNode& node = tree[entryAt(row).row.node];
    if (column == seenColumn && node.sameAs != ExploredTree::start)
        return QString("%1 as state %2, %3. Click to go there.")
            .arg(exploration_.model() != nullptr ? "The same" : "As far as the trace shows, the same",
                 QString::number(tree[node.sameAs].level), stepLabel(tree[node.sameAs]));
    QStringList lines{stepLabel(node) + (node.lost ? " " + qt(*node.lost) : "")};
    if (const State* before = tree.previousState(entryAt(row).row.node))
        for (const explore::Change& change :
             explore::changesBetween(node.snapshot.vocabulary->variables, *before, node.snapshot.state, 12))
            lines += qt(explore::changeText(change));
    if (!node.note.empty())
        lines += "✎ " + qt(node.note);
    return lines.join('\n');
}

int ExploredPane::decorate(QPainter& painter, const QRect& rect, int row) const {
    const Entry& entry = entryAt(row);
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
    menu.addAction(exploration_.tree()[id].note.empty() ? "Add a &note…" : "Edit the &note…", this,
                   [this, id] { editNote(id); })
        ->setEnabled(isStep);
    menu.addAction(id == exploration_.current() ? "&Compare other states with this"
                                                : "&Compare the current state with this",
                   this, [this, id] { exploration_.compareWith(id); })
        ->setEnabled(isStep);
    if (exploration_.isComparing())
        menu.addAction("&Stop comparing", this, [this] { exploration_.compareWith(ExploredTree::start); });
    menu.addAction("Go to the &first visit of this state", this, [this, same] { exploration_.goTo(same); })
        ->setEnabled(same != ExploredTree::start);
    menu.addSeparator();
    menu.addAction("&Prune from here\tDel", this, [this, id] { exploration_.prune(id); })->setEnabled(isStep);
    menu.addAction("&Undo pruning", &exploration_, &Exploration::undoPrune)->setEnabled(exploration_.canUndoPrune());
    connect(&exploration_, &Exploration::wasReset, &menu, &QMenu::close, Qt::UniqueConnection);
}

void ExploredPane::editNote(NodeId id) {
    const explore::ExploredNode& node = exploration_.tree()[id];
    if (id == ExploredTree::start)
        return;
    const auto guard = std::make_shared<QObject>();
    const auto stale = std::make_shared<bool>(false);
    connect(&exploration_, &Exploration::wasReset, guard.get(), [stale] { *stale = true; });
    ask(this,
        {.title = "Note",
         .question = QString("A note on state %1, %2:").arg(QString::number(node.level), stepLabel(node)),
         .text = qt(node.note)},
        [this, id, guard, stale](const QString& note) {
            if (!*stale)
                exploration_.setNote(id, note.toStdString());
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
