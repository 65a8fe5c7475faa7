#include "ui/workbench/exploration.h"

#include "core/check/judge.h"
#include "core/check/tree_tests.h"
#include "core/explore/tree_replay.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

/// `1 initial state and 3 explored steps`
QString tally(const ExploredTree& tree, const std::vector<NodeId>& nodes) {
    const auto initial =
        static_cast<std::size_t>(std::ranges::count_if(nodes, [&](NodeId id) { return tree[id].level == 1; }));
    QStringList parts;
    if (initial > 0)
        parts += counted(initial, Noun::InitialState);
    if (initial < nodes.size())
        parts += counted(nodes.size() - initial, Noun::ExploredStep);
    return parts.size() == 1 ? parts.front() : QObject::tr("%1 and %2").arg(parts.front(), parts.back());
}

std::string fairnessBrokenBy(const std::shared_ptr<const Model>& model, const check::Behaviour& lasso,
                             const std::stop_token& stop) {
    const std::vector<std::string> broken = check::judge(model, lasso, stop).brokenFairness;
    return broken.empty() ? "" : broken.front();
}

std::vector<explore::ReplayedNode> replayWithLoops(const ExploredTree& tree, const Position& start,
                                                   const std::stop_token& stop) {
    std::vector<explore::ReplayedNode> replayed = explore::replayTree(tree, *BorrowedStepper(start, stop));
    for (NodeId id = 1; id < tree.size(); ++id) {
        std::optional<explore::LoopBack>& loop = replayed[id].loop;
        if (!loop)
            continue;
        check::Behaviour lasso{.loopTo = tree[loop->to].level - 1};
        for (const NodeId earlier : tree.pathTo(id))
            lasso.steps.push_back({.state = replayed[earlier].step.state});
        loop->brokenFairness = fairnessBrokenBy(start.pool->model(), lasso, stop);
    }
    return replayed;
}

} // namespace

MarkedPath markPath(explore::Stepper& stepper, check::Behaviour behaviour, std::size_t firstLevel) {
    MarkedPath path{.behaviour = std::move(behaviour)};
    std::optional<State> previous;
    for (const explore::Step& step : path.behaviour.steps) {
        stepper.goToState(step.state, firstLevel + path.marks.size(), std::exchange(previous, step.state));
        path.marks.push_back(explore::markState(stepper));
    }
    return path;
}

check::Behaviour behaviourAlong(const ExploredTree& tree, const std::vector<NodeId>& line) {
    check::Behaviour behaviour;
    for (const NodeId id : line)
        if (!tree[id].lost)
            behaviour.steps.push_back(tree[id].step());
    if (const explore::ExploredNode& last = tree[line.empty() ? ExploredTree::start : line.back()];
        last.loop && last.loop->exists && !last.lost) {
        behaviour.loopTo = tree[last.loop->to].level - 1;
        behaviour.loopLabel = last.loop->label;
        behaviour.loopCaption = last.loop->caption;
    }
    return behaviour;
}

std::map<std::size_t, std::string> notesAlong(const ExploredTree& tree, const std::vector<NodeId>& line) {
    std::map<std::size_t, std::string> notes;
    for (const NodeId id : line)
        if (!tree[id].note.empty() && !tree[id].lost)
            notes[tree[id].level - 1] = tree[id].note;
    return notes;
}

Exploration::Exploration(JobRunner& jobs, UiRequests& requests) : requests_(requests), replaying_(jobs) {
    replaying_.onStopped = [this] {
        requests_.inform(
            QObject::tr("The replay was stopped, so these are still the steps of the spec before the edit."));
        Q_EMIT replayEnded();
    };
    replaying_.onFailure = [this](const Diagnostic& diagnostic) {
        requests_.complain(QObject::tr("The explored steps could not be replayed: %1").arg(diagnosticText(diagnostic)));
        Q_EMIT replayEnded();
    };
}

void Exploration::reset(ExploredTree tree, NodeId current) {
    replaying_.cancel();
    tree_ = std::move(tree);
    pool_.reset();
    pruned_.clear();
    line_.clear();
    compared_ = ExploredTree::start;
    current_ = wanted_ = current;
    Q_EMIT wasReset();
    arrive(current, true, true);
}

