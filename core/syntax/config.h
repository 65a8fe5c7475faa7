// A `.cfg` file as written. Names are not looked up here; model/ binds them to a spec.
#pragma once

#include "core/syntax/tree.h"
#include "core/text/diagnostic.h"

#include <optional>
#include <string>
#include <vector>

namespace tlastep::syntax {

struct ConfigName {
    /// An identifier, `I!Name`, or an operator symbol in its canonical spelling.
    std::string text;
    Span span;
};

/// `name = value`, `name(arguments) = value` or `name <- replacement`, each with an optional `[Module]`.
struct ConfigConstant {
    ConfigName name;
    std::vector<Syntax> arguments;
    std::optional<ConfigName> module;
    /// Any TLA+ expression.
    std::optional<Syntax> value;
    std::optional<ConfigName> replacement;
};

struct Config {
    std::optional<ConfigName> specification, init, next, symmetry, view, alias, periodic, reward;
    std::vector<ConfigName> invariants, properties, constraints, actionConstraints, postconditions, possible;
    std::vector<ConfigConstant> constants;
    bool checkDeadlock = true;
    /// Every identifier and string other than the keywords, in order of first appearance.
    std::vector<std::string> words;
};

/// Errors are added to `diagnostics` as Fault::Config.
Config parseConfig(const Source& source, Diagnostics& diagnostics);

} // namespace tlastep::syntax
