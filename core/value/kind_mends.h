// What was probably meant where an operator is given a value of the wrong kind.
#pragma once

#include "core/value/value.h"

#include <string>

namespace tlastep::value {

/// `expected` is in English, as failExpected() gets it. Empty if nothing is likely.
std::string mendForKind(std::string_view expected, Value found);

} // namespace tlastep::value
