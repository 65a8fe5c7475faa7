// Fills the blanks of a model form with guesses. It tries candidates until the assumptions hold and a first step can be
// taken. That shows only that the spec runs with them, and not that they are the values that its author had in mind.
#pragma once

#include "core/model/form.h"

#include <stop_token>

namespace tlastep::explore {

struct Proposal {
    model::ModelForm form;
    /// What keeps it from a first step; empty if nothing does.
    std::string obstacle;
};

/// Takes a few seconds at most, and gives the best that it found. Nothing is printed or written. Needs a DeepThread.
Proposal propose(const std::shared_ptr<const Spec>& spec, const model::ModelForm& form, const std::stop_token& stop);

} // namespace tlastep::explore
