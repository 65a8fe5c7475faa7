// Gives a name another spelling in every module and in the config. The result is loaded and compared with the spec as
// it was, so a renaming that would clash or change a meaning is refused.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::ide {

struct Renaming {
    /// The new text of each file that changes.
    std::map<std::filesystem::path, std::string> texts;
    std::size_t places = 0;
};

/// Why this name cannot be changed at all; empty if it can.
std::string obstacleToRenaming(const Spec& spec, const semantics::Reference& name);

/// `config` may be null. Throws a Failure that says why not. Needs a DeepThread.
Renaming rename(const Spec& spec, const semantics::Reference& name, const std::string& newName, const Source* config);

} // namespace tlastep::ide
