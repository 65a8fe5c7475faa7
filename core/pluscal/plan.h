// What holds for the whole translation of an algorithm: its variables, their names, and whether it needs `pc`.
#pragma once

#include "core/pluscal/passes.h"

#include <set>

namespace tlastep::pluscal {

struct Plan {
    /// The algorithm has been through every pass.
    explicit Plan(const Algorithm& checked);

    /// What stands for the running process in that routine, or nothing where there are no processes.
    Block self(const Routine& routine) const;
    /// `pc`, or `pc[self]`.
    Block counter(const Routine& routine) const;
    /// Whether its actions have the parameter `self`.
    bool takesSelf(const Routine& routine) const;
    /// `name`, or `name(self)`.
    Block applied(const Block& name, const Routine& routine) const;
    std::string firstLabel(const Routine& routine) const;

    const Algorithm& algorithm;
    Renaming names;
    /// Not where every process is one step that repeats for ever.
    bool hasCounter = true;
    /// Not where some process is a loop that never ends.
    bool mayFinish = true;
    /// As they are declared. The `define` block sees the first `globalCount`.
    std::vector<std::string> variables;
    std::size_t globalCount = 0;
    /// The variables of procedures and of sets of processes, which are functions of the process.
    std::set<std::string> perProcess;
};

inline constexpr auto asWritten = [](const std::string& name) { return Block(name); };

Block quoted(const std::string& text);

} // namespace tlastep::pluscal
