// The characters of all strings and model values of the process, each text once. A value holds only an index into this
// table, and so can be printed without the store that ranked it.
#pragma once

#include <cstdint>
#include <string_view>

namespace tlastep::value {

std::uint32_t textIdOf(std::string_view text);
std::string_view textWithId(std::uint32_t id);

} // namespace tlastep::value
