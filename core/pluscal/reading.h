// What runs, of a file that has an algorithm.
#pragma once

#include "core/base/function_ref.h"
#include "core/pluscal/comparison.h"
#include "core/text/diagnostic.h"

namespace tlastep::pluscal {

enum class Freshness { Current, Missing, Stale };

struct Reading {
    /// The text to parse. Where it is the algorithm's meaning, it has a SourceMap.
    std::shared_ptr<const Source> module;
    Span opening;
    /// The lines between the markers, if there are any.
    Span stored;
    /// A stored translation is stale too when the algorithm has none.
    Freshness freshness = Freshness::Missing;
    /// Otherwise the stored translation runs in its place.
    bool runsAlgorithm = true;
    /// As in Comparison.
    std::vector<Difference> differences;
    std::vector<Difference> additions;
    /// The algorithm's errors; or where a stale translation runs, a warning.
    Diagnostics diagnostics;
};

/// None if the file has no algorithm, or no place for its translation. `supersedes` is asked whether the algorithm runs
/// in place of a stale translation with this text.
std::optional<Reading> readAlgorithm(const std::shared_ptr<const Source>& file,
                                     FunctionRef<bool(std::string_view)> supersedes);

} // namespace tlastep::pluscal
