#include "ui/widgets/line_table.h"

#include "ui/rows/print_symbols.h"
#include "ui/widgets/line_painting.h"
#include "ui/widgets/row_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace tlastep {

class LineTable::Painter : public QStyledItemDelegate {
public:
    explicit Painter(LineTable* table) : QStyledItemDelegate(table), table_(table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected)) {
            const bool cursor = index == table_->currentIndex() && table_->showsCurrentCell;
            painter->fillRect(option.rect, tintOf(Tone::Accent, cursor ? 0.26 : 0.16));
        }
        const int indent = table_->decorate ? table_->decorate(*painter, option.rect, index.row(), index.column()) : 0;
        const Line cell = table_->cells_->cell(index.row(), index.column());
        paintLine(*painter, option.rect.adjusted(5 + indent, 0, -2, 0),
                  table_->keepsSpelling ? cell : withChosenSymbols(cell));
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {widthOfColumns(static_cast<int>(index.data().toString().size())) + 10, textLineHeight()};
    }

private:
    LineTable* table_;
};

/// A copy of the first columns, laid over the table once they have scrolled away.
class LineTable::Frozen : public QWidget {
public:
    Frozen(LineTable* table, int columns) : QWidget(table), table_(table), columns_(columns) { hide(); }

    void place() {
        const QHeaderView& header = *table_->horizontalHeader();
        setGeometry(0, 0, std::max(header.sectionPosition(columns_), 0), table_->viewport()->geometry().bottom() + 1);
        setVisible(header.offset() > 0);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const QHeaderView& header = *table_->horizontalHeader();
        painter.fillRect(rect(), palette().base());
        for (int column = 0; column < columns_; ++column) {
            QStyleOptionViewItem cell;
            for (int row = table_->rowAt(0);
                 row >= 0 && row < table_->model()->rowCount() && table_->rowViewportPosition(row) < height(); ++row) {
                cell.rect = {header.sectionPosition(column), header.height() + table_->rowViewportPosition(row),
                             header.sectionSize(column), table_->rowHeight(row)};
                cell.state.setFlag(QStyle::State_Selected, table_->selectionModel()->isRowSelected(row));
                table_->itemDelegate()->paint(&painter, cell, table_->model()->index(row, column));
            }
            QStyleOptionHeader title;
            title.initFrom(&header);
            title.rect = {header.sectionPosition(column), 0, header.sectionSize(column), header.height()};
            title.text = table_->model()->headerData(column, Qt::Horizontal).toString();
            title.textAlignment = header.defaultAlignment();
            painter.save();
            painter.setFont(font());
            style()->drawControl(QStyle::CE_Header, &title, &painter, &header);
            painter.restore();
        }
        painter.fillRect(width() - 1, 0, 1, height(), colourOf(Tone::Muted));
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (const int row = table_->rowAt(event->pos().y() - table_->viewport()->y()); row >= 0)
            table_->chosen(row);
    }

private:
    LineTable* table_;
    int columns_;
};

LineTable::LineTable(const QString& name, QWidget* parent) : QTableView(parent), cells_(new LineModel(this)) {
    setObjectName(name);
    setAccessibleName(QObject::tr(qPrintable(name)));
    setModel(cells_);
    setItemDelegate(new Painter(this));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(textLineHeight() + 4);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setStretchLastSection(true);
}

void LineTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() != QEvent::FontChange)
        return;
    const int before = verticalHeader()->defaultSectionSize() - 4;
    verticalHeader()->setDefaultSectionSize(textLineHeight() + 4);
    for (int column = 0; column + 1 < model()->columnCount(); ++column)
        setColumnWidth(column, columnWidth(column) * textLineHeight() / before);
}

void LineTable::freezeColumns(int count) {
    frozen_ = new Frozen(this, count);
}

void LineTable::updateGeometries() {
    QTableView::updateGeometries();
    if (frozen_ != nullptr)
        frozen_->place();
}

void LineTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (frozen_ != nullptr)
        frozen_->place();
}

void LineTable::setShape(int rows, const QStringList& headers) {
    cells_->setShape(rows, headers);
    viewport()->update();
}

void LineTable::setCurrentRow(int row) {
    const QModelIndex index = model()->index(row, std::max(currentIndex().column(), 0));
    if (!index.isValid()) {
        selectionModel()->clear();
        return;
    }
    // New rows must count in the scroll range before one of them can be scrolled to.
    updateGeometries();
    setAutoScroll(false);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
    const int sideways = horizontalScrollBar()->value();
    scrollTo(index);
    horizontalScrollBar()->setValue(sideways);
}

void LineTable::setEmptyText(const QString& text) {
    emptyText_ = text;
    setAccessibleDescription(text);
    viewport()->update();
}

int LineTable::heightOfRows() const {
    return horizontalHeader()->sizeHint().height() + (model()->rowCount() + 1) * verticalHeader()->defaultSectionSize();
}

void LineTable::paintEvent(QPaintEvent* event) {
    if (model()->rowCount() == 0)
        paintEmptyText(viewport(), emptyText_);
    else
        QTableView::paintEvent(event);
}

void LineTable::keyPressEvent(QKeyEvent* event) {
    // Searching by what is typed would build every row.
    if (!event->text().isEmpty() && event->text().front().isPrint())
        return;
    const int before = currentIndex().row();
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        setCurrentRow(event->key() == Qt::Key_Home ? 0 : model()->rowCount() - 1);
    else
        QTableView::keyPressEvent(event);
    if (columnChosen && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right))
        columnChosen(currentIndex().column());
    if (currentIndex().isValid() && (currentIndex().row() != before || event->key() == Qt::Key_Return))
        chosen(currentIndex().row());
}

void LineTable::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || event->button() != Qt::LeftButton ||
        (interceptClick && interceptClick(index.row(), index.column())))
        return;
    setAutoScroll(false);
    setCurrentIndex(index);
    setAutoScroll(true);
    if (columnChosen)
        columnChosen(index.column());
    chosen(index.row());
}

void LineTable::mouseMoveEvent(QMouseEvent* /*event*/) {
    // Dragging would move the selection away from the current state.
}

void LineTable::contextMenuEvent(QContextMenuEvent* event) {
    const QModelIndex index = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex();
    if (!index.isValid() || !fillMenu)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, index.row(), index.column());
    menu->popup(event->globalPos());
}

} // namespace tlastep