void Exploration::useModel(std::shared_ptr<const Model> model) {
    const Position start{.pool = std::make_shared<StepperPool>(std::move(model))};
    replaying_.start(
        QObject::tr("Replaying the explored steps"),
        [start, tree = tree_.copyForReading()](const JobContext& context) {
            start.pool->processes = BorrowedStepper(start, context.stop)->processes();
            return replayWithLoops(tree, start, context.stop);
        },
        [this, start](std::vector<explore::ReplayedNode> replayed) { finishReplay(start.pool, std::move(replayed)); });
}

void Exploration::finishReplay(std::shared_ptr<StepperPool> pool, std::vector<explore::ReplayedNode> replayed) {
    if (replayed.size() != tree_.size()) {
        // Steps were taken in the old model meanwhile.
        useModel(pool->model());
        return;
    }
    std::vector<NodeId> died;
    std::vector<NodeId> revived;
    for (NodeId id = 1; id < tree_.size(); ++id)
        if (!tree_[id].hidden && tree_[id].lost.has_value() != replayed[id].lost.has_value())
            (tree_[id].lost ? revived : died).push_back(id);
    if (pool_)
        Q_EMIT requests_.modelReplaced();
    searchWarnings.clear();
    pool_ = std::move(pool);
    tree_.adopt(explore::Vocabulary::of(pool_->model()), std::move(replayed));
    if (!died.empty())
        requests_.inform(
            (died.size() == 1 ? QObject::tr("%1 is no longer possible.") : QObject::tr("%1 are no longer possible."))
                .arg(tally(tree_, died)) +
            ' ' + QObject::tr("Explored shows in grey what has gone, and why."));
    else if (!revived.empty())
        requests_.inform(
            (revived.size() == 1 ? QObject::tr("%1 is possible again.") : QObject::tr("%1 are possible again."))
                .arg(tally(tree_, revived)));
    arrive(tree_.nearestLive(wanted_), true, true);
    Q_EMIT replayEnded();
}

void Exploration::arrive(NodeId id, bool treeIsNew, bool statesAreNew) {
    const bool sameLine = !treeIsNew && (id == ExploredTree::start || isOnLine(id)) && !tree_[id].lost && !node().lost;
    current_ = id;
    // A path that is already there can gain a loop.
    bool lineIsNew = statesAreNew || (treeIsNew && tree_[id].loop);
    if (!sameLine) {
        tree_.visit(id);
        lineIsNew = std::exchange(line_, tree_.lineThrough(id)) != line_ || lineIsNew;
    }
    if (statesAreNew)
        Q_EMIT modelChanged();
    if (treeIsNew)
        Q_EMIT treeChanged();
    if (lineIsNew)
        Q_EMIT lineChanged();
    Q_EMIT moved();
}

bool Exploration::isOnLine(NodeId id) const {
    const std::size_t level = tree_[id].level;
    return level > 0 && level <= line_.size() && line_[level - 1] == id;
}

bool Exploration::endsInLoop() const {
    const explore::ExploredNode& last = tree_[line_.empty() ? ExploredTree::start : line_.back()];
    return last.loop && last.loop->exists && !last.lost;
}

NodeId Exploration::baseline() const {
    const NodeId other = isComparing() ? compared_ : node().parent;
    return tree_[other].snapshot.vocabulary == node().snapshot.vocabulary ? other : ExploredTree::start;
}

Position Exploration::positionOf(NodeId id) const {
    const explore::ExploredNode& found = tree_[id];
    if (!pool_ || found.lost)
        return {};
    Position position{.pool = pool_, .level = found.level};
    if (id != ExploredTree::start)
        position.state = found.snapshot.state;
    if (const State* previous = tree_.previousState(id))
        position.previous = *previous;
    return position;
}

void Exploration::goTo(NodeId id) {
    if (id >= tree_.size() || tree_[id].hidden)
        return;
    wanted_ = id;
    arrive(id, false);
}

void Exploration::back() {
    goTo(node().parent);
}

bool Exploration::canGoForward() const {
    return tree_.next(current_) != ExploredTree::start ||
           (node().loop && node().loop->exists && node().loop->to != current_);
}

