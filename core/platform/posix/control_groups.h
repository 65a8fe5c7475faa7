// The limits that containers and systemd set on Linux. They are read from files, which other systems do not have.
#pragma once

#include <filesystem>

namespace tlastep::platform {

/// The tightest limit of this process's control group and those around it; 0 for none. `root` stands for `/`.
std::size_t controlGroupLimit(const std::filesystem::path& root = "/");

} // namespace tlastep::platform
