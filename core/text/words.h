// Counts and lists in English, and text at a given length.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tlastep::text {

/// "1 state", "1,204 states".
std::string counted(std::uint64_t count, std::string_view noun);
/// `A`, `A and B`, `A, B and C`; beyond `most`, `A, B and 7 more`.
std::string listed(const std::vector<std::string>& names, std::size_t most = SIZE_MAX);
/// At most so many characters, the last of which is an ellipsis if some are left out.
std::string cutTo(std::string text, std::size_t characters);
/// Broken at blanks into lines of at most so many characters.
std::vector<std::string> wrapped(std::string_view text, std::size_t characters);

} // namespace tlastep::text
