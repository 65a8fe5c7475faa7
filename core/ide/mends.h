// The edit that mends an error, where there is just one that it could be.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

struct Mend {
    enum class Kind { Extends, Unchanged, Label };

    Kind kind = Kind::Extends;
    /// The module, the variables or the label that it adds.
    std::string added;
    std::shared_ptr<const Source> file;
    /// All of that file, mended.
    std::string text;
};

/// `error` is one of loading `spec`, or of evaluating it.
std::optional<Mend> mendFor(const Spec& spec, const Diagnostic& error);

} // namespace tlastep::ide
