// The comment `PlusCal options (termination, label)`, which may be anywhere in the file.
#pragma once

#include "core/pluscal/algorithm.h"
#include "core/text/diagnostic.h"

namespace tlastep::pluscal {

/// Throws a Failure at an option that is not known.
Options readOptions(const Source& source, Diagnostics& errors);

} // namespace tlastep::pluscal
