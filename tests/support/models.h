// Models from text, with no file on disk.
#pragma once

#include "core/model/model.h"

namespace tlastep::test {

/// `units` is the inside of a module named Test, and starts on its line 2. Throws the first error as a Failure.
std::shared_ptr<const Model> modelOf(const std::string& units, const std::string& config = "INIT Init NEXT Next");

/// On one line: `/\ x = 1 /\ y = 2`.
std::string textOf(const Model& model, const State& state);

} // namespace tlastep::test
