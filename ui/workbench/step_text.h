// An explored step in words.
#pragma once

#include "core/explore/explored_tree.h"

#include <QString>

namespace tlastep {

/// Its caption, or else its label, of which a trace may give none.
QString stepLabel(const explore::ExploredNode& node);
/// How the lasso that ends in this node goes on.
QString loopText(const ExploredTree& tree, NodeId id);

} // namespace tlastep
