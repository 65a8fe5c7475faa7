#include "ui/rows/line_model.h"

#include "ui/workbench/text.h"

namespace tlastep {

void LineModel::setShape(int rows, const QStringList& headers) {
    if (headers != headers_) {
        answerableRows_ = 0;
        beginResetModel();
        rows_ = answerableRows_ = rows;
        headers_ = headers;
        endResetModel();
    } else if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = answerableRows_ = rows;
        endInsertRows();
    } else if (rows < rows_) {
        answerableRows_ = rows;
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
}

QVariant LineModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= answerableRows_)
        return {};
    if (role == Qt::DisplayRole || role == Qt::AccessibleTextRole)
        return plainText(cell(index.row(), index.column()));
    if (role == Qt::ToolTipRole)
        return plainToolTip(cellToolTip ? cellToolTip(index.row(), index.column()) : index.data().toString());
    return {};
}

QVariant LineModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headers_.value(section) : QVariant();
}

} // namespace tlastep
