#include "ui/trace/path_pane.h"

#include "ui/common/line_table.h"
#include "ui/common/text.h"
#include "ui/common/value_text.h"
#include "ui/controller/controller.h"

#include <QHeaderView>
#include <QPainter>

namespace tlastep {

PathPane::PathPane(const QString& name, Controller& controller)
    : Pane(name), controller_(controller), table_(new LineTable(name)) {
    table_->cell = [this](int row, int column) { return cell(row, column); };
    table_->decorate = [this](QPainter& painter, const QRect& rect, int row, int column) {
        painter.fillRect(rect.right(), rect.top(), 1, rect.height(), tintOf(Tone::Muted, 0.2));
        if (column == 0)
            decorate(painter, rect, row);
        return column == 0 ? 8 : 0;
    };
    table_->chosen = [this](int row) {
        const NodeId node = nodeAt(row);
        controller_.exploration.goTo(node != ExploredTree::start ? node
                                                                 : controller_.exploration.tree()[loopEnd_].loop->to);
    };
    addContent(table_);
    connect(&controller.exploration, &Exploration::wasReset, this, [this] { setSteps({}, {}); });
    connect(&controller.exploration, &Exploration::lineChanged, this, &PathPane::refresh);
    connect(&controller.series, &Series::changed, this, &PathPane::refresh);
    connect(&controller.exploration, &Exploration::nodeChanged, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&controller.exploration, &Exploration::moved, this, &PathPane::showCurrent);
    // A path that is already there can gain a loop.
    connect(&controller.searches, &Searches::changed, this, &PathPane::refresh);
}

void PathPane::refresh() {
    if (isWatched()) {
        rebuild();
    } else {
        controller_.series.want(this, {});
        setSteps({}, {});
    }
}

void PathPane::setSteps(std::vector<NodeId> steps, QStringList headers) {
    steps_ = std::move(steps);
    const bool loops = !steps_.empty() && controller_.exploration.tree()[steps_.back()].loop;
    loopEnd_ = loops ? steps_.back() : ExploredTree::start;
    headers.prepend("Step");
    table_->horizontalHeader()->setVisible(!steps_.empty());
    table_->setShape(static_cast<int>(steps_.size()) + (loops ? 1 : 0), headers);
    if (std::exchange(headers_, headers) != headers)
        for (int column = 0; column < headers.size(); ++column)
            table_->setColumnWidth(column, 0);
    fitColumns();
    showCurrent();
}

void PathPane::fitColumns() {
    constexpr int sampledRows = 6;
    constexpr qsizetype widestColumn = 46;
    const int rows = table_->model()->rowCount();
    for (int column = 0; column < headers_.size() && rows > 0; ++column) {
        // Columns only grow, so that they keep still while one steps.
        qsizetype width = headers_[column].size();
        for (int sample = 0; sample < std::min(rows, 2 * sampledRows); ++sample)
            width = std::max(
                width, plainText(cell(sample < sampledRows ? sample : rows + sampledRows - 1 - sample, column)).size());
        const int wanted = static_cast<int>(std::min(width, widestColumn)) * characterWidth() + (column == 0 ? 20 : 12);
        if (wanted > table_->columnWidth(column))
            table_->setColumnWidth(column, wanted);
    }
}

void PathPane::showCurrent() {
    // Ids grow along a path.
    const NodeId current = controller_.exploration.current();
    const auto found = std::lower_bound(steps_.begin(), steps_.end(), current);
    const int row = found != steps_.end() && *found == current ? static_cast<int>(found - steps_.begin()) : -1;
    if (row >= 0 && current == loopEnd_)
        table_->setCurrentRow(row + 1);
    table_->setCurrentRow(row);
}

NodeId PathPane::nodeAt(int row) const {
    return row < std::ssize(steps_) ? steps_[static_cast<std::size_t>(row)] : ExploredTree::start;
}

Line PathPane::cell(int row, int column) const {
    const NodeId node = nodeAt(row);
    if (node == ExploredTree::start)
        return column == 1 ? Line{{loopText(controller_.exploration.tree(), loopEnd_), Tone::Accent}} : Line();
    return column == 0 ? Line{{QString::number(controller_.exploration.tree()[node].level), Tone::Muted}}
                       : stepCell(node, column);
}

Line PathPane::actionCell(NodeId node) const {
    const ExploredNode& step = controller_.exploration.tree()[node];
    Line line{
        {.text = stepLabel(step), .tone = step.lost ? Tone::Muted : Tone::Plain, .struck = step.lost.has_value()}};
    if (!step.marks.violated.empty())
        line.push_back({" ✗ " + qt(step.marks.violated), Tone::Bad});
    if (!step.note.empty())
        line.push_back({" ✎ " + qt(step.note), Tone::Accent});
    return line;
}

void PathPane::decorate(QPainter& painter, const QRect& rect, int row) const {
    if (loopEnd_ == ExploredTree::start)
        return;
    const NodeId node = nodeAt(row);
    const NodeId first = controller_.exploration.tree()[loopEnd_].loop->to;
    if (node != ExploredTree::start && node < first)
        return;
    const int top = node == first ? rect.center().y() : rect.top();
    const int bottom = node == ExploredTree::start ? rect.center().y() + 2 : rect.bottom() + 1;
    painter.fillRect(rect.left() + 3, top, 2, bottom - top, colourOf(Tone::Accent));
    if (node == first || node == ExploredTree::start)
        painter.fillRect(rect.left() + 3, rect.center().y(), 8, 2, colourOf(Tone::Accent));
}

} // namespace tlastep
