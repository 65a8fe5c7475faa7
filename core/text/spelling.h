#pragma once

#include <string_view>
#include <vector>

namespace tlastep::text {

/// The known name that this one is most likely a slip for, or nothing.
std::string_view likeliestMeant(std::string_view name, const std::vector<std::string_view>& known);

} // namespace tlastep::text
