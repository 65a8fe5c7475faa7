// The items of a bulleted list are told by their column. An edit before the first bullet moves that one alone, and so
// would change what the list means. This finds what moves the other lines along. It reads tokens only, so it works on
// text that is half typed.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tlastep::ide {

/// In bytes.
struct TextEdit {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::string text;
};

/// The edits to later lines of `text` that go with `edit`, the last first. There are none for one of several lines.
std::vector<TextEdit> realignment(std::string_view text, const TextEdit& edit);

/// With each edit and its realignment. The edits do not overlap.
std::string editedInLine(std::string text, std::vector<TextEdit> edits);

} // namespace tlastep::ide
