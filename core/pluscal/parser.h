// Text to an Algorithm, in the syntax with `begin` and `end` or the one with braces.
#pragma once

#include "core/pluscal/algorithm.h"
#include "core/text/diagnostic.h"

#include <optional>

namespace tlastep::pluscal {

/// The `--algorithm` or `--fair` that begins the file's algorithm.
std::optional<Span> findAlgorithm(const Source& source);
/// The offset of the first such from `start` on, or npos.
std::size_t findOpening(std::string_view text, std::size_t start = 0);

/// Goes on after an error, at the next statement or routine; the result is of use only if there was none. Throws a
/// Failure where it cannot go on.
Algorithm parseAlgorithm(Span opening, Diagnostics& errors);

} // namespace tlastep::pluscal
