// An operator that is undefined for some values fails if its guard comes after it, which surprises whoever reads `/\`
// as logic alone.
#pragma once

#include "core/text/diagnostic.h"

namespace tlastep::explore {

/// The error's own hint, or for such a failure where the guard belongs.
std::string hintWithGuardOrder(const Diagnostic& error);

} // namespace tlastep::explore
