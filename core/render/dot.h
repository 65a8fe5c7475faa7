// Graphs for Graphviz. A DotGraph is plain text and flags, so the explored tree, the reachable states and collapsed
// groups are all drawn alike. Node number i is called `n<i>`, and no mark relies on colour alone.
#pragma once

#include "core/check/state_graph.h"

namespace tlastep::render {

struct DotGraph {
    struct Node {
        /// Plain text, of one line or several.
        std::string label;
        bool initial = false;
        bool violation = false;
        bool deadlock = false;
        bool current = false;
        bool onPath = false;
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::string label;
        bool onPath = false;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    bool leftToRight = false;
    /// In points; an edge's label is a point smaller.
    std::string font = "DejaVu Sans";
    double fontSize = 10;
    /// Of each node, in points, which are spread until none overlap. With none, Graphviz draws layers. These leave no
    /// room for the labels of edges, so off the path those are tool tips.
    std::vector<std::pair<double, double>> places;
};

/// A line for each variable, or for a collapsed node its key and its count. Parallel edges become one.
DotGraph labelStateGraph(const check::StateGraph& graph, const std::vector<std::string>& variables);

std::string toDot(const DotGraph& graph);

/// Runs `dot -T<format>` in a child process, which a stop kills. Throws Stopped, or a Failure of kind Input that says
/// what went wrong or what to install. `warnings` gets what Graphviz said though it succeeded, each thing once.
std::string runGraphviz(const std::string& dot, const std::string& format, const std::stop_token& stop = {},
                        std::vector<std::string>* warnings = nullptr);

} // namespace tlastep::render
