#include "ui/workbench/queries/tree_verdicts.h"

#include "ui/workbench/exploration.h"

namespace tlastep {

TreeVerdicts::TreeVerdicts(JobRunner& jobs, Exploration& exploration) : exploration_(exploration), job_(jobs) {
    connect(&exploration, &Exploration::modelChanged, this, &TreeVerdicts::test);
    connect(&exploration, &Exploration::testsChanged, this, &TreeVerdicts::test);
}

void TreeVerdicts::test() {
    job_.cancel();
    verdicts_.clear();
    const ExploredTree& tree = exploration_.tree();
    bool hasTest = false;
    for (NodeId id = 1; id < tree.size() && !hasTest; ++id)
        hasTest = tree[id].tests.any() && !tree[id].hidden;
    const Position start = exploration_.positionOf(ExploredTree::start);
    if (!hasTest || !start)
        return;
    job_.start(
        QObject::tr("Testing what is expected"),
        [start, tree = tree.copyForReading()](const JobContext& context) {
            return check::testTree(tree, start.pool->model(), context.stop);
        },
        [this](std::vector<check::TestVerdict> verdicts) {
            verdicts_ = std::move(verdicts);
            Q_EMIT changed();
        });
}

} // namespace tlastep
