#include "core/render/dot.h"

#include "core/platform/phrase.h"
#include "core/text/utf8.h"
#include "core/value/print.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace tlastep::render {
namespace {

/// Graphviz reads `\N` as the node's name and `&lt;` as a character, so both are escaped. `lineEnd` aligns the lines.
std::string dotString(std::string_view text, std::string_view lineEnd = "\\n") {
    std::string result = "\"";
    // Graphviz reads no string of more than 16 KiB, but joins those that have a plus between them.
    constexpr std::size_t longestPiece = 8'000;
    std::size_t pieceBegin = 0;
    for (const char character : text) {
        if (result.size() - pieceBegin > longestPiece && !text::isContinuationByte(character))
            pieceBegin = result.append("\" + \"").size();
        if (character == '\n')
            result += lineEnd;
        else if (character == '&')
            result += "&amp;";
        else if (character == '"' || character == '\\')
            result += {'\\', character};
        else
            result += character >= '\0' && character < ' ' ? ' ' : character;
    }
    return result + '"';
}

/// Graphviz can place nothing larger than 65,535 points, so a long line loses its middle and a tall label its end.
std::string drawnLabel(std::string_view label) {
    constexpr std::size_t mostLines = 1'000;
    constexpr std::size_t head = 200;
    constexpr std::size_t tail = 60;
    std::string drawn;
    for (std::size_t lines = 1;; ++lines) {
        const std::string_view line = label.substr(0, label.find('\n'));
        if (const std::size_t length = text::countCodePoints(line); length > head + tail + 1)
            drawn += fmt::format("{}…{}", line.substr(0, text::skipCodePoints(line, head)),
                                 line.substr(text::skipCodePoints(line, length - tail)));
        else
            drawn += line;
        if (line.size() == label.size())
            return drawn;
        if (lines == mostLines)
            return drawn + phrase("\n… and {} more", std::ranges::count(label.substr(line.size()), '\n'));
        drawn += '\n';
        label.remove_prefix(line.size() + 1);
    }
}

std::string nodeAttributes(const DotGraph::Node& node) {
    std::string label = drawnLabel(node.label);
    if (node.violation)
        label += "\n(violation)";
    if (node.deadlock)
        label += "\n(deadlock)";
    std::string attributes = "label=" + dotString(label + '\n', "\\l");
    if (node.initial)
        attributes += ", peripheries=2";
    if (node.violation || node.deadlock)
        attributes += ", color=\"#b3261e\"";
    if (node.current || node.violation)
        attributes += node.current ? ", fillcolor=\"#dbe9ff\"" : ", fillcolor=\"#fde7e5\"";
    if (node.current || node.onPath)
        attributes += node.current ? ", penwidth=3" : ", penwidth=2";
    return attributes;
}

} // namespace

DotGraph labelStateGraph(const check::StateGraph& graph, const std::vector<std::string>& variables) {
    constexpr std::size_t longestValue = 120;
    DotGraph labelled;
    for (const check::StateGraph::Node& node : graph.nodes) {
        std::string label;
        if (node.key)
            label = value::toText(node.key, longestValue) + '\n' +
                    plural(node.stateCount, "{} state", "{} states", node.stateCount);
        for (std::size_t i = 0; !node.key && i < variables.size(); ++i)
            label +=
                fmt::format("{}{} = {}", i > 0 ? "\n" : "", variables[i], value::toText(node.state[i], longestValue));
        labelled.nodes.push_back({std::move(label), node.initial, node.violation, node.deadlock});
    }
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> between;
    for (const check::StateGraph::Edge& edge : graph.edges) {
        const auto [entry, isNew] = between.try_emplace({edge.from, edge.to}, labelled.edges.size());
        if (isNew)
            labelled.edges.push_back({edge.from, edge.to, edge.label});
        else
            labelled.edges[entry->second].label += '\n' + edge.label;
    }
    return labelled;
}

std::string toDot(const DotGraph& graph) {
    std::string dot =
        fmt::format("digraph states {{\n  rankdir={0};\n"
                    "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname={1}, fontsize={2}];\n"
                    "  edge [fontname={1}, fontsize={3}];\n",
                    graph.leftToRight ? "LR" : "TB", dotString(graph.font), graph.fontSize, graph.fontSize - 1);
    const bool isPlaced = !graph.places.empty();
    if (isPlaced)
        dot += "  layout=nop; overlap=scalexy; sep=\"+12,7\"; outputorder=edgesfirst;\n"
               "  node [height=0.3, margin=\"0.08,0.04\"];\n  edge [arrowsize=0.7];\n";
    // A straight edge seems to visit a node that it passes behind, but going round them is slow in a large graph.
    constexpr std::size_t mostRoutedEdges = 400;
    if (isPlaced && graph.edges.size() <= mostRoutedEdges)
        dot += "  splines=true; esep=\"+4\";\n";
    for (std::size_t i = 0; i < graph.nodes.size(); ++i)
        dot += fmt::format(
            "  n{} [{}{}];\n", i, nodeAttributes(graph.nodes[i]),
            isPlaced ? fmt::format(", pos=\"{:.1f},{:.1f}\"", graph.places[i].first, graph.places[i].second) : "");
    for (const DotGraph::Edge& edge : graph.edges)
        dot +=
            fmt::format("  n{} -> n{} [{}={}{}];\n", edge.from, edge.to, isPlaced && !edge.onPath ? "tooltip" : "label",
                        dotString(drawnLabel(edge.label)), edge.onPath ? ", penwidth=2" : "");
    return dot + "}\n";
}

} // namespace tlastep::render
