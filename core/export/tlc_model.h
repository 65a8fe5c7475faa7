// A model in the forms that TLC reads. Up to three files go on top of the spec. The values have a module of their own,
// used through a named instance, so that neither the standard modules that they need nor their model values can clash
// with the spec's names.
#pragma once

#include "core/export/tlc_data.h"

namespace tlastep::exports {

struct TlcModelText {
    /// Of the top module.
    std::string name;
    /// The top module, and that of the values if there is one, by file name.
    std::map<std::string, std::string> modules;
    std::string config;
    /// Without the statements that TLC 1.7.4 does not know.
    std::string olderConfig;
};

/// With a `start`, that state replaces the initial ones. Throws a Failure. Needs a DeepThread.
TlcModelText tlcTextOf(const Model& model, const std::optional<State>& start, const ModelNeeds& needs);

} // namespace tlastep::exports
