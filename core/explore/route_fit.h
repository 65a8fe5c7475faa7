// Whether a step of an edited spec is the step that was taken before the edit. It never is if it chooses another value
// or takes another disjunct. The arms of an IF are no choice, so a step may come to take the other.
#pragma once

#include "core/explore/step.h"

namespace tlastep::explore {

enum class Fit {
    No,
    /// The edit has removed a choice, or reshaped a disjunction, or renamed the action. Only the same state proves it.
    IfSameState,
    Yes,
};

Fit fitOf(const Route& taken, const Route& offered);

/// These three rule out part of a way early, and rule out nothing that would fit.
bool mayBeginWith(const Route& taken, const Route& heading);
bool mayChoose(const Route& taken, const Choice& choice);
bool mayTake(const Route& taken, const Fork& fork);

} // namespace tlastep::explore
