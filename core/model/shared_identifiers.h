// Two PlusCal processes with one identifier share one entry of `pc`, so the second never runs, and the model passes.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep::model {

/// As far as literals and constants show; nothing is evaluated.
void warnOfSharedIdentifiers(const CompiledModel& compiled, Diagnostics& diagnostics);

} // namespace tlastep::model
