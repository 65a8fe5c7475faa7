// What a model asks of a check and how it bounds it, by the names in its config, for saying what a verdict covers.
#pragma once

#include "core/check/result.h"

namespace tlastep::check {

struct ModelScope {
    bool hasBehaviour = false;
    Checked checked;
    std::size_t assumptions = 0;
    std::vector<std::string> postconditions;
    std::vector<std::string> possibilities;
    /// On states and on steps.
    std::vector<std::string> constraints;
    /// What makes several states count as one: `SYMMETRY Perms`, `VIEW View`.
    std::vector<std::string> merging;
};

ModelScope scopeOf(const Model& model);

} // namespace tlastep::check
