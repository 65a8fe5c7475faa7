// What the tables of a path share: a row for each step that is shown, and one more that closes a lasso.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/rows/line.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

/// An expression's value at a step; null until it is known.
using ReadingAt = std::function<const Reading*(const std::string& expression, NodeId)>;

class PathRows {
public:
    explicit PathRows(const ExploredTree& tree) : tree_(tree) {}

    /// `steps` are some or all of `line`.
    void setSteps(std::vector<NodeId> steps, const std::vector<NodeId>& line);

    int count() const { return static_cast<int>(steps_.size()) + (loopEnd_ != ExploredTree::start ? 1 : 0); }
    /// `start` for the row that closes a loop.
    NodeId nodeAt(int row) const;
    /// -1 for a node that is not shown.
    int rowOf(NodeId node) const;
    /// The node that the loop closes from, or `start`.
    NodeId loopEnd() const { return loopEnd_; }
    /// The first column holds the step's number, and `stepCell` gives the others.
    Line cell(int row, int column, const std::function<Line(NodeId, int column)>& stepCell) const;

private:
    const ExploredTree& tree_;
    std::vector<NodeId> steps_;
    NodeId loopEnd_ = ExploredTree::start;
};

/// The step's name, and what is remarkable about it.
Line actionCell(const explore::ExploredNode& step);

} // namespace tlastep
