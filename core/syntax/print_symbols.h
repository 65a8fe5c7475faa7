// TLA+ as it looks in print, for showing and never for saving.
#pragma once

#include <string>
#include <string_view>

namespace tlastep::syntax {

/// `∀ x ∈ S` for `\A x \in S`. The text may be cut off, or have prose around its formulas. Strings and comments stay.
std::string withPrintSymbols(std::string_view text);

} // namespace tlastep::syntax
