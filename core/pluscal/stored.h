// The place of a translation in its file, between the lines `\* BEGIN TRANSLATION` and `\* END TRANSLATION`.
#pragma once

#include "core/pluscal/translator.h"

namespace tlastep::pluscal {

/// The lines between the markers of the algorithm's file, if it has them. Throws a Failure if they are misplaced.
std::optional<Span> storedLines(Span algorithm);
/// Whether they hold more than comments.
bool holdsText(Span lines);
/// Whether it is in a comment of its module, after which markers can be added.
bool isInComment(Span algorithm);

/// A file with a translation put in.
struct Splice {
    std::string text;
    /// What was changed, from the file's `begin` to its `oldEnd`, now reaches to `end`.
    std::uint32_t begin = 0;
    std::uint32_t oldEnd = 0;
    std::uint32_t end = 0;
    /// Where the translation's own text starts.
    std::uint32_t start = 0;
};

/// Markers are added if there are none. Throws a Failure if there is no place for them.
Splice fileWith(const Translation& translation);

} // namespace tlastep::pluscal
