// Which actions read a variable and which give it a new value, through all the definitions that they use.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

struct Access {
    std::string action;
    Place place;
    bool reads = false;
    /// UNCHANGED and `x' = x` are neither.
    bool writes = false;
};

/// Also one of an instantiated module, which stands for an expression.
bool isVariable(const semantics::Reference& name);

/// In the order of the text. A definition that only chooses among other actions is left out. Needs a DeepThread.
std::vector<Access> accessesOf(const Spec& spec, const semantics::Reference& variable);

} // namespace tlastep::ide
