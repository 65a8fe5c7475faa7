#include "ui/widgets/row_view.h"

#include "ui/rows/print_symbols.h"
#include "ui/widgets/line_painting.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace tlastep {
namespace {

constexpr int rowPadding = 2;
constexpr int sideMargin = 6;

} // namespace

/// Only measures: drawRow paints the whole row.
class RowView::Delegate : public QAbstractItemDelegate {
public:
    explicit Delegate(RowView* view) : QAbstractItemDelegate(view), view_(view) {}

    void paint(QPainter* /*painter*/, const QStyleOptionViewItem& /*option*/,
               const QModelIndex& /*index*/) const override {}
    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {1, view_->heightOf(index)};
    }

private:
    RowView* view_;
};

RowView::RowView(const QString& name, QWidget* parent) : QTreeView(parent) {
    setObjectName(name);
    setAccessibleName(QObject::tr(qPrintable(name)));
    setModel(&model_);
    setItemDelegate(new Delegate(this));
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(zoomed(14));
    setMouseTracking(true);
    setExpandsOnDoubleClick(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A row may be higher than the pane.
    setVerticalScrollMode(ScrollPerPixel);
    setEditTriggers(NoEditTriggers);

    const auto remember = [this](const QModelIndex& index, bool open) {
        if (restoring_)
            return;
        open_[model_.path(index)] = open;
        QModelIndex unused;
        restoring_ = true;
        if (open)
            restore(index, {}, {}, unused);
        restoring_ = false;
        scheduleDelayedItemsLayout();
        heightChanged();
    };
    connect(this, &QTreeView::expanded, this, [remember](const QModelIndex& index) { remember(index, true); });
    connect(this, &QTreeView::collapsed, this, [remember](const QModelIndex& index) { remember(index, false); });
    connect(this, &QTreeView::clicked, this, &RowView::choose);
}

void RowView::choose(const QModelIndex& index) {
    const QPersistentModelIndex chosen(index);
    run(chosen, &Row::select);
    if (chosen.isValid() && !model_.row(chosen).activate && !model_.row(chosen).select)
        setExpanded(chosen, !isExpanded(chosen));
    run(chosen, &Row::activate);
}

void RowView::setRows(Rows rows) {
    const int scrolled = verticalScrollBar()->value();
    const QString top = scrolled > 0 && !holdsStill ? model_.path(indexAt({sideMargin, 0})) : QString();
    const int hiddenOfTop = -visualRect(indexAt({sideMargin, 0})).top();
    const QString current = model_.path(currentIndex());
    const bool wasSelected = selectionModel()->hasSelection();
    previewing_ = false;
    // Room to spare at the foot, or a list that gets shorter would slide down.
    if (holdsStill && scrolled > 0 && !rows.empty())
        rows.push_back({.key = "(foot)",
                        .line = [] { return Line(); },
                        .fixedLines = viewport()->height() / textLineHeight() + 1,
                        .isGap = true});
    model_.setRows(std::move(rows));

    QModelIndex topFound;
    restoring_ = true;
    scheduleDelayedItemsLayout();
    restore({}, top, current, topFound);
    if (!wasSelected)
        clearSelection();
    restoring_ = false;
    executeDelayedItemsLayout();
    if (topFound.isValid())
        scrollTo(topFound, PositionAtTop);
    verticalScrollBar()->setValue(topFound.isValid() ? verticalScrollBar()->value() + hiddenOfTop : scrolled);
    heightChanged();
}

int RowView::heightOf(const QModelIndex& index) const {
    const int fixed = model_.row(index).fixedLines;
    return (fixed > 0 ? fixed : static_cast<int>(linesOf(index).size())) * textLineHeight() + 2 * rowPadding;
}

int RowView::lines() const {
    return height() / (textLineHeight() + rowPadding);
}

int RowView::heightOfRows(int most) const {
    int height = 0;
    for (QModelIndex index = model_.index(0, 0); index.isValid() && height < most; index = indexBelow(index))
        height += heightOf(index);
    return std::max(height, 2 * textLineHeight()) + textLineHeight();
}

void RowView::restore(const QModelIndex& parent, const QString& top, const QString& current, QModelIndex& topFound) {
    for (int position = 0, count = model_.rowCount(parent); position < count; ++position) {
        const QModelIndex index = model_.index(position, 0, parent);
        const QString& path = model_.path(index);
        if (path == top)
            topFound = index;
        if (path == current) {
            setAutoScroll(false);
            selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
            setAutoScroll(true);
            scheduleDelayedItemsLayout();
        }
        if (model_.row(index).children && open_.value(path, model_.row(index).openAtFirst)) {
            expand(index);
            restore(index, top, current, topFound);
        }
    }
}

void RowView::setEmptyText(const QString& text) {
    emptyText_ = text;
    setAccessibleDescription(text);
    viewport()->update();
}

void RowView::forget() {
    open_.clear();
    verticalScrollBar()->setValue(0);
}

void RowView::stayOnChoice() {
    const auto isChoice = [this](const QModelIndex& index) { return index.isValid() && model_.row(index).activate; };
    QModelIndex choice = currentIndex();
    for (QModelIndex index = model_.index(0, 0); index.isValid() && !isChoice(choice); index = indexBelow(index))
        choice = index;
    choice = isChoice(choice) ? choice : model_.index(0, 0);
    setAutoScroll(false);
    // Not selected, since the other panes would be taken to be about it.
    selectionModel()->setCurrentIndex(choice, QItemSelectionModel::Clear);
    setAutoScroll(true);
    bool showsChoice = false;
    for (QModelIndex index = indexAt({sideMargin, 0});
         index.isValid() && visualRect(index).top() < viewport()->height() && !showsChoice; index = indexBelow(index))
        showsChoice = isChoice(index);
    // With no choice to scroll to, the list stays.
    if (isChoice(choice) ? !showsChoice || byKeyboard_ : !holdsStill)
        scrollTo(choice);
}

int RowView::leftEdge(const QModelIndex& index) const {
    int depth = rootIsDecorated() ? 1 : 0;
    for (QModelIndex above = index.parent(); above.isValid(); above = above.parent())
        ++depth;
    return depth == 0 ? sideMargin : depth * indentation() + 2;
}

int RowView::columnsFor(const QModelIndex& index) const {
    // Room for the scroll bar is always left, or its coming and going would wrap the rows anew without end.
    return columnsIn(width() - verticalScrollBar()->sizeHint().width() - leftEdge(index) - 2);
}

std::vector<Line> RowView::linesOf(const QModelIndex& index) const {
    const Line& line = model_.line(index, isExpanded(index));
    return wrapLine(withChosenSymbols(line), columnsFor(index), model_.row(index).maxLines);
}

void RowView::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QRect row(0, option.rect.top(), viewport()->width(), option.rect.height());
    if (selectionModel()->isSelected(index))
        painter->fillRect(row, hasFocus() ? tintOf(Tone::Accent, 0.16) : tintOf(Tone::Muted, 0.1));
    else if (index == hovered_ && !model_.row(index).isGap)
        painter->fillRect(row, tintOf(Tone::Accent, 0.07));
    if (hasFocus() && byKeyboard_ && index == currentIndex()) {
        painter->setPen(colourOf(Tone::Accent));
        painter->drawRect(row.adjusted(0, 0, -1, -1));
    }

    QRect text(leftEdge(index), row.top() + rowPadding, row.width() - leftEdge(index), textLineHeight());
    if (model_.hasChildren(index) && (rootIsDecorated() || index.parent().isValid()))
        paintLine(*painter, text.translated(2 - indentation(), 0), {{isExpanded(index) ? "▾" : "▸", Tone::Muted}});
    for (const Line& line : linesOf(index)) {
        paintLine(*painter, text, line);
        text.translate(0, textLineHeight());
    }
}

