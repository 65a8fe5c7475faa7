#include "ui/rows/explored_rows.h"

#include "ui/rows/value_text.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

bool isRemarkable(const explore::ExploredNode& node) {
    return node.lost || node.loop || node.improvised || !node.note.empty() || node.marks != explore::Marks();
}

} // namespace

int seenColumnWidth(const ExploredTree& tree) {
    std::uint32_t deepest = 0;
    for (NodeId id = 1; id < tree.size(); ++id)
        deepest = std::max(deepest, tree[tree[id].sameAs].level);
    return deepest == 0 ? 0 : static_cast<int>(QString::number(deepest).size()) + 2;
}

void ExploredRows::rebuild(Style style) {
    style_ = std::move(style);
    entries_.clear();
    rowOfNode_.assign(tree_.size(), -1);
    for (const explore::TreeRow& row : tree_.rows()) {
        rowOfNode_[row.node] = count();
        const std::size_t remarks = isRemarkable(tree_[row.node]) ? remarksOn(row).size() : 0;
        for (std::uint32_t remark = 0; remark <= remarks; ++remark)
            entries_.push_back({row, remark});
    }
}

int ExploredRows::lastRemarkAfter(int row) const {
    while (row >= 0 && row + 1 < count() && entryAt(row + 1).remark > 0)
        ++row;
    return row;
}

QString ExploredRows::status() const {
    std::size_t steps = 0;
    std::size_t gone = 0;
    // An initial state is no step.
    for (const Entry& entry : entries_)
        if (const explore::ExploredNode& node = tree_[entry.row.node]; entry.remark == 0 && node.level > 1)
            ++(node.lost ? gone : steps);
    return entries_.empty() ? "" : counted(steps, "step") + (gone == 0 ? "" : QString(", %1 gone").arg(gone));
}

std::vector<Line> ExploredRows::remarksOn(const explore::TreeRow& row) const {
    const explore::ExploredNode& node = tree_[row.node];
    const int columns = style_.columns(row);
    std::vector<Line> lines;
    const auto add = [&](const QString& text, Tone tone) {
        for (Line& line : wrapLine({{text, tone}}, std::max(columns, 12), 4)) {
            line.insert(line.begin(), {" "});
            lines.push_back(std::move(line));
        }
    };
    if (node.lost && !node.lost->empty())
        add("⊘ " + qt(*node.lost), Tone::Warning);
    if (node.improvised)
        add("from the console, and no step of the spec", Tone::Muted);
    if (!node.marks.violated.empty())
        add("✗ violates " + qt(node.marks.violated), Tone::Bad);
    if (node.marks.error)
        add("✗ evaluation error", Tone::Bad);
    if (node.marks.outsideConstraint)
        add("⊘ outside constraint", Tone::Warning);
    if (node.marks.deadlock) {
        const bool wrong = style_.deadlockIsError;
        add(wrong ? "■ deadlock" : "■ the end", wrong ? Tone::Bad : Tone::Muted);
    }
    if (node.loop && !node.lost)
        add(loopText(tree_, row.node), node.loop->exists ? Tone::Accent : Tone::Muted);
    if (!node.note.empty())
        add("✎ " + qt(node.note), Tone::Accent);
    return lines;
}

Line ExploredRows::cell(int row, int column, NodeId current, NodeId compared) const {
    const Entry& entry = entryAt(row);
    const explore::ExploredNode& node = tree_[entry.row.node];
    if (column == seenColumn) {
        if (entry.remark > 0 || node.sameAs == ExploredTree::start)
            return {};
        return {{QString("= %1").arg(tree_[node.sameAs].level), Tone::Accent}};
    }
    if (entry.remark > 0) {
        const std::vector<Line> remarks = remarksOn(entry.row);
        return entry.remark <= remarks.size() ? remarks[entry.remark - 1] : Line();
    }
    const bool isCurrent = entry.row.node == current;
    const bool isCompared = entry.row.node == compared;
    return {{QString::number(node.level) + ' ', Tone::Muted},
            {.text = stepLabel(node),
             .tone = node.lost ? Tone::Muted : Tone::Plain,
             .bold = isCurrent,
             .struck = node.lost.has_value()},
            {isCurrent    ? " ◀"
             : isCompared ? " ⇄"
                          : "",
             Tone::Accent}};
}

QString ExploredRows::toolTip(int row, int column) const {
    const explore::ExploredNode& node = tree_[entryAt(row).row.node];
    if (column == seenColumn && node.sameAs != ExploredTree::start)
        return QString("%1 as state %2, %3. Click to go there.")
            .arg(style_.hasModel ? "The same" : "As far as the trace shows, the same",
                 QString::number(tree_[node.sameAs].level), stepLabel(tree_[node.sameAs]));
    QStringList lines{stepLabel(node) + (node.lost ? " " + qt(*node.lost) : "")};
    if (const State* before = tree_.previousState(entryAt(row).row.node))
        for (const explore::Change& change :
             explore::changesBetween(node.snapshot.vocabulary->variables, *before, node.snapshot.state, 12))
            lines += qt(explore::changeText(change));
    if (!node.note.empty())
        lines += "✎ " + qt(node.note);
    return lines.join('\n');
}

} // namespace tlastep
