// A model as a folder that TLC accepts: the spec's modules as the model has them, unsaved edits included, and a small
// module and config on top for what TLC's own config cannot say, such as a constant that is an expression.
#pragma once

#include "core/model/model.h"

namespace tlastep {

struct TlcFolder {
    /// What follows the TLC command, run in the folder: `-config MC.cfg -workers auto MC.tla`.
    std::vector<std::string> arguments;
    std::string moduleFile;
    std::string configFile;
    /// For a shell, to show to the user. The last two are TLC's distributed mode.
    std::string localCommand;
    std::string serverCommand;
    std::string workerCommand;
    /// What else the user must know, such as that the spec needs the community modules.
    std::vector<std::string> notes;
};

/// With a `start`, that state replaces the initial ones. It creates the folder, and refuses the spec's own. Throws a
/// Failure of kind Input. Needs a DeepThread.
TlcFolder writeTlcFolder(const Model& model, const std::optional<State>& start, const std::filesystem::path& folder);

} // namespace tlastep
