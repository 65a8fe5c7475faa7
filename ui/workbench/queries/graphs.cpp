#include "ui/workbench/queries/graphs.h"

#include "core/text/text_file.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <set>

namespace tlastep {

Graphs::Graphs(JobRunner& jobs, UiRequests& requests, Exploration& exploration)
    : requests_(requests), exploration_(exploration), building_(jobs), marking_(jobs), going_(jobs), exporting_(jobs) {
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        building_.cancel();
        going_.cancel();
        outdated_ = true;
        present(nullptr, QObject::tr("Drawing…"));
    });
    const auto explored = [this] {
        outdated_ = outdated_ || !request_.reachable;
        // A layout that is under way finishes first, or Play would never let one finish.
        if (!building_.running())
            build();
    };
    connect(&exploration, &Exploration::treeChanged, this, explored);
    connect(&exploration, &Exploration::nodeChanged, this, explored);
    connect(&exploration, &Exploration::moved, this, &Graphs::markPath);
    building_.onFailure = [this](const Diagnostic& diagnostic) {
        present(nullptr, QObject::tr("No graph: %1").arg(diagnosticText(diagnostic)));
    };
    building_.onStopped = [this] {
        present(nullptr, QObject::tr("Drawing was stopped. Fewer nodes, or collapsing, make it quicker."));
    };
    marking_.onFailure = [this](const Diagnostic& diagnostic) { Q_EMIT requests_.remark(diagnosticText(diagnostic)); };
}

void Graphs::setWanted(bool wanted) {
    wanted_ = wanted;
    if (!wanted && building_.running()) {
        building_.cancel();
        outdated_ = true;
    }
    build();
    markPath();
}

void Graphs::setRequest(const GraphRequest& request) {
    if (request == request_ && (drawing_ || building_.running()))
        return;
    if (!request.hasContentOf(std::exchange(request_, request)))
        present(nullptr, QObject::tr("Drawing…"));
    outdated_ = true;
    build();
}

void Graphs::build() {
    if (!wanted_ || !std::exchange(outdated_, false))
        return;
    const Position start = exploration_.positionOf(ExploredTree::start);
    if ((request_.reachable || !request_.collapseBy.empty()) && (!start || !start.model().hasBehaviour())) {
        present(nullptr, QObject::tr("Without a model, only the explored states can be drawn, and not collapsed."));
        return;
    }
    if (drawing_ && request_.reachable)
        return draw(drawing_->content);
    const auto tree =
        request_.reachable ? nullptr : std::make_shared<const ExploredTree>(exploration_.tree().copyForReading());
    const auto work = [start, tree, request = request_](const JobContext& context) {
        const check::RunOptions options{.stop = context.stop, .progress = [&](const check::Progress& figures) {
                                            context.report(counted(figures.distinct, Noun::State));
                                        }};
        return std::make_shared<const GraphContent>(tree ? exploredContent(*tree, start, request, context.stop)
                                                         : reachableContent(start, request, options));
    };
    building_.start(QObject::tr("Searching for the graph"), work,
                    [this](const std::shared_ptr<const GraphContent>& content) { draw(content); });
}

// A run of its own, so that what a stopped search has found is still laid out.
void Graphs::draw(const std::shared_ptr<const GraphContent>& content) {
    building_.start(
        QObject::tr("Laying out %1").arg(counted(content->graph.nodes.size(), Noun::Node)),
        [content, selfLoops = request_.selfLoops](const JobContext& context) {
            return std::make_shared<const GraphDrawing>(layOut(content, selfLoops, context.stop));
        },
        [this](std::shared_ptr<const GraphDrawing> drawing) {
            const bool empty = drawing->boxes.empty();
            present(empty ? nullptr : std::move(drawing),
                    QObject::tr("Take a step, or choose Reachable states above."));
            build();
        });
}

