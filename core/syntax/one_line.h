#pragma once

#include "core/text/source.h"

namespace tlastep::syntax {

/// The text with comments dropped and each run of white space made one blank.
std::string oneLine(Span span);

} // namespace tlastep::syntax
