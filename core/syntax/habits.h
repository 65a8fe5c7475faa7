// Forms of Python, Java and their kin where the grammar stops, and what TLA+ has for them. Each function gives a
// Diagnostic's hint, or nothing if it sees no such form.
#pragma once

#include "core/syntax/token_stream.h"

namespace tlastep::syntax {

/// For `tokens[position]`, where the grammar wanted what `wanted` quotes.
std::string mendForHabit(std::span<const PlacedToken> tokens, std::size_t position, std::string_view wanted = {});

/// For an operator with no operand after it.
std::string mendForDangling(const Token& token);

/// For a character that TLA+ does not have.
std::string mendForCharacter(std::string_view character);

} // namespace tlastep::syntax
