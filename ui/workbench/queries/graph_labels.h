// The words on a graph's nodes and edges, as few as tell them apart. A node's tool tip has the whole state.
#pragma once

#include "core/render/dot.h"

namespace tlastep {

struct GraphContent;

render::DotGraph labelledGraph(const GraphContent& content, bool selfLoops);

} // namespace tlastep
