// What to say after "unknown name". Each gives the end of a sentence, from its separator on, or nothing.
#pragma once

#include <string>
#include <vector>

namespace tlastep::semantics {

/// `; did you mean Len?`
std::string suggestSpelling(std::string_view name, const std::vector<std::string_view>& known);

/// `; it is defined in the module Sequences, so add that to EXTENDS`
std::string suggestModule(std::string_view name);

/// Part of TLC itself, as against the community modules and the proof libraries.
bool isStandardModule(std::string_view module);

} // namespace tlastep::semantics
