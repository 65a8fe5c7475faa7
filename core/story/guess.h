// Works out a Cast from the shape of the variables and from what steps read and write, with no word from the spec's
// author. With no good guess it has no actors, or no channels.
#pragma once

#include "core/story/sample.h"

namespace tlastep::story {

/// `path` may be null. Throws only Stopped.
Cast guessCast(const Sample& sample, const Path* path, const Corrections& corrections,
               const std::stop_token& stop = {});

} // namespace tlastep::story
