// Rows and cells as text, read through the item models that the window uses, under QAbstractItemModelTester.
#pragma once

#include "ui/rows/row_model.h"

#include <QStringList>

namespace tlastep::test {

/// A line for each row, with runs of blanks made one. The rows in the first `depth` levels below follow, after `> `.
QString shownRows(Rows rows, int depth = 0);
/// A line for each row, with ` | ` between the cells.
QString shownCells(int rows, int columns, std::function<Line(int row, int column)> cell);

} // namespace tlastep::test
