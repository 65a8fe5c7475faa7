#include "ui/workbench/queries/graph_drawing.h"

#include "core/check/scope.h"
#include "core/explore/diff.h"
#include "core/value/print.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace tlastep {
namespace {

constexpr double pointsPerInch = 72;

/// Breaks at blanks into at most `lines` lines.
QString wrapped(QString text, qsizetype width, int lines) {
    QString result;
    for (; text.size() > width && lines > 1; --lines) {
        qsizetype cut = std::max(text.lastIndexOf(", ", width - 1), text.lastIndexOf("@ ", width - 1)) + 1;
        cut = cut > width / 3 ? cut : text.lastIndexOf(' ', width);
        cut = cut > 0 ? cut : width;
        result += text.left(cut) + '\n';
        text = text.mid(cut).trimmed();
    }
    return result + (text.size() > width ? text.left(width - 1) + "…" : text);
}

/// A large state would make the graph a wall of text, so it is told by what changed on the first way there.
QStringList largeStateLines(const GraphContent& content, std::size_t index, std::optional<std::size_t> origin) {
    constexpr std::size_t mostChanges = 3;
    if (!origin)
        return {QString("s%1").arg(index + 1)};
    QStringList lines;

    const auto& nodes = content.graph.nodes;
    const std::vector<explore::Change> changes = explore::changesBetween(
        content.vocabulary->variables, nodes[*origin].state, nodes[index].state, mostChanges + 1);
    for (std::size_t shown = 0; shown < changes.size(); ++shown)
        lines += shown < mostChanges ? wrapped(qt(explore::changeText(changes[shown])), 30, 2) : "…";
    return lines;
}

QString nodeLabel(const GraphContent& content, std::size_t index, std::optional<std::size_t> origin) {
    const check::StateGraph::Node& node = content.graph.nodes[index];
    QStringList lines;
    if (node.key) {
        lines = {wrapped(qt(value::toText(node.key, 200)), 30, 4),
                 (content.graph.truncated ? "(at least " : "(") + counted(node.stateCount, "state") + ")"};
    } else {
        for (std::size_t variable = 0; variable < node.state.size(); ++variable)
            if (node.state[variable])
                lines += qt(content.vocabulary->variables[variable] + " = " + value::toText(node.state[variable], 100));
        const bool fits = lines.size() <= 5 && std::all_of(lines.begin(), lines.end(),
                                                           [](const QString& line) { return line.size() <= 48; });
        lines = fits ? lines : largeStateLines(content, index, origin);
    }
    return lines.join('\n');
}

render::DotGraph labelled(const GraphContent& content, bool selfLoops) {
    render::DotGraph dot{.leftToRight = true, .fontSize = 12};
    std::vector<std::optional<std::size_t>> origins(content.graph.nodes.size());
    for (const check::StateGraph::Edge& edge : content.graph.edges)
        if (edge.from < origins[edge.to].value_or(edge.to))
            origins[edge.to] = edge.from;
    for (std::size_t index = 0; index < content.graph.nodes.size(); ++index) {
        const check::StateGraph::Node& node = content.graph.nodes[index];
        dot.nodes.push_back(
            {nodeLabel(content, index, origins[index]).toStdString(), node.initial, node.violation, node.deadlock});
    }
    std::map<std::pair<std::size_t, std::size_t>, QStringList> labels;
    for (const check::StateGraph::Edge& edge : content.graph.edges)
        if (selfLoops || edge.from != edge.to)
            labels[{edge.from, edge.to}] += wrapped(qt(edge.label), 36, 4);
    for (auto& [ends, names] : labels) {
        constexpr qsizetype mostNames = 4;
        if (names.size() > mostNames)
            names = names.mid(0, mostNames - 1) << QString("and %1 more").arg(names.size() - mostNames + 1);
        dot.edges.push_back({ends.first, ends.second, names.join('\n').toStdString()});
    }
    return dot;
}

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
                 explored.loop->label.empty()     ? "Stuttering"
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
    content.bounds = (scope.constraints.empty() ? "" : ", within " + listed(scope.constraints)) +
                     (scope.merging.empty() || !request.collapseBy.empty() ? "" : ", up to " + listed(scope.merging));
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
    drawing.dot = labelled(*drawing.content, selfLoops);
    if (drawing.dot.nodes.empty())
        return drawing;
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