void RowView::paintEvent(QPaintEvent* event) {
    if (model_.rowCount() == 0)
        paintEmptyText(viewport(), emptyText_);
    else
        QTreeView::paintEvent(event);
}

void RowView::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        scheduleDelayedItemsLayout();
    noticeColumns();
}

void RowView::noticeColumns() {
    if (const int now = columns(); std::exchange(measuredColumns_, now) != now)
        columnsChanged();
}

void RowView::run(const QModelIndex& index, std::function<void()> Row::*callback) {
    // A copy, because the callback may replace the rows.
    if (const std::function<void()> call = index.isValid() ? model_.row(index).*callback : nullptr)
        call();
}

void RowView::startPreview(const QModelIndex& index) {
    const bool was = std::exchange(previewing_, index.isValid() && model_.row(index).preview);
    if (previewing_)
        run(index, &Row::preview);
    else if (was && previewEnded)
        previewEnded();
}

void RowView::keyPressEvent(QKeyEvent* event) {
    byKeyboard_ = true;
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space) {
        choose(currentIndex());
    } else if (event->matches(QKeySequence::Copy)) {
        copyCurrent();
    } else if (event->key() == Qt::Key_Escape && previewing_) {
        startPreview({});
    } else {
        const QPersistentModelIndex before(currentIndex());
        QTreeView::keyPressEvent(event);
        if (currentIndex() != before) {
            startPreview(currentIndex());
            run(currentIndex(), &Row::select);
        }
    }
}

