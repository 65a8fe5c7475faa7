// Finds what belongs together in a folder: the models that fit a spec, and the spec that a `.cfg` is for.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::model {

/// A root module and its configuration.
struct ModelFiles {
    std::filesystem::path root;
    std::filesystem::path config;

    bool operator==(const ModelFiles&) const = default;
};

/// The `.cfg` of the same name first; then those that name only what the spec has and give each constant a value; then
/// the modules that extend the spec and have a `.cfg` of their own, `MC*` before the others.
std::vector<ModelFiles> findModels(const std::filesystem::path& spec, const semantics::LoadOptions& options = {});

/// The module of the same name, or else one in the folder that the config fits, by the likeness of their names.
std::optional<std::filesystem::path> findSpecFor(const std::filesystem::path& config,
                                                 const semantics::LoadOptions& options = {});

} // namespace tlastep::model
