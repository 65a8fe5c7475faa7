// The XML in which the TLA+ Toolbox keeps a model.
#pragma once

#include "core/model/toolbox_model.h"

namespace tlastep {

struct LaunchFile {
    model::LaunchAttributes attributes;
    /// Beside the `.toolbox` folder, or else beside the file.
    std::filesystem::path spec;
};

/// Throws a Failure.
LaunchFile readLaunchFile(const std::filesystem::path& path);

/// Those in the spec's own `.toolbox` folder.
std::vector<std::filesystem::path> launchFilesOf(const std::filesystem::path& spec);

} // namespace tlastep
