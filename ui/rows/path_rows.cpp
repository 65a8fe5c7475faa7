#include "ui/rows/path_rows.h"

#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

#include <QObject>

namespace tlastep {

void PathRows::setSteps(std::vector<NodeId> steps, const std::vector<NodeId>& line) {
    steps_ = std::move(steps);
    // A filter may end the rows at a node whose loop belongs to another path.
    const bool loops =
        !steps_.empty() && steps_.back() == line.back() && tree_[steps_.back()].loop && !tree_[steps_.back()].lost;
    loopEnd_ = loops ? steps_.back() : ExploredTree::start;
}

NodeId PathRows::nodeAt(int row) const {
    return row < std::ssize(steps_) ? steps_[static_cast<std::size_t>(row)] : ExploredTree::start;
}

int PathRows::rowOf(NodeId node) const {
    // Ids grow along a path.
    const auto found = std::lower_bound(steps_.begin(), steps_.end(), node);
    return found != steps_.end() && *found == node ? static_cast<int>(found - steps_.begin()) : -1;
}

Line PathRows::cell(int row, int column, const std::function<Line(NodeId, int)>& stepCell) const {
    const NodeId node = nodeAt(row);
    if (node == ExploredTree::start)
        return column == 1 ? Line{{loopText(tree_, loopEnd_), Tone::Accent}} : Line();
    return column == 0 ? Line{{QString::number(tree_[node].level), Tone::Muted}} : stepCell(node, column);
}

Line actionCell(const explore::ExploredNode& step) {
    Line line{
        {.text = stepLabel(step), .tone = step.lost ? Tone::Muted : Tone::Plain, .struck = step.lost.has_value()}};
    if (!step.marks.violated.empty())
        line.push_back({" ✗ " + qt(step.marks.violated), Tone::Bad});
    if (step.improvised)
        line.push_back({' ' + QObject::tr("(from the console)"), Tone::Muted});
    if (!step.note.empty())
        line.push_back({" ✎ " + qt(step.note), Tone::Accent});
    return line;
}

} // namespace tlastep
