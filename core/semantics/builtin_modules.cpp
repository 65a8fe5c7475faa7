#include "core/semantics/builtin_modules.h"

#include <algorithm>

namespace tlastep::semantics {
namespace {

struct BuiltinModule {
    std::string_view name;
    std::string_view text;
};

constexpr BuiltinModule modules[] = {
#include "embedded/modules.inc"
};

} // namespace

std::optional<std::string_view> builtinModuleText(std::string_view name) {
    for (const BuiltinModule& module : modules)
        if (module.name == name)
            return module.text;
    return std::nullopt;
}

std::vector<std::string_view> builtinModuleNames() {
    std::vector<std::string_view> names;
    for (const BuiltinModule& module : modules)
        names.push_back(module.name);
    std::sort(names.begin(), names.end());
    return names;
}

} // namespace tlastep::semantics
