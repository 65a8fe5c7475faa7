// The console's input. On a terminal it has a prompt, editing, history and completion, from libedit.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace tlastep::cli {

/// Without its line end; nothing at the end of the input. Tab completes from `names`.
std::optional<std::string> readLine(const char* prompt, const std::function<std::vector<std::string>()>& names);

} // namespace tlastep::cli
