// The actions that no entries speak for, told by their messages: the network's, those of a process that keeps no state,
// and those of a lone process whose variables are not indexed.
#pragma once

#include "core/story/evidence.h"

namespace tlastep::story {

/// The evidence follows the channels for all of these.
void guessFaults(const Evidence& evidence, Cast& cast);
void guessRolesFromMessages(Evidence& evidence, Cast& cast);
void guessLoneProcesses(const Evidence& evidence, Cast& cast);

} // namespace tlastep::story
