// A table of Lines with rows of one height, which stays quick with 100,000 of them. The panes that show a row for each
// step give it callbacks, and only the cells that are on screen are ever built.
#pragma once

#include "ui/rows/line_model.h"

#include <QTableView>

#include <functional>

namespace tlastep {

class LineTable : public QTableView {
public:
    explicit LineTable(const QString& name, QWidget* parent = nullptr);

    LineModel& cells() const { return *cells_; }

    /// Paints beneath a cell's text, and returns how many pixels the text is indented.
    std::function<int(QPainter&, const QRect&, int row, int column)> decorate;
    /// A click, or the keyboard has moved to another row.
    std::function<void(int row)> chosen;
    /// Likewise for a column.
    std::function<void(int column)> columnChosen;
    /// Sees a click first, and returns whether it has dealt with it.
    std::function<bool(int row, int column)> interceptClick;
    /// Marks the keyboard's cell within the selected row.
    bool showsCurrentCell = false;
    /// Symbols stay as they are typed, whatever the option says.
    bool keepsSpelling = false;
    std::function<void(QMenu&, int row, int column)> fillMenu;

    /// Keeps the first so many columns in sight while the others scroll sideways.
    void freezeColumns(int count);
    void setShape(int rows, const QStringList& headers);
    /// Selects a row and scrolls to it without calling `chosen`; -1 for none.
    void setCurrentRow(int row);
    void setEmptyText(const QString& text);
    /// With the header, and room for a scroll bar or a row more.
    int heightOfRows() const;

protected:
    void changeEvent(QEvent* event) override;
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    class Painter;
    class Frozen;

    LineModel* cells_;
    Frozen* frozen_ = nullptr;
    QString emptyText_;
};

} // namespace tlastep
