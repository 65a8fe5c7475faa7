// What is done to a parsed algorithm before it is written as TLA+, in this order.
#pragma once

#include "core/pluscal/algorithm.h"
#include "core/text/diagnostic.h"

#include <map>

namespace tlastep::pluscal {

/// Leaves no MacroCall in a procedure or process. Throws a Failure.
void expandMacros(Algorithm& algorithm);

/// Each `goto`, `call`, `return` and assignment must name something that is there, and no name is declared twice.
void checkNames(const Algorithm& algorithm, Diagnostics& errors);

/// Adds the labels that are needed, where the algorithm leaves that to us, and otherwise reports them.
void placeLabels(Algorithm& algorithm, Diagnostics& errors);

/// An algorithm has a scope for each routine, and a TLA+ module has one. This gives each thing a name of its own there.
class Renaming {
public:
    enum class Kind { Label, Procedure, Process, ProcessVariable, ProcedureVariable, Parameter };

    explicit Renaming(const Algorithm& algorithm);

    /// Each of these returns a name that it does not know as it is.
    std::string label(const Routine& owner, const std::string& name) const;
    std::string variable(const Routine& owner, const std::string& name) const;
    std::string routine(const Routine& named) const;

    /// A sentence for each name that was changed.
    const std::vector<std::string>& changes() const { return changes_; }

private:
    std::string find(Kind kind, const Routine& owner, const std::string& name) const;

    std::map<std::tuple<Kind, const Routine*, std::string>, std::string> changed_;
    std::vector<std::string> changes_;
};

} // namespace tlastep::pluscal
