// What the lexer knows by heart, for those who list it.
#pragma once

#include <string_view>
#include <vector>

namespace tlastep::syntax {

/// Every spelling of every operator, keyword and punctuation mark.
std::vector<std::string_view> fixedSpellings();

} // namespace tlastep::syntax
