// The statements from one label to the next, as a TLA+ action.
#pragma once

#include "core/pluscal/plan.h"

namespace tlastep::pluscal {

struct LabelAction {
    Name label;
    /// The label, as it is called in the module.
    std::string name;
    Block formula;
};

/// Their marks number them from `firstIndex`.
std::vector<LabelAction> actionsOf(const Routine& routine, const Plan& plan, std::size_t firstIndex);

} // namespace tlastep::pluscal
