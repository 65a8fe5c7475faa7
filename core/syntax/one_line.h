#pragma once

#include "core/text/source.h"

namespace tlastep::syntax {

/// The text with comments dropped and each run of white space made one blank.
std::string oneLine(Span span);
/// The same for people: in the words of the file, where the span is in a text that was made from it.
std::string asWritten(Span span);

} // namespace tlastep::syntax
