#include "ui/workbench/queries/graph_drawing.h"

#include "core/check/scope.h"
#include "core/render/web_layout.h"
#include "ui/workbench/queries/graph_labels.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

#include <QObject>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace tlastep {
namespace {

constexpr double pointsPerInch = 72;

/// Graphviz's y axis points up.
QPointF pointOf(const QString& text) {
    return {text.section(',', -2, -2).toDouble(), -text.section(',', -1).toDouble()};
}

GraphDrawing::Curve curveOf(const QJsonObject& edge) {
    GraphDrawing::Curve curve{.label = pointOf(edge["lp"].toString())};
    QList<QPointF> points;
    for (const QString& word : edge["pos"].toString().split(' ', Qt::SkipEmptyParts)) {
        if (word.startsWith("e,"))
            curve.tip = pointOf(word);
        else if (!word.startsWith("s,"))
            points += pointOf(word);
    }
    curve.path.moveTo(points.value(0));
    for (qsizetype index = 1; index + 2 < points.size(); index += 3)
        curve.path.cubicTo(points[index], points[index + 1], points[index + 2]);
    if (!edge.contains("lp"))
        curve.label = curve.path.pointAtPercent(0.6);
    return curve;
}

} // namespace

GraphKey graphKeyOf(explore::Stepper* stepper, const State& state, const GraphRequest& request) {
    State values = state;
    if (stepper != nullptr && !request.collapseBy.empty())
        values = {stepper->evaluate(request.collapseBy)};
    else if (stepper != nullptr && request.reachable)
        values = stepper->identity(state);
    GraphKey key;
    for (const Value value : values)
        key.push_back(value.word());
    return key;
}

GraphContent exploredContent(const ExploredTree& tree, const Position& start, const GraphRequest& request,
                             const std::stop_token& stop) {
    GraphContent content{.request = request, .vocabulary = tree.vocabulary()};
    check::StateGraph& graph = content.graph;
    std::optional<BorrowedStepper> stepper;
    if (start && !request.collapseBy.empty())
        stepper.emplace(start, stop);

    constexpr auto leftOut = static_cast<std::size_t>(-1);
    std::vector<std::size_t> nodeOf(tree.size(), leftOut);
    std::set<std::tuple<std::size_t, std::size_t, std::string>> edges;
    const auto link = [&](NodeId from, NodeId to, const std::string& label) {
        if (nodeOf[from] != leftOut && nodeOf[to] != leftOut)
            edges.emplace(nodeOf[from], nodeOf[to], label);
    };
    for (NodeId id = 1; id < tree.size(); ++id) {
        base::throwIfStopped(stop);
        const explore::ExploredNode& explored = tree[id];
        if (explored.hidden || explored.lost)
            continue;
        if (stepper)
            (*stepper)->goToState(explored.snapshot.state, explored.level);
        const GraphKey key = graphKeyOf(stepper ? &**stepper : nullptr, explored.snapshot.state, request);
        if (!content.nodeWithKey.contains(key) && graph.nodes.size() >= request.maxNodes) {
            graph.truncated = true;
            continue;
        }
        const auto [entry, isNew] = content.nodeWithKey.emplace(key, graph.nodes.size());
        if (isNew)
            graph.nodes.push_back({explored.snapshot.state, stepper ? Value::fromWord(key.front()) : Value(), 0});
        check::StateGraph::Node& node = graph.nodes[nodeOf[id] = entry->second];
        node.stateCount += explored.sameAs == ExploredTree::start ? 1 : 0;
        graph.statesVisited += explored.sameAs == ExploredTree::start ? 1 : 0;
        node.initial = node.initial || explored.level == 1;
        node.violation = node.violation || !explored.marks.violated.empty();
        node.deadlock = node.deadlock || explored.marks.deadlock;
        link(explored.parent, id, stepper && explored.route ? explored.route->name : stepLabel(explored).toStdString());
        if (explored.loop && explored.loop->exists)
            link(id, explored.loop->to,
                 explored.loop->label.empty()     ? QObject::tr("Stuttering").toStdString()
                 : explored.loop->caption.empty() ? explored.loop->label
                                                  : explored.loop->caption);
    }
    for (const auto& [from, to, label] : edges)
        graph.edges.push_back({from, to, label});
    return content;
}

GraphContent reachableContent(const Position& start, const GraphRequest& request, const check::RunOptions& options) {
    GraphContent content{
        request, explore::Vocabulary::of(start.pool->model()),
        check::reachableGraph(start.model(), {options, request.maxNodes, request.collapseBy, request.maxStates})};
    const check::ModelScope scope = check::scopeOf(start.model());
    content.constraints = listed(scope.constraints);
    content.merging = request.collapseBy.empty() ? listed(scope.merging) : "";
    const BorrowedStepper stepper(start, content.graph.wasStopped ? std::stop_token() : options.stop);
    for (std::size_t index = 0; index < content.graph.nodes.size(); ++index) {
        const State& state = content.graph.nodes[index].state;
        stepper->goToState(state);
        content.nodeWithKey.emplace(graphKeyOf(&*stepper, state, request), index);
    }
    return content;
}

GraphDrawing layOut(std::shared_ptr<const GraphContent> content, bool selfLoops, const std::stop_token& stop) {
    GraphDrawing drawing{.content = std::move(content)};
    drawing.dot = labelledGraph(*drawing.content, selfLoops);
    if (drawing.dot.nodes.empty())
        return drawing;
    if (render::isWeb(drawing.dot))
        render::placeAsWeb(drawing.dot, stop);
    const QJsonObject layout =
        QJsonDocument::fromJson(
            QByteArray::fromStdString(render::runGraphviz(render::toDot(drawing.dot), "json0", stop)))
            .object();

    drawing.boxes.resize(drawing.dot.nodes.size());
    QHash<int, std::size_t> nodeWithId;
    for (const QJsonValue value : layout["objects"].toArray()) {
        const QJsonObject node = value.toObject();
        bool isState = false;
        const std::size_t index = node["name"].toString().mid(1).toULongLong(&isState);
        if (!isState || index >= drawing.boxes.size())
            continue;
        nodeWithId[node["_gvid"].toInt()] = index;
        QRectF& box = drawing.boxes[index];
        box.setSize(QSizeF(node["width"].toString().toDouble(), node["height"].toString().toDouble()) * pointsPerInch);
        box.moveCenter(pointOf(node["pos"].toString()));
    }
    std::map<std::pair<std::size_t, std::size_t>, GraphDrawing::Curve> curves;
    for (const QJsonValue value : layout["edges"].toArray()) {
        const QJsonObject edge = value.toObject();
        if (nodeWithId.contains(edge["tail"].toInt()) && nodeWithId.contains(edge["head"].toInt()))
            curves[{nodeWithId[edge["tail"].toInt()], nodeWithId[edge["head"].toInt()]}] = curveOf(edge);
    }
    for (const render::DotGraph::Edge& edge : drawing.dot.edges)
        drawing.curves.push_back(curves[{edge.from, edge.to}]);
    return drawing;
}

} // namespace tlastep
