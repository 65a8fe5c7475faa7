// What `fair`, `fair+`, the marks on labels and the options add to `Spec`.
#pragma once

#include "core/pluscal/plan.h"

namespace tlastep::pluscal {

std::vector<Block> fairnessConjuncts(const Plan& plan);

} // namespace tlastep::pluscal
