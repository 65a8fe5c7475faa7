// What can be learnt of a model before any path is taken: a few seeded walks that try each action, and the sets among
// its constants. With these a guess is good from the first step on, and the same on every path.
#pragma once

#include "core/story/cast.h"

namespace tlastep::story {

/// A larger set is not taken for one of processes.
inline constexpr std::size_t mostMembers = 200;

struct NamedSet {
    std::string name;
    std::vector<std::string> members;
};

struct Sample {
    std::vector<Path> walks;
    std::vector<NamedSet> constants;
    /// An algorithm's processes. None if it is no algorithm.
    std::optional<std::vector<Actor>> declared;
    std::vector<std::string> controlVariables;
};

/// The walks are of a twin that prints and writes nothing, and end early if the model is slow or fails. Throws only
/// Stopped. Needs a DeepThread.
Sample sampleOf(const Model& model, const std::stop_token& stop);

} // namespace tlastep::story
