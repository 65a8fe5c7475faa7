// Where the parser goes on after an error. Each starts from the word at `start`, and stops at the error or beyond it.
// If there is no such place it returns false, and the reader stays where it was.
#pragma once

#include "core/pluscal/word_reader.h"

namespace tlastep::pluscal {

/// To the next statement of the same sequence, or to what ends the sequence.
bool skipStatement(WordReader& words, std::size_t start, bool hasBraces);
/// To the next macro, procedure or process.
bool skipToRoutine(WordReader& words, std::size_t start);

} // namespace tlastep::pluscal
