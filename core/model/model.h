// A spec bound to a `.cfg`: constants have values, and the formulas that the config names are taken apart into Init,
// the next-state relation, invariants, properties and fairness. A Model owns the values of its states, so whoever holds
// a State holds the Model too. Threads may share one.
#pragma once

#include "core/semantics/spec.h"
#include "core/value/store.h"

#include <functional>

namespace tlastep::model {

struct ModelOptions {
    /// Without one, the model is `Spec`, or `Init` and `Next`, and in the scratch dialect `Inv` too.
    std::shared_ptr<const Source> config;
    /// Names with expressions, which take precedence over the config.
    std::vector<std::pair<std::string, std::string>> constants;
    /// Expressions that are checked, or that bound the search, beside those that the config names.
    std::vector<std::string> invariants;
    std::vector<std::string> constraints;
    /// Invariants and properties, by name, that are left out.
    std::vector<std::string> unchecked;
    /// For the console: a constant with no value is an error only when it is used.
    bool allowOpenConstants = false;
    /// Unlike kinds may not be compared even in the scratch dialect.
    bool strict = false;
    bool allowWrites = false;
    /// False turns that check off, whatever the config says.
    bool checksDeadlock = true;
    /// Receives each line of Print and PrintT, from any thread, one call at a time.
    std::function<void(const std::string&)> print;
    /// Receives notices such as a write that was left out, likewise.
    std::function<void(const std::string&)> notify;
    /// Told of a data file before each reading, by its name in the spec and where it is looked for. From any thread.
    std::function<void(std::string_view, const std::filesystem::path&)> reads;
};

/// An action as the spec writes it, before its arguments have values.
struct ActionSite {
    std::string name;
    /// The definition's name, or the start of a disjunct that has none.
    Place place;
    /// The whole definition or disjunct.
    Place source;
    /// That of `place`, but for an algorithm in the translation that its file holds.
    int line = 0;
};

enum class ConditionKind { Invariant, Constraint, InitialProperty, ActionProperty, ActionConstraint };

struct CompiledModel;

class Model {
public:
    /// Null when there are errors. `spec` must be valid. Nothing is evaluated yet.
    static std::shared_ptr<const Model> bind(std::shared_ptr<const Spec> spec, ModelOptions options,
                                             Diagnostics& diagnostics);
    ~Model();

    /// The same model with a store of its own, so that a search's values go when it ends.
    std::shared_ptr<const Model> twin() const;
    std::shared_ptr<const Model> twin(ModelOptions options) const;

    const Spec& spec() const { return *spec_; }
    const ModelOptions& options() const { return options_; }
    value::ValueStore& store() const;
    /// In the order of their declaration.
    const std::vector<std::string>& variables() const;
    /// False for a model that only has assumptions.
    bool hasBehaviour() const;
    const std::vector<ActionSite>& actions() const;
    bool checksDeadlock() const;
    /// The names of those that only a whole behaviour can break.
    std::vector<std::string> temporalProperties() const;
    bool hasAlias() const;
    bool hasSymmetry() const;
    bool hasView() const;
    /// From loading the spec, and then from binding it.
    const Diagnostics& warnings() const { return warnings_; }

    /// `/\ x = 1`, a line for each variable.
    std::string stateText(const State& state) const;

    /// For the layers that evaluate.
    const CompiledModel& compiled() const { return *compiled_; }

private:
    Model(std::shared_ptr<const Spec> spec, ModelOptions options);
    void bindParts(Diagnostics& diagnostics);

    std::shared_ptr<const Spec> spec_;
    ModelOptions options_;
    std::unique_ptr<CompiledModel> compiled_;
    Diagnostics warnings_;
};

} // namespace tlastep::model

namespace tlastep {
using model::Model;
} // namespace tlastep
