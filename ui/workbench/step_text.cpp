#include "ui/workbench/step_text.h"

#include "ui/workbench/text.h"

namespace tlastep {

QString stepLabel(const explore::ExploredNode& node) {
    if (!node.caption.empty())
        return qt(node.caption);
    return !node.label.empty() ? qt(node.label) : node.level == 1 ? "Initial state" : "Step";
}

QString loopText(const ExploredTree& tree, NodeId id) {
    const explore::LoopBack& loop = *tree[id].loop;
    if (!loop.brokenFairness.empty())
        return (loop.to == id ? QString("↺ cannot stay here for ever")
                              : QString("↺ cannot go back to state %1 for ever").arg(tree[loop.to].level)) +
               ": that breaks " + qt(loop.brokenFairness);
    if (loop.to == id)
        return "↺ stays here for ever";
    return QString(loop.exists ? "↺ back to state %1" : "↺ no longer goes back to state %1").arg(tree[loop.to].level) +
           (loop.label.empty() ? "" : " by " + qt(loop.caption.empty() ? loop.label : loop.caption));
}

} // namespace tlastep
