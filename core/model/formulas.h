// Binds the config's names to definitions, and takes the specification and the properties apart as TLC does.
#pragma once

#include "core/model/compiled_model.h"
#include "core/syntax/config.h"

namespace tlastep::model {

/// With no config, the conventional names that the spec defines.
syntax::Config conventionalConfig(const semantics::ResolvedSpec& spec);

/// `vars` if that is all the variables and is defined above `use`, and otherwise their tuple written out.
std::string allVariablesText(const CompiledModel& compiled, Span use);

/// Fills in all the formulas of `parts`, whose program must exist.
void bindFormulas(const ModelOptions& options, CompiledModel& compiled, Diagnostics& diagnostics);

} // namespace tlastep::model
