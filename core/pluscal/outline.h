// The processes, procedures, labels and variables of an algorithm, each with its name in the translation.
#pragma once

#include "core/text/source.h"

namespace tlastep::pluscal {

struct Outline {
    struct Named {
        std::string written;
        std::string translated;
    };
    struct Part : Named {
        enum class Kind { Procedure, Process, ProcessSet, Body };

        Kind kind = Kind::Body;
        /// A process's identifier, or the set of them, as a TLA+ expression.
        std::string identity;
        /// The parameters come first.
        std::vector<Named> variables;
        std::size_t parameterCount = 0;
        /// Its actions have the parameter `self`, and its variables are functions of that.
        bool takesSelf = false;
        Span end;
    };
    struct Label : Named {
        std::size_t part = 0;
        Span span;
    };

    std::vector<Part> parts;
    std::vector<Label> labels;
    /// Whether there is a `pc`, and a `stack`.
    bool hasCounter = false;
    bool hasStack = false;
};

} // namespace tlastep::pluscal
