// The arguments that name a model, which most commands share, and loading it.
#pragma once

#include "app/cli/command_line.h"
#include "app/cli/input.h"
#include "core/base/function_ref.h"
#include "core/model/model.h"

namespace tlastep::cli {

/// The functions that load throw Rejected.
struct ModelArguments {
    /// The spec and all the options.
    void declare(Arguments& arguments);
    /// `--config`, `--constant` and `--translate`.
    void declareConstants(Arguments& arguments);
    /// `--lib`, `--strict` and `--allow-writes`.
    void declareEvaluation(Arguments& arguments);
    void declareLibraries(Arguments& arguments);
    void declareDeadlock(Arguments& arguments);
    /// `--no-deadlock`, `--invariant` and `--constraint`.
    void declareChecks(Arguments& arguments);
    void declareConstraints(Arguments& arguments);

    std::shared_ptr<const Spec> loadSpec() const;
    /// With `json`, what the spec prints goes to standard error.
    std::shared_ptr<const Model> load(bool json) const;
    /// The same, with a last change to the options once the spec and the config are read.
    std::shared_ptr<const Model> load(bool json, FunctionRef<void(const Spec&, model::ModelOptions&)> amend) const;
    /// The same, with constants that may stay open.
    std::shared_ptr<const Model> loadForConsole() const;
    /// No spec: the scratch dialect with the modules in `extends`, each of which may be a list with commas.
    std::shared_ptr<const Model> loadScratch(const std::vector<std::string>& extends, bool json) const;

    /// With `.tla` added if it was left out.
    std::filesystem::path specPath() const;

    std::string spec;
    std::string config;
    std::vector<std::string> constants;
    std::vector<std::string> libraries;
    std::vector<std::string> invariants;
    std::vector<std::string> constraints;
    bool strict = false;
    bool allowWrites = false;
    bool noDeadlock = false;
    bool translates = false;
};

} // namespace tlastep::cli
