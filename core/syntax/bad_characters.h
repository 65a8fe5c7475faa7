// What to say about a token of kind Invalid. Most come from text that was pasted from a web page or a word processor,
// and look right on screen, so the message has to name the character.
#pragma once

#include <string>
#include <string_view>

namespace tlastep::syntax {

/// A character that shows as a blank or as nothing, and that the parser can pass over once it is reported.
bool isInvisibleCharacter(std::string_view token);

std::string explainInvalidToken(std::string_view token);

} // namespace tlastep::syntax
