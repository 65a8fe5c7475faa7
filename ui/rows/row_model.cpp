#include "ui/rows/row_model.h"

#include "ui/workbench/text.h"

namespace tlastep {

Row textRow(QString key, Line line, std::function<void()> activate) {
    return {.key = std::move(key), .line = [line = std::move(line)] { return line; }, .activate = std::move(activate)};
}

void RowModel::setRows(Rows rows) {
    beginResetModel();
    fill(root_, std::move(rows));
    endResetModel();
}

void RowModel::fill(Node& node, Rows rows) {
    node.filled = true;
    node.children.clear();
    node.children.reserve(rows.size());
    for (Row& row : rows) {
        QString path = node.path + '\n' + row.key;
        node.children.push_back({std::move(row), std::move(path), &node, static_cast<int>(node.children.size())});
    }
}

RowModel::Node& RowModel::nodeAt(const QModelIndex& index) const {
    return index.isValid() ? *static_cast<Node*>(index.internalPointer()) : root_;
}

const Line& RowModel::line(const QModelIndex& index, bool open) const {
    Node& node = nodeAt(index);
    open = open && node.row.lineWhenOpen;
    std::optional<Line>& line = open ? node.openLine : node.closedLine;
    if (!line)
        line = open ? node.row.lineWhenOpen() : node.row.line();
    return *line;
}

QModelIndex RowModel::index(int row, int column, const QModelIndex& parent) const {
    if (row < 0 || row >= rowCount(parent) || column != 0)
        return {};
    return createIndex(row, 0, &nodeAt(parent).children[static_cast<std::size_t>(row)]);
}

QModelIndex RowModel::parent(const QModelIndex& index) const {
    const Node* parent = nodeAt(index).parent;
    return parent == nullptr || parent == &root_ ? QModelIndex() : createIndex(parent->position, 0, parent);
}

int RowModel::rowCount(const QModelIndex& parent) const {
    Node& node = nodeAt(parent);
    if (!node.filled && node.row.children)
        fill(node, node.row.children());
    return static_cast<int>(node.children.size());
}

bool RowModel::hasChildren(const QModelIndex& parent) const {
    return parent.isValid() ? static_cast<bool>(row(parent).children) : !root_.children.empty();
}

Qt::ItemFlags RowModel::flags(const QModelIndex& index) const {
    return row(index).isGap ? Qt::NoItemFlags : QAbstractItemModel::flags(index);
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole || role == Qt::AccessibleTextRole)
        return plainText(line(index, false));
    if (role == Qt::ToolTipRole && row(index).toolTip)
        return plainToolTip(row(index).toolTip());
    return {};
}

} // namespace tlastep
