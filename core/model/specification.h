// Takes a SPECIFICATION apart into its initial predicate, its next-state relation and its fairness. A conjunct that is
// none of these would be ignored by a search, and so is refused.
#pragma once

#include "core/model/compiled_model.h"
#include "core/model/subformula.h"

namespace tlastep::model {

/// Fills in `init`, `next` and `fairness`, and returns the definition in which the next-state relation is written.
/// Throws a Failure.
const Symbol& takeApartSpecification(const Formula& specification, CompiledModel& compiled, Diagnostics& diagnostics);

bool hasConstantDomains(const Subformula& quantifier);

} // namespace tlastep::model
