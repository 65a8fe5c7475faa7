#include "ui/panes/compare/compare_pane.h"

#include "ui/widgets/line_table.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/ui_requests.h"

#include <QHeaderView>
#include <QMenu>
#include <QPainter>

namespace tlastep {

ComparePane::ComparePane(UiRequests& requests, Exploration& exploration)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Compare")), exploration_(exploration), cells_(exploration.tree()),
      table_(new LineTable("Compare")) {
    table_->cells().cell = [this](int row, int column) { return cells_.cell(row, column); };
    table_->columnChosen = [this](int column) {
        if (column == ComparisonCells::leftColumn || column == ComparisonCells::rightColumn)
            column_ = column;
    };
    table_->chosen = [this](int row) {
        if (const NodeId node = cells_.nodeAt(row, column_); node != ExploredTree::start)
            exploration_.goTo(node);
    };
    table_->decorate = [this](QPainter& painter, const QRect& rect, int row, int column) {
        const bool isStep = column == ComparisonCells::leftColumn || column == ComparisonCells::rightColumn;
        painter.fillRect(rect.right(), rect.top(), 1, rect.height(), tintOf(Tone::Muted, 0.2));
        if (isStep && cells_.nodeAt(row, column) == exploration_.current() &&
            exploration_.current() != ExploredTree::start)
            painter.fillRect(rect.left(), rect.top(), 4, rect.height(), colourOf(Tone::Accent));
        return isStep ? 4 : 0;
    };
    table_->setEmptyText(QObject::tr("Two paths show here side by side, from where they fork. Go back and take another "
                                     "step, or right-click a step of another branch under Explored."));
    addContent(table_);
    connect(&requests, &UiRequests::comparePaths, this, [this, &requests](NodeId other) {
        compareWith(other);
        Q_EMIT requests.showPane("Compare");
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        table_->setShape(0, {});
        left_ = right_ = ExploredTree::start;
        cells_.setEnds(left_, right_);
    });
    connect(&exploration, &Exploration::treeChanged, this, &ComparePane::refresh);
    connect(&exploration, &Exploration::lineChanged, this, &ComparePane::refresh);
    connect(&exploration, &Exploration::moved, this, &ComparePane::showCurrent);
    connect(&exploration, &Exploration::nodeChanged, table_->viewport(), qOverload<>(&QWidget::update));
}

void ComparePane::fillMenu(QMenu& menu) {
    const NodeId branch = nearestBranch(exploration_.tree(), exploration_.line());
    menu.addAction(QObject::tr("&Compare the current path with its nearest branch"), this,
                   [this, branch] { compareWith(branch); })
        ->setEnabled(branch != ExploredTree::start);
}

void ComparePane::compareWith(NodeId other) {
    const bool isPair = other != ExploredTree::start && !exploration_.line().empty();
    left_ = isPair ? exploration_.line().back() : ExploredTree::start;
    right_ = isPair ? exploration_.tree().lineThrough(other).back() : ExploredTree::start;
    refresh();
}

void ComparePane::refresh() {
    const ExploredTree& tree = exploration_.tree();
    if (!isWatched())
        return table_->setShape(0, {});
    const bool hasPair = left_ != ExploredTree::start && !tree[left_].hidden && !tree[right_].hidden;
    if (hasPair) {
        for (NodeId* end : {&left_, &right_})
            *end = tree.lineThrough(*end).back();
    } else if (const NodeId branch = nearestBranch(tree, exploration_.line()); branch != left_) {
        return compareWith(branch);
    }
    table_->setShape(0, {});
    cells_.setEnds(left_, right_);
    table_->setShape(cells_.count(), {QObject::tr("State"), QObject::tr("One path"), QObject::tr("The other"),
                                      QObject::tr("How their states differ")});
    contentChanged();
    table_->horizontalHeader()->setVisible(cells_.count() > 0);
    for (const auto& [column, pixels] : {std::pair(0, 56),
                                         {ComparisonCells::leftColumn, width() * 32 / 100},
                                         {ComparisonCells::rightColumn, width() * 32 / 100}})
        table_->setColumnWidth(column, pixels);
    setStatus(cells_.summary());
    showCurrent();
}

void ComparePane::resizeEvent(QResizeEvent* event) {
    Pane::resizeEvent(event);
    refresh();
}

void ComparePane::showCurrent() {
    if (!isWatched() || cells_.count() == 0)
        return;
    const int row = static_cast<int>(exploration_.node().level) -
                    static_cast<int>(exploration_.tree()[cells_.nodeAt(0, column_)].level);
    const auto isAt = [&](int column) { return row >= 0 && cells_.nodeAt(row, column) == exploration_.current(); };
    table_->setCurrentRow(isAt(ComparisonCells::leftColumn) || isAt(ComparisonCells::rightColumn) ? row : -1);
    table_->viewport()->update();
}

int ComparePane::contentHeight() const {
    return table_->heightOfRows();
}

} // namespace tlastep
