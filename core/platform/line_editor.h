// A line typed at a terminal, with editing, history and completion. It is a library apart, so that the window does not
// need libedit.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tlastep::platform {

/// Completion begins after the last of these.
inline constexpr const char* wordBreaks = " \t\"'\\/<>=#~+-*%^:,.()[]{}|";

/// Without its line end; nothing at the end of the input. Tab completes from `names`.
std::optional<std::string> readEditedLine(const char* prompt, const std::vector<std::string>& names);

} // namespace tlastep::platform
