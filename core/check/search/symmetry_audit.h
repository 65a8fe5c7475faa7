// A SYMMETRY is the author's claim that the model treats some values alike. This looks for a state that proves the
// claim false: one that is treated differently once its values are permuted. It tries a sample of the states, and many
// more where a constant tells the values apart.
#pragma once

#include "core/check/search/search.h"

namespace tlastep::check {

/// A warning that gives the proof, after a search that met no error.
std::optional<std::string> auditSymmetry(Run& run, const Search& search, const StateTests& tests);

} // namespace tlastep::check
