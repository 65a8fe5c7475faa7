// Gives modules other names, for saving a spec under another. It works on tokens, so the text may have errors.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace tlastep::ide {

/// In a module's header, EXTENDS and INSTANCE, and in a config's `<- [Module]`. They point into the text.
std::vector<std::string_view> modulesNamedIn(std::string_view text, bool isConfig);

/// `names` maps the old to the new.
std::string withModulesRenamed(std::string_view text, const std::map<std::string, std::string, std::less<>>& names,
                               bool isConfig);

} // namespace tlastep::ide
