#pragma once

#include <string>

namespace tlastep::render {

/// Safe as the text of an element, and as an attribute between double quotes.
std::string xmlText(std::string_view text);

} // namespace tlastep::render
