#include "core/semantics/expr.h"

namespace tlastep {

std::string qualifiedName(const Symbol& symbol) {
    std::string name;
    for (const InstanceStep& step : symbol.instancePath)
        name += step.name + "!";
    return name + symbol.name;
}

} // namespace tlastep
