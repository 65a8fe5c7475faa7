// A state graph made ready to paint: built from the explored tree or from a search, labelled, and laid out by Graphviz.
// All of this runs in a job.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/render/dot.h"
#include "ui/workbench/jobs/position.h"

#include <QPainterPath>
#include <QString>

#include <map>

namespace tlastep {

struct GraphRequest {
    bool reachable = false;
    std::string collapseBy;
    std::size_t maxNodes = 200;
    /// How many states a collapsed graph of the reachable ones may visit.
    std::uint64_t maxStates = 1'000'000;
    bool selfLoops = true;

    bool operator==(const GraphRequest&) const = default;
    /// Hiding the self-loops needs no new search.
    bool hasContentOf(GraphRequest other) const {
        other.selfLoops = selfLoops;
        return other == *this;
    }
};

/// What makes two states one node of a graph.
using GraphKey = std::vector<std::uint64_t>;
/// `stepper` is at `state`, and may be null where there is no model.
GraphKey graphKeyOf(explore::Stepper* stepper, const State& state, const GraphRequest& request);

struct GraphContent {
    GraphRequest request;
    std::shared_ptr<const explore::Vocabulary> vocabulary;
    check::StateGraph graph;
    std::map<GraphKey, std::size_t> nodeWithKey;
    /// What keeps it from being all the reachable states, one by one: `Small`, and `SYMMETRY Perms`.
    QString constraints;
    QString merging;
};

GraphContent exploredContent(const ExploredTree& tree, const Position& start, const GraphRequest& request,
                             const std::stop_token& stop);
GraphContent reachableContent(const Position& start, const GraphRequest& request, const check::RunOptions& options);

struct GraphDrawing {
    struct Curve {
        QPainterPath path;
        QPointF tip;
        QPointF label;
    };

    std::shared_ptr<const GraphContent> content;
    render::DotGraph dot;
    /// In points, one for each of `dot`'s nodes and edges.
    std::vector<QRectF> boxes;
    std::vector<Curve> curves;
};

GraphDrawing layOut(std::shared_ptr<const GraphContent> content, bool selfLoops, const std::stop_token& stop);

} // namespace tlastep
