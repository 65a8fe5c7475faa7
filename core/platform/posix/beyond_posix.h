// What POSIX has no call for. linux/ and macos/ each answer in their own way.
#pragma once

#include <filesystem>
#include <optional>
#include <span>

namespace tlastep::platform {

void preferHugePages(void* begin, std::size_t bytes);
/// The address space that the process holds already.
std::size_t reservedMemory();

/// Open for reading and writing, with no name, and closed in a child. -1 on failure, with the reason in errno.
int openScratchFile();
/// The names, each ended by a zero byte. These two return how much they filled, which is nothing on failure.
std::size_t listAttributes(const std::filesystem::path& path, std::span<char> names);
std::size_t readAttribute(const std::filesystem::path& path, const char* name, std::span<char> value);

enum class StreamsOf { Nobody, ThisProcess, AnotherProcess };
/// Whose open descriptors the entries of a canonical folder stand for.
StreamsOf streamsIn(const std::filesystem::path& folder);

char** environmentBlock();

} // namespace tlastep::platform
