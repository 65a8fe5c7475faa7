// Which boxes carry messages: those in which something passes from one process to another.
#pragma once

#include "core/story/evidence.h"

namespace tlastep::story {

/// One for each of the evidence's boxes that might, while it follows them all and has a first guess at the actors.
std::vector<Channel> guessChannels(Evidence& evidence, const Cast& cast, const Corrections& corrections);

/// While the evidence follows the channels: says of each whether it keeps its messages, and where they are addressed.
void studyChannels(Evidence& evidence, Cast& cast);

/// Stops using the channels in which no message passes between two lifelines, and returns whether there were any.
bool dropIdleChannels(const Evidence& evidence, const Corrections& corrections, Cast& cast);

} // namespace tlastep::story
