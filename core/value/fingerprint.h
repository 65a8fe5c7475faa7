// A hash of what a value is, and not of where it lies or how its strings are ranked, so that it is the same in every
// store and every run.
#pragma once

#include "core/value/value.h"

namespace tlastep::value {

/// Of an explicit value.
std::uint64_t fingerprintOf(Value value);

} // namespace tlastep::value
