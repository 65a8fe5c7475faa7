#include "ui/panes/trace/path_pane.h"

#include "ui/widgets/line_painting.h"
#include "ui/widgets/line_table.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/path_values.h"

#include <QHeaderView>
#include <QPainter>
#include <QResizeEvent>

namespace tlastep {

PathPane::PathPane(const QString& name, Exploration& exploration, PathValues& pathValues)
    : Pane(name), exploration_(exploration), pathValues_(pathValues), rows_(exploration.tree()),
      table_(new LineTable(name)) {
    table_->cells().cell = [this](int row, int column) { return cell(row, column); };
    table_->decorate = [this](QPainter& painter, const QRect& rect, int row, int column) {
        painter.fillRect(rect.right(), rect.top(), 1, rect.height(), tintOf(Tone::Muted, 0.2));
        if (column == 0)
            decorate(painter, rect, row);
        return column == 0 ? 8 : 0;
    };
    table_->chosen = [this](int row) {
        const NodeId node = nodeAt(row);
        exploration_.goTo(node != ExploredTree::start ? node : exploration_.tree()[rows_.loopEnd()].loop->to);
    };
    addContent(table_);
    connect(&exploration, &Exploration::wasReset, this, [this] { setSteps({}, {}); });
    connect(&exploration, &Exploration::lineChanged, this, &PathPane::refresh);
    connect(&pathValues, &PathValues::changed, this, &PathPane::refresh);
    connect(&exploration, &Exploration::nodeChanged, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&exploration, &Exploration::moved, this, &PathPane::showCurrent);
}

void PathPane::refresh() {
    if (isWatched()) {
        rebuild();
    } else {
        pathValues_.want(this, {});
        setSteps({}, {});
    }
}

void PathPane::setSteps(std::vector<NodeId> steps, QStringList headers) {
    rows_.setSteps(std::move(steps), exploration_.line());
    headers.prepend(QObject::tr("State"));
    table_->horizontalHeader()->setVisible(rows_.count() > 0);
    table_->setShape(rows_.count(), headers);
    if (std::exchange(headers_, headers) != headers)
        widths_.assign(static_cast<std::size_t>(headers.size()), 0);
    measureColumns();
    fitColumns();
    showCurrent();
    contentChanged();
}

int PathPane::contentHeight() const {
    return table_->heightOfRows();
}

void PathPane::measureColumns() {
    // A sample will do, and for a path that has only been stepped along, its end. Widths only grow, so they keep still.
    const int rows = table_->model()->rowCount();
    const bool stepped = widths_.front() > 0 && std::abs(rows - measuredRows_) <= 1;
    const int samples = std::min(rows, stepped ? 2 : 48);
    const int stride = stepped || rows == 0 ? 1 : rows / samples;
    measuredRows_ = rows;
    for (int column = 0; column < headers_.size(); ++column) {
        int& width = widths_[static_cast<std::size_t>(column)];
        width = std::max(width, static_cast<int>(headers_[column].size()));
        for (int sample = 0; sample < samples; ++sample)
            width = std::max(width, static_cast<int>(plainText(cell(rows - 1 - sample * stride, column)).size()));
    }
}

void PathPane::fitColumns() {
    constexpr int widestCaption = 64;
    constexpr int narrowestCut = 22;
    const auto pixels = [&](std::size_t column, int cut) {
        const int characters = std::min(widths_[column], column == 1 ? std::max(cut, widestCaption) : cut);
        return widthOfColumns(characters) + (column == 0 ? 18 : 10);
    };
    const auto total = [&](int cut) {
        int sum = 0;
        for (std::size_t column = 0; column < widths_.size(); ++column)
            sum += pixels(column, cut);
        return sum;
    };
    // The long values give way, so that every column is in sight if that can be done.
    int cut = 80;
    while (cut > narrowestCut && total(cut) > width() - 20)
        --cut;
    for (std::size_t column = 0; column < widths_.size(); ++column)
        table_->setColumnWidth(static_cast<int>(column), pixels(column, cut));
}

void PathPane::resizeEvent(QResizeEvent* event) {
    Pane::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
    showCurrent();
}

void PathPane::showCurrent() {
    const NodeId current = exploration_.current();
    const int row = rows_.rowOf(current);
    if (row >= 0 && current == rows_.loopEnd())
        table_->setCurrentRow(row + 1);
    table_->setCurrentRow(row);
}

Line PathPane::cell(int row, int column) const {
    return rows_.cell(row, column, [this](NodeId node, int stepColumn) { return stepCell(node, stepColumn); });
}

ReadingAt PathPane::readings() const {
    return [this](const std::string& expression, NodeId node) { return pathValues_.at(expression, node); };
}

void PathPane::decorate(QPainter& painter, const QRect& rect, int row) const {
    if (rows_.loopEnd() == ExploredTree::start)
        return;
    const NodeId node = nodeAt(row);
    const NodeId first = exploration_.tree()[rows_.loopEnd()].loop->to;
    if (node != ExploredTree::start && node < first)
        return;
    const int top = node == first ? rect.center().y() : rect.top();
    const int bottom = node == ExploredTree::start ? rect.center().y() + 2 : rect.bottom() + 1;
    painter.fillRect(rect.left() + 3, top, 2, bottom - top, colourOf(Tone::Accent));
    if (node == first || node == ExploredTree::start)
        painter.fillRect(rect.left() + 3, rect.center().y(), 8, 2, colourOf(Tone::Accent));
}

} // namespace tlastep
