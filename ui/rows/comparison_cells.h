// Two paths of the tree side by side, from the last state that they share.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/rows/line.h"

namespace tlastep {

class ComparisonCells {
public:
    static constexpr int leftColumn = 1;
    static constexpr int rightColumn = 2;
    static constexpr int differenceColumn = 3;

    explicit ComparisonCells(const ExploredTree& tree) : tree_(tree) {}

    /// The paths that end in these nodes. With `start` for either, there are no rows.
    void setEnds(NodeId left, NodeId right);

    int count() const { return static_cast<int>(std::max(left_.size(), right_.size())); }
    /// `start` where that path has ended.
    NodeId nodeAt(int row, int column) const;
    Line cell(int row, int column) const;
    /// Where they fork, and how they end.
    QString summary() const;

private:
    Line differenceAt(int row) const;

    const ExploredTree& tree_;
    /// From the fork on.
    std::vector<NodeId> left_;
    std::vector<NodeId> right_;
};

/// The first node of another branch at the last fork of this line, or `start`.
NodeId nearestBranch(const ExploredTree& tree, const std::vector<NodeId>& line);

} // namespace tlastep
