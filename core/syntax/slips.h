// The mends for what people write out of habit from other languages, or by a slip of the indentation. Each function
// gives a Diagnostic's hint, or nothing if it sees no such slip.
#pragma once

#include "core/syntax/token_stream.h"

#include <span>

namespace tlastep::syntax {

/// For a name or an operator that nothing defines.
std::string mendForUnknown(std::string_view symbol);

/// For the last of `tokens`, where the grammar wanted something else. `next` follows it.
std::string mendForUnexpected(std::span<const PlacedToken> tokens, const PlacedToken& next, const Source& source);

/// For the last of `tokens`, an operator whose precedence conflicts with that of one before it.
std::string mendForConflict(std::span<const PlacedToken> tokens, const Source& source);

/// `item` runs from a bullet to a later token. If that token stands one column off the bullet's list, and so joins the
/// right side of an operator such as `=>`, this is that operator.
const PlacedToken* swallowerOf(std::span<const PlacedToken> item);

/// For text that parses, but whose meaning may not be what its layout suggests.
std::string mendForMisalignment(Span text);

} // namespace tlastep::syntax
