// The comment `PlusCal options (termination, label)`, which may be anywhere in the file.
#pragma once

#include "core/pluscal/algorithm.h"

namespace tlastep::pluscal {

/// Throws a Failure at an option that is not known.
Options readOptions(const Source& source);

} // namespace tlastep::pluscal