void Graphs::present(std::shared_ptr<const GraphDrawing> drawing, const QString& message) {
    drawing_ = std::move(drawing);
    message_ = message;
    path_.clear();
    Q_EMIT drawingChanged();
    markPath();
}

void Graphs::markPath() {
    marking_.cancel();
    if (!wanted_ || !drawing_)
        return;
    constexpr std::size_t mostSteps = 1000;
    const ExploredTree& tree = exploration_.tree();
    std::vector<State> states;
    for (NodeId id = exploration_.current(); id != ExploredTree::start && !tree[id].lost && states.size() < mostSteps;
         id = tree[id].parent)
        states.push_back(tree[id].snapshot.state);

    const auto work = [states, content = drawing_->content,
                       start = exploration_.positionOf(ExploredTree::start)](const JobContext& context) {
        std::optional<BorrowedStepper> stepper;
        if (start)
            stepper.emplace(start, context.stop);
        std::vector<std::optional<std::size_t>> path;
        for (auto state = states.rbegin(); state != states.rend(); ++state) {
            if (stepper)
                (*stepper)->goToState(*state);
            const auto found =
                content->nodeWithKey.find(graphKeyOf(stepper ? &**stepper : nullptr, *state, content->request));
            path.push_back(found == content->nodeWithKey.end() ? std::nullopt : std::optional(found->second));
        }
        return path;
    };
    marking_.start(QObject::tr("Marking the path"), work, [this](std::vector<std::optional<std::size_t>> path) {
        path_ = std::move(path);
        Q_EMIT pathChanged();
    });
}

render::DotGraph Graphs::marked() const {
    render::DotGraph dot = drawing_->dot;
    std::set<std::pair<std::size_t, std::size_t>> taken;
    for (std::size_t step = 0; step < path_.size(); ++step) {
        if (!path_[step])
            continue;
        dot.nodes[*path_[step]].onPath = true;
        dot.nodes[*path_[step]].current = step + 1 == path_.size();
        if (step > 0 && path_[step - 1])
            taken.emplace(*path_[step - 1], *path_[step]);
    }
    for (render::DotGraph::Edge& edge : dot.edges)
        edge.onPath = taken.contains({edge.from, edge.to});
    return dot;
}

void Graphs::goToNode(std::size_t node) {
    const State& goal = drawing_->content->graph.nodes[node].state;
    const ExploredTree& tree = exploration_.tree();
    const auto& line = exploration_.line();
    const auto onLine = std::find_if(line.begin(), line.end(),
                                     [&](NodeId id) { return !tree[id].lost && tree[id].snapshot.state == goal; });
    const NodeId known = onLine != line.end() ? *onLine : tree.find(goal);
    const Position start = exploration_.positionOf(ExploredTree::start);
    if (known != ExploredTree::start || !start) {
        exploration_.goTo(known);
        return;
    }
    going_.start(
        QObject::tr("Finding the way there"),
        [start, goal](const JobContext& context) {
            return tlastep::markPath(*BorrowedStepper(start, context.stop),
                                     check::pathToState(start.model(), goal, {.stop = context.stop}));
        },
        [this](MarkedPath path) { exploration_.addPath(ExploredTree::start, std::move(path)); });
}

void Graphs::exportTo(const std::filesystem::path& path, const std::string& format) {
    if (!drawing_)
        return;
    exporting_.start(
        QObject::tr("Exporting the graph"),
        [path, format, dot = marked()](const JobContext& context) {
            text::writeFileAtomically(path, format == "dot"
                                                ? render::toDot(dot)
                                                : render::runGraphviz(render::toDot(dot), format, context.stop));
            return true;
        },
        [this, path, whole = !drawing_->content->graph.truncated](bool) {
            const QString said = QObject::tr("Exported the graph to %1.").arg(pathText(path.filename()));
            if (whole)
                Q_EMIT requests_.remark(said);
            else
                requests_.inform(
                    QObject::tr("%1 It has only the states that are drawn, and there are more.").arg(said));
        });
}

} // namespace tlastep
