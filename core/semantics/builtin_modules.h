// The modules of resources/modules, compiled into the program. An operator whose body is the name NATIVE is implemented
// in core/eval, which finds its code by the module's and the operator's name.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace tlastep::semantics {

std::optional<std::string_view> builtinModuleText(std::string_view name);

/// Sorted.
std::vector<std::string_view> builtinModuleNames();

} // namespace tlastep::semantics
