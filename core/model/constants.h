// The config's CONSTANT section, and the constants given on the command line, as overrides of symbols.
#pragma once

#include "core/eval/uses.h"
#include "core/model/model.h"
#include "core/semantics/spec_extension.h"
#include "core/syntax/config.h"

namespace tlastep {

/// Stands for the file of a constant that comes from ModelOptions.
inline constexpr const char* constantOptionPath = "--constant";

/// The names that stand for model values in these settings.
std::set<std::string, std::less<>> listModelValues(const ResolvedSpec& spec,
                                                   const std::vector<ConfigConstant>& constants);

/// Of two settings for one name, the later counts.
Overrides bindConstants(const ResolvedSpec& spec, const std::vector<ConfigConstant>& constants, SpecExtension& extension,
                        Diagnostics& diagnostics);

/// Reports each declared constant that has no value.
void requireConstants(const ResolvedSpec& spec, const Overrides& overrides, Diagnostics& diagnostics);

/// The definition or constant that a config names. Null, and reported, if there is none.
const Symbol* findForConfig(const ResolvedSpec& spec, const ConfigName& name, Diagnostics& diagnostics);

} // namespace tlastep
