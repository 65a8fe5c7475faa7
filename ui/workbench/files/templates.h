// The small specs that File → New starts from.
#pragma once

#include <string>

namespace tlastep {

enum class Notation { Tla, PlusCal };

struct SpecTemplate {
    std::string module;
    std::string config;
};

SpecTemplate specTemplate(const std::string& name, Notation notation);

} // namespace tlastep
