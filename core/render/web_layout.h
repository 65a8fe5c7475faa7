// Layers suit a graph whose steps lead onwards. One whose steps can be taken back, as in most puzzles, has no such
// direction: it is a web, whose shape shows when its edges are taken for springs.
#pragma once

#include "core/render/dot.h"

namespace tlastep::render {

bool isWeb(const DotGraph& graph);

/// Gives each node a place, with Graphviz's `neato`. The web is turned to be as low as it can, with node 0 towards the
/// top. Leaves the graph to the layers if Graphviz lacks that engine. Throws Stopped.
void placeAsWeb(DotGraph& graph, const std::stop_token& stop = {});

} // namespace tlastep::render
