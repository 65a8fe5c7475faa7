#include "ui/workbench/step_text.h"

#include "ui/workbench/text.h"

#include <QObject>

namespace tlastep {

QString stepLabel(const explore::ExploredNode& node) {
    if (!node.caption.empty())
        return qt(node.caption);
    return !node.label.empty() ? qt(node.label) : node.level == 1 ? QObject::tr("Initial state") : QObject::tr("Step");
}

QString loopText(const ExploredTree& tree, NodeId id) {
    const explore::LoopBack& loop = *tree[id].loop;
    if (!loop.brokenFairness.empty())
        return QObject::tr("%1: that breaks %2")
            .arg(loop.to == id ? QObject::tr("↺ cannot stay here for ever")
                               : QObject::tr("↺ cannot go back to state %1 for ever").arg(tree[loop.to].level),
                 qt(loop.brokenFairness));
    if (loop.to == id)
        return QObject::tr("↺ stays here for ever");
    const QString back =
        (loop.exists ? QObject::tr("↺ back to state %1") : QObject::tr("↺ no longer goes back to state %1"))
            .arg(tree[loop.to].level);
    return loop.label.empty() ? back
                              : QObject::tr("%1 by %2").arg(back, qt(loop.caption.empty() ? loop.label : loop.caption));
}

} // namespace tlastep
