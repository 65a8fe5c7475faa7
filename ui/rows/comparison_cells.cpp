#include "ui/rows/comparison_cells.h"

#include "core/explore/summary.h"
#include "ui/rows/path_rows.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

#include <QObject>

namespace tlastep {
namespace {

constexpr std::size_t mostWeighed = 200;

/// A row has room for few, and one message would take it all.
std::vector<explore::Change> briefestFirst(std::vector<explore::Change> changes) {
    std::ranges::stable_sort(changes, {}, [](const explore::Change& change) {
        return explore::isCollection(change.before) || explore::isCollection(change.now) ||
               std::ranges::any_of(change.keys, explore::isCollection);
    });
    return changes;
}

} // namespace

void ComparisonCells::setEnds(NodeId left, NodeId right) {
    const bool isPair = left != ExploredTree::start && right != ExploredTree::start && left != right;
    left_ = isPair ? tree_.pathTo(left) : std::vector<NodeId>();
    right_ = isPair ? tree_.pathTo(right) : std::vector<NodeId>();
    const auto shared = std::max<std::ptrdiff_t>(std::ranges::mismatch(left_, right_).in1 - left_.begin() - 1, 0);
    left_.erase(left_.begin(), left_.begin() + shared);
    right_.erase(right_.begin(), right_.begin() + shared);
}

NodeId ComparisonCells::nodeAt(int row, int column) const {
    const std::vector<NodeId>& path = column == rightColumn ? right_ : left_;
    return row < std::ssize(path) ? path[static_cast<std::size_t>(row)] : ExploredTree::start;
}

Line ComparisonCells::cell(int row, int column) const {
    if (column == 0)
        return {{QString::number(tree_[left_.front()].level + static_cast<std::uint32_t>(row)), Tone::Muted}};
    if (column == differenceColumn)
        return differenceAt(row);
    const NodeId node = nodeAt(row, column);
    if (node == ExploredTree::start)
        return {};
    Line line = actionCell(tree_[node]);
    if (const State* before = tree_.previousState(node);
        before != nullptr && nodeAt(row, leftColumn) != nodeAt(row, rightColumn))
        appendChanges(line,
                      briefestFirst(explore::changesBetween(tree_[node].snapshot.vocabulary->variables, *before,
                                                            tree_[node].snapshot.state, mostWeighed)),
                      6);
    return line;
}

Line ComparisonCells::differenceAt(int row) const {
    constexpr std::size_t mostDifferences = 8;
    // A path that has ended stays in its last state.
    const auto snapshotIn = [&](const std::vector<NodeId>& path) -> const explore::Snapshot& {
        return tree_[path[std::min(static_cast<std::size_t>(row), path.size() - 1)]].snapshot;
    };
    const explore::Snapshot& left = snapshotIn(left_);
    const explore::Snapshot& right = snapshotIn(right_);
    if (left.vocabulary != right.vocabulary)
        return {{QObject::tr("one is of the spec before the edit"), Tone::Muted}};
    if (left.state == right.state)
        return {{nodeAt(row, leftColumn) == nodeAt(row, rightColumn) ? QObject::tr("they fork here")
                                                                     : QObject::tr("= the same state"),
                 Tone::Good}};
    Line line;
    const auto brief = [](Value value) { return value ? qt(explore::summaryOf(value)) : QObject::tr("(no entry)"); };
    for (const explore::Change& change :
         briefestFirst(explore::differencesBetween(left.vocabulary->variables, left.state, right.state, mostWeighed))) {
        if (line.size() == 2 * mostDifferences) {
            line.push_back({"  …", Tone::Muted});
            break;
        }
        line.push_back({.text = (line.empty() ? "" : "  ") + qt(change.shortPath) + ": ",
                        .tone = Tone::Muted,
                        .startsGroup = true});
        using Kind = explore::Change::Kind;
        line.push_back({change.kind == Kind::Removed ? QObject::tr("%1 only on the left").arg(brief(change.before))
                        : change.kind == Kind::Added ? QObject::tr("%1 only on the right").arg(brief(change.now))
                                                     : brief(change.before) + " ≠ " + brief(change.now)});
    }
    return line;
}

QString ComparisonCells::summary() const {
    if (count() == 0)
        return {};
    const bool shareStart = left_.front() == right_.front();
    const explore::Snapshot& left = tree_[left_.back()].snapshot;
    const explore::Snapshot& right = tree_[right_.back()].snapshot;
    const bool shareEnd = left.vocabulary == right.vocabulary && left.state == right.state;
    if (!shareStart)
        return shareEnd ? QObject::tr("They begin in different states, and end in the same state")
                        : QObject::tr("They begin in different states");
    return (shareEnd ? QObject::tr("They fork after state %1, and end in the same state")
                     : QObject::tr("They fork after state %1"))
        .arg(tree_[left_.front()].level);
}

NodeId nearestBranch(const ExploredTree& tree, const std::vector<NodeId>& line) {
    for (auto node = line.rbegin(); node != line.rend(); ++node)
        for (const NodeId sibling : tree[tree[*node].parent].children)
            if (sibling != *node && !tree[sibling].hidden)
                return sibling;
    return ExploredTree::start;
}

} // namespace tlastep
