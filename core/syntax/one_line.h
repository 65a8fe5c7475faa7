#pragma once

#include "core/text/source.h"

namespace tlastep {

/// The text with comments dropped and each run of white space made one blank.
std::string oneLine(Span span);

} // namespace tlastep
