// Graphs and UndirectedGraphs: the operators whose text ranges over the infinite set of paths.
#include "core/eval/modules/library.h"

#include <algorithm>

namespace tlastep::eval {
namespace {

enum class Edges { Forward, Backward, Undirected };

/// A graph's nodes by their position in its set. As in TLC, what is no edge between two of them is passed over.
class Adjacency {
public:
    Adjacency(const Call& call, Value graph, Edges edges)
        : nodes(value::explicitSet(value::applyFunction(graph, call.string("node")))), next_(nodes.size()) {
        value::forEachElement(value::applyFunction(graph, call.string("edge")), [&](Value edge) {
            if (edge.kind() != (edges == Edges::Undirected ? ValueKind::Set : ValueKind::Function))
                return value::Turn::Drop;
            edge = edges == Edges::Undirected ? value::explicitSet(edge) : value::explicitFunction(edge);
            if (edge.size() != 2 || edge.is(Shape::Function))
                return value::Turn::Drop;
            const std::size_t from = find(edge.items()[0]);
            const std::size_t to = find(edge.items()[1]);
            if (from == value::notFound || to == value::notFound)
                return value::Turn::Drop;
            if (edges != Edges::Backward)
                next_[from].push_back(to);
            if (edges != Edges::Forward)
                next_[to].push_back(from);
            return value::Turn::Drop;
        });
    }

    std::size_t find(Value node) const { return value::findElement(nodes.object(), node); }

    /// The nodes that `start` reaches, itself included, apart from those that an earlier call returned.
    std::vector<std::size_t> spreadFrom(std::size_t start) {
        std::vector<std::size_t> reached;
        const auto reach = [&](std::size_t node) {
            if (!visited_[node])
                reached.push_back(node);
            visited_[node] = true;
        };
        reach(start);
        for (std::size_t i = 0; i < reached.size(); ++i)
            std::for_each(next_[reached[i]].begin(), next_[reached[i]].end(), reach);
        return reached;
    }

    /// Adds `path` with `node` appended, and every way to go on from there without meeting a node again.
    void addSimplePaths(std::vector<Value>& path, std::size_t node, value::ValueList& paths) {
        value::Workspace::current().poll();
        value::Workspace::current().checkStack();
        visited_[node] = true;
        path.push_back(nodes.items()[node]);
        paths.add(value::makeTuple(path));
        for (const std::size_t next : next_[node])
            if (!visited_[next])
                addSimplePaths(path, next, paths);
        path.pop_back();
        visited_[node] = false;
    }

    const Value nodes;

private:
    std::vector<std::vector<std::size_t>> next_;
    std::vector<bool> visited_ = std::vector<bool>(nodes.size());
};

template <Edges edges>
Value simplePaths(const Call& call) {
    Adjacency graph(call, call[0], edges);
    value::ValueList paths;
    std::vector<Value> path;
    for (std::size_t node = 0; node < graph.nodes.size(); ++node)
        graph.addSimplePaths(path, node, paths);
    return paths.toSet();
}

template <Edges edges>
Value areConnected(const Call& call) {
    Adjacency graph(call, call[2], edges);
    const std::size_t from = graph.find(call[0]);
    const std::vector<std::size_t> reached =
        from == value::notFound ? std::vector<std::size_t>() : graph.spreadFrom(from);
    return Value::boolean(std::find(reached.begin(), reached.end(), graph.find(call[1])) != reached.end());
}

Value isStronglyConnected(const Call& call) {
    const auto reachesAll = [&](Edges edges) {
        Adjacency graph(call, call[0], edges);
        return graph.nodes.size() == 0 || graph.spreadFrom(0).size() == graph.nodes.size();
    };
    return Value::boolean(reachesAll(Edges::Forward) && reachesAll(Edges::Backward));
}

Value connectedComponents(const Call& call) {
    Adjacency graph(call, call[0], Edges::Undirected);
    value::ValueList components;
    for (std::size_t start = 0; start < graph.nodes.size(); ++start) {
        value::ValueList component;
        for (const std::size_t node : graph.spreadFrom(start))
            component.add(graph.nodes.items()[node]);
        if (component.size() > 0)
            components.add(component.toSet());
    }
    return components.toSet();
}

constexpr Native graphsTable[] = {
    {"Graphs", "SimplePath", 1, simplePaths<Edges::Forward>, Purity::Costly},
    {"Graphs", "AreConnectedIn", 3, areConnected<Edges::Forward>, Purity::Costly},
    {"Graphs", "IsStronglyConnected", 1, isStronglyConnected, Purity::Costly},
    {"UndirectedGraphs", "SimplePath", 1, simplePaths<Edges::Undirected>, Purity::Costly},
    {"UndirectedGraphs", "AreConnectedIn", 3, areConnected<Edges::Undirected>, Purity::Costly},
    {"UndirectedGraphs", "ConnectedComponents", 1, connectedComponents, Purity::Costly},
};

} // namespace

Natives graphsNatives() {
    return graphsTable;
}

} // namespace tlastep::eval
