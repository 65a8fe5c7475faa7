// Mistakes that are good TLA+, and leave a model with fewer steps than its author thinks, so that it passes.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep::model {

/// Of a variable that is both assigned and UNCHANGED, a forgotten prime, a replacement that misses some uses, and
/// processes that share an identifier.
void warnOfSlips(CompiledModel& compiled, Diagnostics& diagnostics);

} // namespace tlastep::model
