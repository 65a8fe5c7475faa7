// The sets of processes, and for each action the argument or choice that names the one which takes it: that whose
// entries it reads and writes.
#pragma once

#include "core/story/evidence.h"

namespace tlastep::story {

/// Replaces the troupes, the actors and the actions of `cast`. An action that no entries speak for is nobody's.
void guessProcesses(Evidence& evidence, const Corrections& corrections, Cast& cast);

} // namespace tlastep::story
