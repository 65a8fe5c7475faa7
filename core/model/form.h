// A model as a person fills it in: a value for each constant, the behaviour, and what to check. The form is read from a
// config, or guessed where there is none. It is written back in two ways: as a config for tlastep, and as files that
// TLC accepts, where a constant that a `.cfg` cannot hold becomes a definition in a module of its own.
#pragma once

#include "core/semantics/spec.h"

namespace tlastep::model {

using ConstantExpressions = std::vector<std::pair<std::string, std::string>>;

struct FormConstant {
    enum class Kind { Expression, ModelValue, ModelValueSet };

    std::string name;
    Kind kind = Kind::Expression;
    /// The expression, or for a set the names with commas between them. For an operator, a definition's name.
    std::string text;
    std::size_t arity = 0;

    bool operator==(const FormConstant&) const = default;
};

struct ModelForm {
    /// Either this, or `init` and `next`.
    std::string specification;
    std::string init;
    std::string next;
    std::vector<FormConstant> constants;
    std::vector<std::string> invariants;
    std::vector<std::string> properties;
    bool checkDeadlock = true;
    /// What the config says that the form has no field for, a statement a line.
    std::string otherStatements;

    bool operator==(const ModelForm&) const = default;
};

/// `config` may be null; `expressions` take precedence over it.
ModelForm readForm(const Spec& spec, const Source* config, const ConstantExpressions& expressions = {});

/// The definitions with no parameters at one level that the spec's own modules have, for the form's lists.
std::vector<std::string> definitionsAt(const Spec& spec, semantics::Level level);

/// Those of them that may be worth checking: of what an algorithm's translation adds, only `Termination`.
std::vector<std::string> checksAt(const Spec& spec, semantics::Level level);

/// What is missing or wrong in the form, in a sentence; empty if it is complete.
std::string formProblem(const ModelForm& form, const Spec& spec);

/// For ModelOptions.
struct FormConfig {
    std::string text;
    ConstantExpressions expressions;

    bool operator==(const FormConfig&) const = default;
};
FormConfig configOf(const ModelForm& form, const Spec& spec);

struct TlcModel {
    std::string config;
    /// Empty when the config alone will do.
    std::string module;
};
/// `moduleName` names the module, should one be needed. If it is the root's, the module is the root with the values put
/// in, where possible in place of those that the config `replaced` refers to.
TlcModel tlcModelOf(const ModelForm& form, const Spec& spec, const std::string& moduleName,
                    const Source* replaced = nullptr);

} // namespace tlastep::model
