// A model as a folder that TLC accepts: the spec's modules as the model has them, unsaved edits included, its data
// files, and a small module and config on top for what TLC's own config cannot say.
#pragma once

#include "core/check/result.h"

namespace tlastep::exports {

struct TlcFolder {
    /// Where the commands are run: the folder, or one inside it if the spec reads files from above its own.
    std::filesystem::path runFolder;
    /// What follows the TLC command: `-config MC.cfg -workers auto MC.tla`.
    std::vector<std::string> arguments;
    std::string moduleFile;
    std::string configFile;
    /// For a shell, to show to the user. The last two are TLC's distributed mode.
    std::string localCommand;
    std::string serverCommand;
    std::string workerCommand;
    /// What else the user must know, such as that the spec needs the community modules.
    std::vector<std::string> notes;
    std::vector<std::string> distributedNotes;
    /// Why TLC might pass this folder though the model is violated.
    std::vector<std::string> doubts;
};

struct TlcFolderOptions : check::RunOptions {
    /// How long to search for data files whose names are built along the way.
    double searchSeconds = 10;
};

/// With a `start`, that state replaces the initial ones. It creates the folder, refuses the spec's own, and overwrites
/// nothing but what it wrote before. Throws Stopped, or a Failure of kind Input. Needs a DeepThread.
TlcFolder writeTlcFolder(const Model& model, const std::filesystem::path& folder, const TlcFolderOptions& options = {});

} // namespace tlastep::exports
