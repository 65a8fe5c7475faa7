// A table of Lines that holds only its shape. A cell is built when somebody asks for it.
#pragma once

#include "ui/rows/line.h"

#include <QAbstractTableModel>
#include <functional>

namespace tlastep {

class LineModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    std::function<Line(int row, int column)> cell;
    /// The cell's text if unset.
    std::function<QString(int row, int column)> cellToolTip;

    /// Call it once `cell` answers for the new shape. It is never asked about what is on its way out.
    void setShape(int rows, const QStringList& headers);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(headers_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    int rows_ = 0;
    /// Fewer than `rows_` while listeners are being told that rows will go.
    int answerableRows_ = 0;
    QStringList headers_;
};

} // namespace tlastep
