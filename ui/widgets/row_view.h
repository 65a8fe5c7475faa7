// Shows Rows, wrapped to the pane's width. When the rows are replaced, what was open stays open and what was at the top
// stays there. With no rows it shows a sentence on what to do next.
#pragma once

#include "ui/rows/row_model.h"

#include <QTreeView>

namespace tlastep {

class RowView : public QTreeView {
public:
    explicit RowView(const QString& name, QWidget* parent = nullptr);

    void setRows(Rows rows);
    void setEmptyText(const QString& text);
    /// Forgets what was opened and closed, and the scroll position.
    void forget();
    /// Leaves the keyboard and the scroll position where they are, if Enter has something to do there. Otherwise it
    /// moves them to the first row where it has.
    void stayOnChoice();
    /// With room for a line more, and no more than about `most`.
    int heightOfRows(int most) const;
    std::function<void()> heightChanged = [] {};
    /// How many characters fit on a line of a top-level row.
    int columns() const { return columnsFor({}); }
    std::function<void()> columnsChanged = [] {};
    /// About how many lines are in sight.
    int lines() const;
    /// Adds the entries of the keyboard's row.
    void fillMenu(QMenu& menu) const;

    /// Called when no row is previewed any more.
    std::function<void()> previewEnded;
    /// For rows that keep their own places: new ones leave the scroll position as it is, to the pixel.
    bool holdsStill = false;

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    class Delegate;

    std::vector<Line> linesOf(const QModelIndex& index) const;
    int columnsFor(const QModelIndex& index) const;
    int leftEdge(const QModelIndex& index) const;
    void restore(const QModelIndex& parent, const QString& top, const QString& current, QModelIndex& topFound);
    /// By a click or Enter.
    void choose(const QModelIndex& index);
    void run(const QModelIndex& index, std::function<void()> Row::*callback);
    void startPreview(const QModelIndex& index);
    void copyCurrent() const;
    int heightOf(const QModelIndex& index) const;
    void noticeColumns();

    RowModel model_;
    QString emptyText_;
    QHash<QString, bool> open_;
    QPersistentModelIndex hovered_;
    QPoint pressedAt_;
    bool previewing_ = false;
    /// The keyboard's row is shown as selected only to somebody who is using the keyboard.
    bool byKeyboard_ = false;
    int measuredColumns_ = 0;
    bool restoring_ = false;
};

/// Paints a sentence in the middle of an empty view.
void paintEmptyText(QWidget* viewport, const QString& text);

} // namespace tlastep
