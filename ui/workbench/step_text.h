// An explored step in words.
#pragma once

#include "core/explore/explored_tree.h"

#include <QString>

namespace tlastep {

/// A trace may give a step no label.
QString stepLabel(const explore::ExploredNode& node);
/// How the lasso that ends in this node goes on.
QString loopText(const ExploredTree& tree, NodeId id);

} // namespace tlastep
