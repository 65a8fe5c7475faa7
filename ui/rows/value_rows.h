// A value as a tree of rows, opened lazily, with each change marked at its leaf. A closed row that has changed lists
// its changes, so nothing has to be opened to see what a step did.
#pragma once

#include "ui/rows/row_model.h"
#include "ui/workbench/queries/observations.h"

namespace tlastep {

/// What all the rows of one state share.
struct ValueRowStyle {
    /// Keeps the values alive.
    std::shared_ptr<const void> owner;
    int columns = 60;
    bool changedOnly = false;
    QString filter;
    std::function<void(const ValueAddress&)> select;
    std::function<void(QMenu&, const ValueAddress&)> fillMenu;
    /// For a row of a table, which has a value for each process.
    std::function<void(QMenu&, const std::vector<ValueAddress>&)> fillTableMenu;
};

using SharedValueStyle = std::shared_ptr<const ValueRowStyle>;

struct ShownValue {
    /// Empty for an element of a set.
    QString name;
    ValueAddress address;
    /// Equal to `now` where there is nothing to compare with. One of the two may be no value.
    Value before;
    Value now;
    int nameWidth = 0;
};

/// Whether the filters let it through.
bool isShown(const ShownValue& value, const ValueRowStyle& style);
Row valueRow(const ShownValue& value, const SharedValueStyle& style);

} // namespace tlastep
