// What a model takes from outside its modules, which a folder for TLC must hold too. A file whose name is a constant is
// found in the text. For any other, the model is checked for a while, and the files that it opens are noted.
#pragma once

#include "core/check/result.h"

#include <set>

namespace tlastep::exports {

struct ModelNeeds {
    /// Each data file by the name that the spec gives it, with where it is looked for. It need not exist.
    std::map<std::string, std::filesystem::path> files;
    /// False if the model may read others.
    bool knowsAllFiles = true;
    bool readsEnvironment = false;
    bool runsPrograms = false;
    /// The strings and field names in the spec.
    std::set<std::string, std::less<>> words;
};

/// Searches from `options.start` for at most `seconds`, if it must. Throws Stopped. Needs a DeepThread.
ModelNeeds needsOf(const Model& model, const check::RunOptions& options, double seconds);

} // namespace tlastep::exports
