#include "core/render/web_layout.h"

#include <fmt/core.h>

#include <algorithm>
#include <complex>
#include <numbers>
#include <set>
#include <sstream>

namespace tlastep::render {
namespace {

using Spot = std::complex<double>;
using Links = std::set<std::pair<std::size_t, std::size_t>>;

/// The pairs of nodes that an edge joins, whichever way.
Links linksOf(const DotGraph& graph) {
    Links links;
    for (const DotGraph::Edge& edge : graph.edges)
        if (edge.from != edge.to)
            links.insert(std::minmax(edge.from, edge.to));
    return links;
}

/// In lengths of an edge.
std::vector<Spot> springPlaces(const DotGraph& graph, const std::stop_token& stop) {
    std::string dot = "graph web {\n  layout=neato;\n  node [shape=point];\n";
    for (std::size_t node = 0; node < graph.nodes.size(); ++node)
        dot += fmt::format("  {};\n", node);
    for (const auto& [one, other] : linksOf(graph))
        dot += fmt::format("  {} -- {};\n", one, other);
    std::istringstream lines(runGraphviz(dot + "}\n", "plain", stop));
    std::vector<Spot> places;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::string kind;
        std::size_t node = 0;
        double x = 0;
        double y = 0;
        if (words >> kind >> node >> x >> y && kind == "node" && node == places.size())
            places.emplace_back(x, y);
    }
    return places;
}

/// As a factor of length 1. Graphviz's y axis points up.
Spot lowestTurn(const std::vector<Spot>& places) {
    // Enough to choose among the sides of a regular figure, and too little to tilt it.
    constexpr double weightOfStart = 0.15;
    Spot best = 1;
    double leastCost = std::numeric_limits<double>::max();
    for (int degrees = 0; degrees < 360; ++degrees) {
        const Spot turn = std::polar(1.0, degrees * std::numbers::pi / 180);
        const auto heightOf = [&](Spot place) { return (place * turn).imag(); };
        const auto [bottom, top] = std::ranges::minmax(places, {}, heightOf);
        const double cost = heightOf(top) - heightOf(bottom) + weightOfStart * (heightOf(top) - heightOf(places[0]));
        if (cost < leastCost) {
            leastCost = cost;
            best = turn;
        }
    }
    return best;
}

} // namespace

bool isWeb(const DotGraph& graph) {
    constexpr std::size_t fewestNodes = 9;
    Links steps;
    for (const DotGraph::Edge& edge : graph.edges)
        if (edge.from != edge.to)
            steps.emplace(edge.from, edge.to);
    const std::size_t links = linksOf(graph).size();
    const std::size_t reversible = 2 * (steps.size() - links);
    // A line or a tree is best drawn in layers, even if it can be walked both ways.
    const bool hasManyCycles = 4 * links >= 5 * graph.nodes.size();
    return graph.nodes.size() >= fewestNodes && hasManyCycles && 5 * reversible >= 2 * steps.size();
}

void placeAsWeb(DotGraph& graph, const std::stop_token& stop) {
    // In points. A label is wider than it is high.
    constexpr double edgeWidth = 100;
    constexpr double edgeHeight = 46;
    std::vector<Spot> places;
    try {
        places = springPlaces(graph, stop);
    } catch (const Failure&) {
        return;
    }
    if (places.empty() || places.size() != graph.nodes.size())
        return;
    const Spot turn = lowestTurn(places);
    for (const Spot place : places)
        graph.places.emplace_back((place * turn).real() * edgeWidth, (place * turn).imag() * edgeHeight);
}

} // namespace tlastep::render
