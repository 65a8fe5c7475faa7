// The explored tree as a flat list. What is remarkable about a step (a violation, a deadlock, a loop, a note, why an
// edit removed it) follows it in words, on rows of its own, and so does the rest of a long caption.
#pragma once

#include "core/check/tree_tests.h"
#include "ui/rows/line.h"

namespace tlastep {

class ExploredRows {
public:
    static constexpr int seenColumn = 1;

    struct Entry {
        explore::TreeRow row;
        /// 0 for the step itself, and from 1 the lines of its remarks.
        std::uint32_t remark = 0;
    };

    struct Style {
        /// How many characters of a remark fit beside this row's indent.
        std::function<int(const explore::TreeRow&)> columns;
        bool hasModel = true;
        bool deadlockIsError = true;
        /// In the order of the nodes. Without them, the tests are shown as untried.
        std::vector<check::TestVerdict> verdicts;
    };

    explicit ExploredRows(const ExploredTree& tree) : tree_(tree) {}

    /// After every change to the tree.
    void rebuild(Style style);

    int count() const { return static_cast<int>(entries_.size()); }
    const Entry& entryAt(int row) const { return entries_[static_cast<std::size_t>(row)]; }
    /// -1 for a node that is not shown.
    int rowOf(NodeId node) const { return rowOfNode_[node]; }
    /// The last of the remarks that follow a step's row, or else that row.
    int lastRemarkAfter(int row) const;
    /// `compared` is `start` if nothing is.
    Line cell(int row, int column, NodeId current, NodeId compared) const;
    QString toolTip(int row, int column) const;
    /// `12 steps, 2 gone`, and how many tests fail.
    QString status() const;

private:
    std::vector<std::string_view> captionLines(const explore::TreeRow& row) const;
    std::vector<Line> remarksOn(const explore::TreeRow& row) const;

    const ExploredTree& tree_;
    Style style_;
    std::vector<Entry> entries_;
    std::vector<int> rowOfNode_;
};

/// Of the widest cell in the column of states seen before, in characters; 0 if it is empty.
int seenColumnWidth(const ExploredTree& tree);

} // namespace tlastep
