// Where an action's UNCHANGED goes. Added to a way that assigns the variable, it would silently disable that way, so it
// goes only to the one branch that says nothing of it.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

/// The file's text with `variables`, such as `x, y`, kept by the action that is at `action`. None if that takes more
/// than one edit.
std::optional<std::string> withUnchanged(const Spec& spec, const semantics::ModuleFile& file, const Place& action,
                                         const std::string& variables);

} // namespace tlastep::ide