void Exploration::forward() {
    if (const NodeId next = tree_.next(current_); next != ExploredTree::start)
        goTo(next);
    else if (canGoForward())
        goTo(node().loop->to);
}

void Exploration::take(explore::Step step, bool improvised) {
    const std::size_t before = tree_.size();
    wanted_ = tree_.step(current_, std::move(step), improvised);
    arrive(wanted_, tree_.size() != before);
}

NodeId Exploration::addPath(NodeId from, MarkedPath path) {
    const NodeId last = insertPath(from, std::move(path));
    // `from` may have been pruned while the search ran.
    wanted_ = tree_.nearestLive(last);
    arrive(wanted_, true);
    endLineAtLoop();
    return last;
}

void Exploration::endLineAtLoop() {
    if (!node().loop || node().lost || line_.back() == current_)
        return;
    line_.resize(node().level);
    Q_EMIT lineChanged();
    Q_EMIT moved();
}

std::vector<NodeId> Exploration::addPaths(std::vector<MarkedPath> paths, std::size_t shown) {
    std::vector<NodeId> ends;
    for (MarkedPath& path : paths)
        ends.push_back(insertPath(ExploredTree::start, std::move(path)));
    wanted_ = ends[shown];
    arrive(wanted_, true);
    endLineAtLoop();
    return ends;
}

NodeId Exploration::insertPath(NodeId from, MarkedPath path) {
    std::vector<NodeId> nodes;
    if (from != ExploredTree::start)
        nodes.push_back(from);
    NodeId last = from;
    for (std::size_t index = nodes.size(); index < path.behaviour.steps.size(); ++index) {
        last = tree_.step(last, std::move(path.behaviour.steps[index]));
        if (!path.marks.empty())
            tree_.setMarks(last, std::move(path.marks[index]));
        nodes.push_back(last);
    }
    if (path.behaviour.loopTo && *path.behaviour.loopTo < nodes.size())
        tree_.setLoop(last, {.to = nodes[*path.behaviour.loopTo],
                             .label = path.behaviour.loopLabel,
                             .brokenFairness = path.brokenFairness,
                             .caption = path.behaviour.loopCaption});
    return last;
}

void Exploration::setNote(NodeId id, std::string note) {
    tree_.setNote(id, std::move(note));
    Q_EMIT nodeChanged();
}

void Exploration::setTests(NodeId id, explore::StepTests tests) {
    tree_.setTests(id, std::move(tests));
    Q_EMIT testsChanged();
    Q_EMIT nodeChanged();
}

std::size_t Exploration::forbidCounterexamples() {
    const std::vector<NodeId> ends = pool_ ? check::undecidedCounterexamples(tree_, *model()) : std::vector<NodeId>();
    for (const NodeId id : ends)
        tree_.setTests(id, check::forbidding(tree_[id], *model()));
    if (!ends.empty()) {
        Q_EMIT testsChanged();
        Q_EMIT nodeChanged();
    }
    return ends.size();
}

void Exploration::setMarks(NodeId id, const explore::Marks& marks) {
    if (tree_[id].marks == marks)
        return;
    tree_.setMarks(id, marks);
    Q_EMIT nodeChanged();
}

void Exploration::prune(NodeId id) {
    if (id == ExploredTree::start || tree_[id].hidden)
        return;
    tree_.setPruned(id, true);
    pruned_.push_back(id);
    if (tree_[compared_].hidden)
        compared_ = ExploredTree::start;
    wanted_ = node().hidden ? tree_[id].parent : current_;
    Q_EMIT testsChanged();
    arrive(wanted_, true);
    Q_EMIT requests_.remark(QObject::tr("Pruned. Edit → Undo pruning brings it back."));
}

void Exploration::undoPrune() {
    if (pruned_.empty())
        return;
    wanted_ = pruned_.back();
    pruned_.pop_back();
    tree_.setPruned(wanted_, false);
    Q_EMIT testsChanged();
    arrive(wanted_, true);
}

void Exploration::compareWith(NodeId id) {
    compared_ = id;
    Q_EMIT nodeChanged();
    Q_EMIT moved();
}

} // namespace tlastep
