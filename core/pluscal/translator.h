// A PlusCal algorithm to the TLA+ that the official translator gives for it. The two are equal as trees.
#pragma once

#include "core/pluscal/mark.h"
#include "core/pluscal/outline.h"
#include "core/text/diagnostic.h"

#include <optional>

namespace tlastep::pluscal {

struct Translation {
    /// From `--algorithm` to its last word.
    Span algorithm;
    /// What goes between the markers, in whole lines.
    std::string text;
    /// Each after those that it holds.
    std::vector<Piece> pieces;
    Outline outline;
};

/// Of the algorithm that findAlgorithm found. Each error has its place in the algorithm.
std::optional<Translation> translate(Span opening, Diagnostics& errors);

} // namespace tlastep::pluscal
