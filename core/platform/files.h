// Whole files, as bytes. The rest of the program goes through core/text/text_file.h, which says what each promises.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace tlastep::platform {

inline constexpr std::size_t largestFile = std::size_t{1} << 30U;

/// What these functions throw.
struct FileError {
    std::filesystem::path path;
    std::string message;
    bool isTooLarge = false;
};

std::string readWhole(const std::filesystem::path& path);
std::string readWholeInput();
void replaceContent(const std::filesystem::path& path, std::string_view bytes);
void addToContent(const std::filesystem::path& path, std::string_view bytes);

} // namespace tlastep::platform
