// What to do about a verdict, where the verdict suggests something.
#pragma once

#include "core/check/result.h"

namespace tlastep::check {

/// A CheckResult's hint, which ends in any that it has already.
/// `trace` is the result's, in the values of `model`.
std::string adviceOn(const CheckResult& result, const std::shared_ptr<const Model>& model,
                     const std::vector<State>& trace, const RunOptions& options);

} // namespace tlastep::check
