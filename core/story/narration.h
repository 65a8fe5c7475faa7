// A story in plain text, for a log.
#pragma once

#include "core/story/ending.h"

namespace tlastep::story {

/// What the step does with each message: `takes Vote from n1 (state 2)`, `sends Ack to n2 (in flight)`.
std::vector<std::string> exchangeLines(const Story& story, std::size_t step);
/// `x: 1 → 2; y: + 3`, with at most so many changes.
std::string changesLine(const Story& story, std::size_t step, std::size_t most);
/// `↺ back to state 2 by Leave(c1)`
std::string loopLine(const Path& path);

/// With `onlyWhatMatters`, the other steps are left out.
std::string narrate(const Tale& tale, bool onlyWhatMatters);

} // namespace tlastep::story
