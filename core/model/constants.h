// The config's CONSTANT section, and the constants given on the command line, as overrides of symbols.
#pragma once

#include "core/eval/uses.h"
#include "core/model/model.h"
#include "core/semantics/spec_extension.h"
#include "core/syntax/config.h"

namespace tlastep::model {

/// Stands for the file of a constant that comes from ModelOptions.
inline constexpr const char* constantOptionPath = "--constant";

/// The names that stand for model values in these settings.
std::set<std::string, std::less<>> listModelValues(const semantics::ResolvedSpec& spec,
                                                   const std::vector<syntax::ConfigConstant>& constants);

/// Of two settings for one name, the later counts.
eval::Overrides bindConstants(const semantics::ResolvedSpec& spec, const std::vector<syntax::ConfigConstant>& constants,
                              semantics::SpecExtension& extension, Diagnostics& diagnostics);

/// Reports each declared constant that has no value.
void requireConstants(const semantics::ResolvedSpec& spec, const eval::Overrides& overrides, Diagnostics& diagnostics);

/// The definition or constant that a config names. Null, and reported, if there is none.
const Symbol* findForConfig(const semantics::ResolvedSpec& spec, const syntax::ConfigName& name,
                            Diagnostics& diagnostics);

} // namespace tlastep::model