void RowView::mouseMoveEvent(QMouseEvent* event) {
    // A hand that has just clicked wants to see where it arrived, not a preview of the row that is now beneath it.
    if ((event->pos() - pressedAt_).manhattanLength() < QApplication::startDragDistance())
        return;
    pressedAt_ = {-100, -100};
    const QModelIndex index = indexAt(event->pos());
    if (index == hovered_)
        return;
    hovered_ = index;
    viewport()->setCursor(index.isValid() && model_.row(index).activate ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
    startPreview(index);
}

void RowView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->pos();
    byKeyboard_ = false;
    QTreeView::mousePressEvent(event);
}

void RowView::mouseDoubleClickEvent(QMouseEvent* event) {
    // Quick clicks are steps in quick succession.
    QMouseEvent press(QEvent::MouseButtonPress, event->position(), event->globalPosition(), event->button(),
                      event->buttons(), event->modifiers());
    mousePressEvent(&press);
}

void RowView::fillMenu(QMenu& menu) const {
    if (!currentIndex().isValid())
        return;
    const Row& row = model_.row(currentIndex());
    if (row.fillMenu)
        row.fillMenu(menu);
    menu.addAction(row.copyText ? QObject::tr("&Copy as TLA+") : QObject::tr("&Copy"), this, [this] { copyCurrent(); });
}

void RowView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu);
    // Its entries are about rows that a step would replace.
    connect(&model_, &RowModel::modelAboutToBeReset, menu, &QMenu::close);
    startPreview({});
    if (menu->isEmpty())
        menu->deleteLater();
    else
        menu->popup(event->globalPos());
}

void RowView::copyCurrent() const {
    if (!currentIndex().isValid())
        return;
    const Row& row = model_.row(currentIndex());
    QApplication::clipboard()->setText(row.copyText ? row.copyText() : currentIndex().data().toString().trimmed());
}

void RowView::focusInEvent(QFocusEvent* event) {
    QTreeView::focusInEvent(event);
    byKeyboard_ = byKeyboard_ || event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason ||
                  event->reason() == Qt::ShortcutFocusReason;
}

void RowView::focusOutEvent(QFocusEvent* event) {
    QTreeView::focusOutEvent(event);
    startPreview({});
}

bool RowView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        setIndentation(zoomed(14));
        noticeColumns();
    }
    if (event->type() == QEvent::Leave) {
        hovered_ = QModelIndex();
        viewport()->update();
        startPreview({});
    }
    return QTreeView::viewportEvent(event);
}

void paintEmptyText(QWidget* viewport, const QString& text) {
    QPainter painter(viewport);
    painter.setFont(QApplication::font());
    painter.setPen(colourOf(Tone::Muted));
    painter.drawText(viewport->rect().adjusted(18, 4, -18, -4), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace tlastep
