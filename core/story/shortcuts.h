// Shorter ways between the states of one path, found by a small search around each. It needs no search of the whole
// space, so it works where that is too wide.
#pragma once

#include "core/explore/stepper.h"

namespace tlastep::story {

/// Whether the Stepper's state, and the step to it, are within the model's constraints.
bool isWithinConstraints(explore::Stepper& stepper);

/// Replaces parts of `path` by shorter ones, and leaves its last `kept` states as they are. It looks at up to `effort`
/// steps around each state, so 0 only cuts loops. The new steps have only labels. When it throws Stopped, `path` has
/// what was gained so far.
void takeShortcuts(explore::Stepper& stepper, std::vector<explore::Step>& path, std::size_t kept, std::size_t effort);

} // namespace tlastep::story
