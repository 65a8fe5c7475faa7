// A tree of rows that are described by callbacks, so that a row costs nothing until it is seen and its children nothing
// until it is opened. The panes that list things only build Rows; RowView shows them.
#pragma once

#include "ui/rows/line.h"

#include <QAbstractItemModel>

#include <functional>
#include <memory>
#include <optional>

class QMenu;

namespace tlastep {

struct Row;
using Rows = std::vector<Row>;

struct Row {
    /// Tells the row from its siblings, and stays the same when the rows are built again.
    QString key;
    std::function<Line()> line;
    /// Unset for a leaf.
    std::function<Rows()> children;
    bool openAtFirst = false;
    /// What the row says while it is open, if that differs.
    std::function<Line()> lineWhenOpen;
    int maxLines = 3;
    /// For an error, a warning or a hint, which is never cut off.
    static constexpr int allLines = 10'000;
    std::function<QString()> toolTip;
    /// On a click or Enter.
    std::function<void()> activate;
    /// When it is clicked or the keyboard moves to it.
    std::function<void()> select;
    /// While the pointer or the keyboard rests on it.
    std::function<void()> preview;
    std::function<void(QMenu&)> fillMenu;
    /// For Copy; the row's text if unset.
    std::function<QString()> copyText;
    /// For a Seating: the action or process whose rows may take each other's seats.
    QString slot;
    /// Its height whatever it says, unless 0.
    int fixedLines = 0;
    /// It only holds a place, and the keyboard passes over it.
    bool isGap = false;
};

/// A row whose text is known already.
Row textRow(QString key, Line line, std::function<void()> activate = {});

class RowModel : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    void setRows(Rows rows);
    const Row& row(const QModelIndex& index) const { return nodeAt(index).row; }
    const Line& line(const QModelIndex& index, bool open) const;
    /// The keys from the root down.
    const QString& path(const QModelIndex& index) const { return nodeAt(index).path; }

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return 1; }
    bool hasChildren(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Node {
        Row row;
        QString path;
        Node* parent = nullptr;
        int position = 0;
        bool filled = false;
        std::vector<Node> children;
        std::optional<Line> closedLine;
        std::optional<Line> openLine;
    };

    Node& nodeAt(const QModelIndex& index) const;
    static void fill(Node& node, Rows rows);

    mutable Node root_;
};

} // namespace tlastep
