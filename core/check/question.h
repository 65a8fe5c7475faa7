// A check that asks more or less than the model does.
#pragma once

#include "core/check/check.h"

namespace tlastep::check {

struct Question {
    /// Expressions, or empty.
    std::string invariant;
    std::string constraint;
    /// After each violation, search again without the formula that it breaks.
    bool goesOn = false;
};

struct Answer {
    /// With `goesOn`: one for each violated formula and one for deadlock, the shortest trace first.
    std::vector<CheckResult> violations;
    /// Of the last search.
    CheckResult rest;
};

/// The states belong to `model`. Throws a Failure for a bad expression.
Answer ask(const Model& model, const Question& question, const CheckOptions& options = {});

} // namespace tlastep::check
