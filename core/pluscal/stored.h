// The translation that a file holds, between the lines `\* BEGIN TRANSLATION` and `\* END TRANSLATION`.
#pragma once

#include "core/pluscal/translator.h"

namespace tlastep::pluscal {

/// The algorithm's whole file with this translation in it. Markers are added after the algorithm's comment if there are
/// none. Throws a Failure if there is no place for it.
std::string fileWith(const Translation& translation);

enum class Freshness { Current, Missing, Stale };

struct Stored {
    Freshness freshness = Freshness::Current;
    /// For a stale one, the first definition that differs.
    std::string difference;
};

/// Compares trees, so layout, checksums and the order of variables make no difference.
Stored compareWithStored(const Translation& translation);

/// Where the file has a translation, and its algorithm gives another or none.
std::optional<Diagnostic> stalenessWarning(const Source& source);

} // namespace tlastep::pluscal
