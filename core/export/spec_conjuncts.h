// A specification without its initial predicate, as text, so that another start can be put in its place.
#pragma once

#include "core/semantics/spec.h"
#include "core/syntax/config.h"

namespace tlastep::exports {

/// The temporal conjuncts of the config's specification, followed through definitions and replacements. Each may have
/// several lines, and is indented as in its file, which bulleted lists need. Throws a Failure of kind Input if
/// `[][Next]_vars` is out of reach.
std::vector<std::string> temporalConjuncts(const Spec& spec, const syntax::Config& config);

} // namespace tlastep::exports
