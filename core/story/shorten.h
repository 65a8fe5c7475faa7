// A shorter path to what is wrong at the end of a path, or else to its last state. It cuts loops, drops the steps that
// do not matter and takes shortcuts, and then searches breadth first, which alone can prove a path the shortest.
#pragma once

#include "core/check/result.h"

#include <chrono>

namespace tlastep::story {

inline constexpr std::chrono::seconds usualShortenTime(10);

struct ShortenOptions {
    std::chrono::milliseconds limit = usualShortenTime;
    /// Ends the work as the limit does.
    std::stop_token stop;
    /// False for a path with a step that no action takes, of which only the end is of use.
    bool isBehaviour = true;
    /// With nothing wrong at the end, aim for the first violation on the way.
    bool looksBack = false;
    /// What the end must satisfy. Any state or step that does is then the aim.
    std::string predicate;
    /// Told the states of the best path, whenever that changes.
    std::function<void(std::size_t)> improved;
};

struct Shortened {
    /// The best that was found, which may be the one that was given.
    check::Behaviour path;
    /// `a violation of Safe`, `a deadlock`, `state 7`.
    std::string goal;
    /// No path within the model's constraints is shorter.
    bool isShortest = false;
    /// Otherwise why that is not known, and how far the search went, in a sentence.
    std::string doubt;
    /// More time may find a shorter one.
    bool wasCutShort = false;
};

/// Of a lasso it shortens the way to the loop. Throws a Failure for a bad predicate. Needs a DeepThread.
Shortened shorten(const std::shared_ptr<const Model>& model, check::Behaviour path, const ShortenOptions& options = {});

} // namespace tlastep::story
