// What the spec's own modules declare and define, and what their authors say of it.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

struct OutlineEntry {
    /// With its parameters: `Send(p, m)`.
    std::string title;
    /// `variable`, `action`, `temporal formula` and so on.
    std::string kind;
    std::string module;
    Place place;
};

/// File by file, and from the top. Of a translation it has only the names that its algorithm has.
std::vector<OutlineEntry> outlineOf(const Spec& spec);

/// The name as its declaration writes it, with the parameters.
std::string titleOf(const Spec& spec, const semantics::Reference& name);

/// The comments beside, above, or at the start of a declaration, as prose. Empty if there is none.
std::string commentOn(Span declaration);

} // namespace tlastep::ide
