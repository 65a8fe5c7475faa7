// Forms of Python, Java and their kin where the parser stops, and what PlusCal has for them.
#pragma once

#include "core/pluscal/word_reader.h"

namespace tlastep::pluscal {

/// A Diagnostic's hint for the next word, where `wanted` was expected; or nothing.
std::string mendForHabit(const WordReader& words, std::string_view wanted);

} // namespace tlastep::pluscal
