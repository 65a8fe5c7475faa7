// Values that a constant might be given, from the spec's assumptions and from the sort that its uses give it. Nothing
// is evaluated here; explore/proposal.h tries them.
#pragma once

#include "core/ide/sorts.h"
#include "core/model/form.h"

namespace tlastep::model {

/// For each blank of the form, in its order, the likeliest first. Each is the whole row, with what it rests on.
std::vector<std::vector<FormConstant>> candidatesFor(const Spec& spec, const ide::Sorts& sorts, const ModelForm& form);

} // namespace tlastep::model
