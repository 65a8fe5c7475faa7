#include "tests/rows/shown.h"

#include "ui/rows/line_model.h"

#include <QAbstractItemModelTester>

namespace tlastep::test {
namespace {

QStringList linesBelow(const QAbstractItemModel& model, const QModelIndex& parent, int depth) {
    QStringList lines;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(parent); ++column)
            cells += model.index(row, column, parent).data().toString();
        lines += cells.join(" | ").simplified();
        if (depth > 0)
            for (const QString& line : linesBelow(model, model.index(row, 0, parent), depth - 1))
                lines += "> " + line;
    }
    return lines;
}

} // namespace

QString shownRows(Rows rows, int depth) {
    RowModel model;
    const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    model.setRows(std::move(rows));
    return linesBelow(model, {}, depth).join('\n');
}

QString shownCells(int rows, int columns, std::function<Line(int, int)> cell) {
    LineModel model;
    const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
    model.cell = std::move(cell);
    model.setShape(rows, QStringList(columns, "Column"));
    return linesBelow(model, {}, 0).join('\n');
}

} // namespace tlastep::test
