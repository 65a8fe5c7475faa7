// How a saved exploration names a file, so that it opens on any system and from wherever its folder is moved.
#pragma once

#include <filesystem>
#include <string>

namespace tlastep::saved {

/// Relative to `folder`, with `/` between the parts. It stays as it is with no folder, or on another drive.
inline std::string storedPath(const std::filesystem::path& path, const std::filesystem::path& folder) {
    const std::filesystem::path relative = folder.empty() || path.empty() ? path : path.lexically_relative(folder);
    return (relative.empty() ? path : relative).generic_string();
}

} // namespace tlastep::saved
