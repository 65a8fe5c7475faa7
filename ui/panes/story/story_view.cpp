#include "ui/panes/story/story_view.h"

#include "ui/panes/story/figure_painting.h"
#include "ui/rows/print_symbols.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace tlastep {

StoryView::StoryView() {
    setObjectName("Story");
    setAccessibleName(QObject::tr("Story"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    // Its coming and going would move the lifelines.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setBackgroundRole(QPalette::Base);
    viewport()->setAutoFillBackground(true);
}

void StoryView::setSequence(std::shared_ptr<const render::Sequence> sequence) {
    layout_.reset();
    dragged_.reset();
    sequence_ = std::move(sequence);
    layOut();
}

void StoryView::setEmptyText(const QString& text) {
    emptyText_ = text;
    if (!sequence_)
        setAccessibleDescription(text);
    viewport()->update();
}

void StoryView::setBearings(std::vector<story::Bearing> bearings) {
    bearings_ = std::move(bearings);
    viewport()->update();
}

int StoryView::wholeHeight() const {
    return layout_ ? static_cast<int>(layout_->headerHeight() + layout_->height() + layout_->rowHeight()) : 0;
}

int StoryView::bodyHeight() const {
    return viewport()->height() - static_cast<int>(layout_->headerHeight());
}

void StoryView::layOut() {
    constexpr int fewestRoomyLines = 20;
    viewport()->update();
    if (!sequence_)
        return;
    const render::SequenceMetrics compact = figureMetrics(viewport()->width(), false);
    layout_.emplace(*sequence_, figureMetrics(viewport()->width(), height() >= fewestRoomyLines * compact.lineHeight));
    verticalScrollBar()->setRange(0, std::max(static_cast<int>(layout_->height()) - bodyHeight(), 0));
    verticalScrollBar()->setPageStep(bodyHeight());
    verticalScrollBar()->setSingleStep(static_cast<int>(layout_->rowHeight()));
    horizontalScrollBar()->setRange(0, std::max(static_cast<int>(layout_->width()) - viewport()->width(), 0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(static_cast<int>(layout_->rowHeight()));
}

void StoryView::select(std::optional<std::size_t> step) {
    selected_ = step;
    viewport()->update();
    const std::size_t row = step && layout_ ? sequence_->rowFrom(*step) : 0;
    if (!step || !layout_ || row >= sequence_->rows().size())
        return;
    setAccessibleDescription(qt(sequence_->descriptionOf(sequence_->rows()[row])));
    const double top = static_cast<double>(row) * layout_->rowHeight();
    const double bottom =
        *step + 1 == sequence_->story().path.stateCount ? layout_->height() : top + layout_->rowHeight();
    const int lowest = static_cast<int>(std::ceil(bottom)) - bodyHeight();
    verticalScrollBar()->setValue(std::min(std::max(verticalScrollBar()->value(), lowest), static_cast<int>(top)));
}

QPoint StoryView::pointAt(int row, std::size_t lifeline) const {
    const double y = row < 0
                         ? layout_->headerHeight() / 2
                         : layout_->headerHeight() + (row + 0.5) * layout_->rowHeight() - verticalScrollBar()->value();
    return QPointF(layout_->xOf(lifeline) - horizontalScrollBar()->value(), y).toPoint();
}

std::optional<std::size_t> StoryView::rowAt(QPoint point) const {
    if (!layout_ || point.y() < layout_->headerHeight())
        return {};
    const auto row = static_cast<std::size_t>((point.y() - layout_->headerHeight() + verticalScrollBar()->value()) /
                                              layout_->rowHeight());
    return row < sequence_->rows().size() ? std::optional(row) : std::nullopt;
}

std::optional<std::size_t> StoryView::lifelineAt(QPoint point) const {
    return layout_ ? layout_->lifelineAt(point.x() + horizontalScrollBar()->value()) : std::nullopt;
}

void StoryView::paintEvent(QPaintEvent* /*event*/) {
    if (!layout_)
        return paintEmptyText(viewport(), emptyText_);
    const int top = verticalScrollBar()->value();
    QPainter painter(viewport());
    painter.translate(-horizontalScrollBar()->value(), layout_->headerHeight() - top);
    std::vector<render::Figure> figures = layout_->figures(top, top + bodyHeight(), {selected_, bearings_});
    if (showsPrintSymbols())
        for (render::Figure& figure : figures)
            figure.text = withChosenSymbols(qt(figure.text)).toStdString();
    paintFigures(painter, figures);
    painter.translate(0, top - layout_->headerHeight());
    paintFigures(painter, layout_->header());
}

void StoryView::resizeEvent(QResizeEvent* event) {
    QAbstractScrollArea::resizeEvent(event);
    layOut();
    select(selected_);
}

void StoryView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !layout_)
        return;
    if (const std::optional<std::size_t> row = rowAt(event->pos()))
        chosen(sequence_->rows()[*row].step);
    else if (event->pos().y() < layout_->headerHeight() && (dragged_ = lifelineAt(event->pos())))
        viewport()->setCursor(Qt::ClosedHandCursor);
}

void StoryView::mouseReleaseEvent(QMouseEvent* event) {
    viewport()->unsetCursor();
    const std::optional<std::size_t> from = std::exchange(dragged_, std::nullopt);
    if (const std::optional<std::size_t> to = lifelineAt(event->pos()); from && to && from != to)
        moved(*from, *to);
}

void StoryView::keyPressEvent(QKeyEvent* event) {
    const std::size_t states = layout_ ? sequence_->rowFrom(sequence_->story().path.stateCount) : 0;
    const auto page = layout_ ? static_cast<std::ptrdiff_t>(bodyHeight() / layout_->rowHeight()) : 0;
    const auto all = static_cast<std::ptrdiff_t>(states);
    const std::map<int, std::ptrdiff_t> distances{{Qt::Key_Up, -1},        {Qt::Key_Down, 1},
                                                  {Qt::Key_PageUp, -page}, {Qt::Key_PageDown, page},
                                                  {Qt::Key_Home, -all},    {Qt::Key_End, all}};
    const auto distance = distances.find(event->key());
    if (states == 0 || distance == distances.end())
        return QAbstractScrollArea::keyPressEvent(event);
    // From a step that is hidden, the next row is one down already.
    const std::size_t row = distance->second > 0 ? sequence_->rowFrom(selected_.value_or(0) + 1) - 1
                                                 : sequence_->rowFrom(selected_.value_or(0));
    chosen(sequence_
               ->rows()[static_cast<std::size_t>(
                   std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(row) + distance->second, 0, all - 1))]
               .step);
}

void StoryView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, event->reason() == QContextMenuEvent::Mouse ? lifelineAt(event->pos()) : std::nullopt);
    menu->popup(event->globalPos());
}

bool StoryView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !layout_)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<std::size_t> row = rowAt(help->pos());
    const std::optional<std::size_t> lifeline =
        help->pos().y() < layout_->headerHeight() ? lifelineAt(help->pos()) : std::nullopt;
    const QString tip =
        row ? qt(sequence_->descriptionOf(sequence_->rows()[*row]))
        : lifeline
            ? QObject::tr("%1\nDrag to reorder; right-click to hide.").arg(qt(sequence_->lifelines()[*lifeline].name))
            : "";
    QToolTip::showText(help->globalPos(), tip.isEmpty() ? "" : plainToolTip(tip), viewport());
    return true;
}

} // namespace tlastep
