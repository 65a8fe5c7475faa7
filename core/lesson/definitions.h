// The definitions of a module as trees, to tell which of them a student has changed. Layout and comments do not count.
#pragma once

#include "core/semantics/spec.h"
#include "core/syntax/parser.h"

#include <set>

namespace tlastep::lesson {

using Names = std::set<std::string>;

class Definitions {
public:
    /// Of an algorithm, those of its translation. The file has no syntax error.
    explicit Definitions(const semantics::ModuleFile& file);
    Definitions(const Definitions&) = delete;
    Definitions& operator=(const Definitions&) = delete;

    /// Those of `roots` that are defined or declared here, and all that they use, short of `boundary`.
    Names reachedFrom(const Names& roots, const Names& boundary = {}) const;
    /// The first of `names` that is not the same in `other`, or nothing.
    std::string firstChanged(const Names& names, const Definitions& other) const;

private:
    syntax::ParsedFile parsed_;
    std::map<std::string, const syntax::Syntax*> byName_;
};

/// The names and operators in a formula.
Names namesIn(const std::string& formula);

} // namespace tlastep::lesson
