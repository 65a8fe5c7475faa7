// The module in which a saved form keeps what a `.cfg` cannot hold: `P <- PValue` there, and `PValue == 1..3` here. A
// person may have written or added to it, so it is changed only where a value stands.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::model {

/// What a form needs of the module.
struct FormModule {
    /// As they were typed.
    std::string units;
    std::vector<std::string> standardModules;
    std::vector<std::string> modelValues;
    /// Each name with its expression.
    std::vector<std::pair<std::string, std::string>> definitions;
};

/// Whether the root leaves every variable, and this constant, to the modules that it extends.
bool rootIsModelFor(const Spec& spec, const std::string& constant);

/// The body of `definition`, if that is in the root, on one line, named as a form names this constant's, and unused.
std::optional<Span> formValue(const Spec& spec, const std::string& constant, const std::string& definition);

std::string newFormModule(const std::string& name, const Spec& spec, const FormModule& needs);
/// The root's text. A definition that it has already gets the new body.
std::string editedFormModule(const Spec& spec, const FormModule& needs);

/// Whether `text` is a module that extends `base`, with nothing in it that newFormModule would not write.
bool isFormModule(const std::string& text, const std::string& base);

} // namespace tlastep::model
