// Reading and writing whole files. Every file is written through writeFileAtomically, so that a failure loses nothing.
#pragma once

#include "core/text/encoding.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace tlastep::text {

/// These throw a Failure of kind Input, or of kind Limit for one that is too large.
std::string readFileBytes(const std::filesystem::path& path);
std::string readStandardInput();

/// Gives a file these bytes, and keeps its links of both kinds, its owner and its permissions. On a full disk or a
/// read-only file it throws a Failure of kind Input, and the old file is whole. A pipe, a device or an open stream such
/// as /dev/stdout is added to.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

void appendToFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace tlastep::text
