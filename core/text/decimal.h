// Decimal fractions, read the same in every locale. libc++ has no std::from_chars for them before version 20.
#pragma once

#include <optional>
#include <string_view>

namespace tlastep::text {

/// Takes a finite number such as `-1.5e3` from the front of `text`. With none there, leaves `text` as it is.
std::optional<double> takeDecimal(std::string_view& text);

} // namespace tlastep::text
