// A model of the TLA+ Toolbox as a form. The Toolbox keeps one in `Spec.toolbox/Spec___Model.launch`, an XML list of
// attributes.
#pragma once

#include "core/model/form.h"

namespace tlastep::model {

/// Each key with its value, or the entries of its list.
using LaunchAttributes = std::map<std::string, std::vector<std::string>, std::less<>>;

/// The Toolbox takes a formula wherever a config takes a name, so each such becomes one of the form's definitions.
/// Throws a Failure for an entry that cannot be read.
ModelForm formOfLaunch(const Spec& spec, const LaunchAttributes& attributes);

} // namespace tlastep::model
