// What may be typed at a place. The text there is seldom whole, so the names that are bound around it are read from its
// tokens, and the last valid spec gives the rest.
#pragma once

#include "core/ide/sorts.h"

namespace tlastep::ide {

/// `before` is the file's text up to the name that is being typed. After a dot these are fields, and after `I!` the
/// instance's definitions. Otherwise they are the names in scope, the innermost first.
std::vector<std::string> completionsAfter(const Spec& spec, const Sorts& sorts, const std::string& path,
                                          std::string_view before);

} // namespace tlastep::ide
