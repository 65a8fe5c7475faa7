// Text to an Algorithm, in the syntax with `begin` and `end` or the one with braces.
#pragma once

#include "core/pluscal/algorithm.h"

#include <optional>

namespace tlastep::pluscal {

/// The `--algorithm` or `--fair` that begins the file's algorithm.
std::optional<Span> findAlgorithm(const Source& source);

/// Throws a Failure at the first error.
Algorithm parseAlgorithm(Span opening);

} // namespace tlastep::pluscal
