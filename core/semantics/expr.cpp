#include "core/semantics/expr.h"

namespace tlastep::semantics {

std::string qualifiedName(const Symbol& symbol) {
    std::string name;
    for (const InstanceStep& step : symbol.instancePath)
        name += step.name + "!";
    return name + symbol.name;
}

} // namespace tlastep::semantics
