// An explored tree as a test of its spec: what is expected holds, what is forbidden cannot happen, and every other step
// can still be taken.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/explore/stepper.h"

namespace tlastep::check {

struct TestVerdict {
    enum class Kind {
        /// The first step of a path that is gone, and is needed.
        Lost,
        Expectation,
        /// An expectation in a state that is gone.
        Unreached,
        Forbidden
    };

    NodeId node = 0;
    Kind kind = Kind::Expectation;
    bool passes = false;
    /// `expected x = 1, but x is 2`
    std::string text;
    /// It passes, but perhaps only because it no longer fits the spec.
    bool isDoubtful = false;
};

/// In the order of the nodes. The tree has been replayed against this model. Throws only Stopped. Needs a DeepThread.
std::vector<TestVerdict> testTree(const ExploredTree& tree, const std::shared_ptr<const Model>& model,
                                  const std::stop_token& stop = {});

/// A node's tests with its path forbidden, and with what is wrong there if something is.
explore::StepTests forbidding(const explore::ExploredNode& node, const Model& model);

/// The nodes at which a path first goes wrong, and of which nobody has said whether they are forbidden.
std::vector<NodeId> undecidedCounterexamples(const ExploredTree& tree, const Model& model);

} // namespace tlastep::check
