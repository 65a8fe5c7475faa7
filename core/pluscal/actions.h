// The statements from one label to the next, as a TLA+ action.
#pragma once

#include "core/pluscal/plan.h"

namespace tlastep::pluscal {

struct LabelAction {
    /// The label, as it is called in the module.
    std::string name;
    Block formula;
};

std::vector<LabelAction> actionsOf(const Routine& routine, const Plan& plan);

} // namespace tlastep::pluscal
