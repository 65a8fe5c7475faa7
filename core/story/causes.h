// One step comes before another if the later reads a place that the earlier was the last to change, or receives a
// message that it sent. Only lasting values are read, so any thread may ask.
#pragma once

#include "core/story/story.h"

namespace tlastep::story {

/// For each deed, whether these places in state `last` depend on it. With `includesStep`, the step to
/// that state counts, and all that it depends on.
std::vector<bool> causesOf(const Story& story, std::size_t last, const std::vector<explore::StatePlace>& places,
                           bool includesStep);

enum class Bearing : std::uint8_t { None, Cause, Effect };

/// How each deed bears on this one, at any remove.
std::vector<Bearing> bearingsOn(const Story& story, std::size_t step);

/// The last step up to `last` that changed the place; 0 if it is as it was at first.
std::size_t writerOf(const Path& path, const explore::StatePlace& place, std::size_t last);

} // namespace tlastep::story
