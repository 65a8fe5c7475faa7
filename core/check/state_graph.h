// The reachable states as a graph for people to look at, whole or collapsed by an expression.
#pragma once

#include "core/check/result.h"

namespace tlastep::check {

struct StateGraph {
    struct Node {
        /// When collapsed, the first state of the group that the search met.
        State state;
        /// When collapsed, the value that the group shares.
        Value key;
        std::uint64_t stateCount = 1;
        bool initial = false;
        /// Some state of the node breaks an invariant, or has no successor.
        bool violation = false;
        bool deadlock = false;
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        /// The step's caption; when collapsed, its action's name. Edges are distinct.
        std::string label;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    /// A limit cut the search short.
    bool truncated = false;
    std::uint64_t statesVisited = 0;
    /// What did, if it was not one of the options.
    bool wasStopped = false;
    std::optional<Diagnostic> limit;
};

struct GraphOptions : RunOptions {
    std::size_t maxNodes = 1000;
    /// States with the same value of this expression become one node. Empty for none.
    std::string collapseBy;
    /// How many states a collapsed graph may visit.
    std::uint64_t maxStates = 5'000'000;
};

/// Nodes are in breadth-first order. A stop or a limit leaves what was found until then. Throws a Failure, or Stopped
/// if nothing was.
StateGraph reachableGraph(const Model& model, const GraphOptions& options = {});

/// A shortest path to a node's state, for going there. Throws a Failure or Stopped.
Behaviour pathToState(const Model& model, const State& goal, const RunOptions& options = {});

} // namespace tlastep::check
