// Files as people save them. Every file is read through decodeText, so this is the only place that knows about
// encodings and line ends, and every file is written through writeFileAtomically, so that a failure loses nothing.
#pragma once

#include "core/syntax/source.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace tlastep {

struct DecodedText {
    /// Well-formed UTF-8 with '\n' line ends.
    std::string text;
    TextFormat format;
};

/// Tells the encoding from the bytes: UTF-8 or UTF-16, each with or without a mark, and otherwise Windows-1252.
DecodedText decodeText(std::string_view bytes);

/// Throws a Failure of kind Input if the text has a character that the encoding lacks.
std::string encodeText(std::string_view text, TextFormat format);

/// Throws a Failure of kind Input, or of kind Limit for a file of more than limits::fileBytes.
std::string readFileBytes(const std::filesystem::path& path);

/// Replaces the file in one step, keeping its permissions and any symbolic link that leads to it. On a full disk or a
/// read-only file it throws a Failure of kind Input, and the old file is whole.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace tlastep
