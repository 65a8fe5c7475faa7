// What a name that nothing defines was meant to be, from how the module uses it.
#pragma once

#include "core/syntax/tree.h"

#include <optional>

namespace tlastep::semantics {

struct Explanation {
    /// The end of the sentence "unknown name x", from its separator on.
    std::string cause;
    std::string hint;
};

/// Where the module has the name as something else: a later variable, a label, a string or a field.
std::optional<Explanation> explainUnknown(const syntax::Syntax& use, const syntax::Syntax* module);

/// A hint for the name of a PlusCal process where a value is wanted. Empty for any other name.
std::string mendForProcessName(std::string_view name, Span use);

/// A hint for a name that is defined further down.
std::string mendForEarlyUse(const syntax::Syntax& use, const syntax::Syntax& definition);

/// A hint for any other. `seemsMisspelt` leaves out what is only a guess.
std::string mendForUndeclared(const syntax::Syntax& use, const syntax::Syntax* module, bool seemsMisspelt);

} // namespace tlastep::semantics
