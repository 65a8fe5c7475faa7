// Reading and writing whole files. Every file is written through writeFileAtomically, so that a failure loses nothing.
#pragma once

#include "core/syntax/encoding.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace tlastep {

/// Throws a Failure of kind Input, or of kind Limit for a file of more than limits::fileBytes.
std::string readFileBytes(const std::filesystem::path& path);

/// Replaces the file in one step, keeping its permissions and any symbolic link that leads to it. On a full disk or a
/// read-only file it throws a Failure of kind Input, and the old file is whole.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace tlastep
