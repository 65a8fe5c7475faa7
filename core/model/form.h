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
    /// The expression, or for a set the names with commas between them. For an operator, a definition's name, or its
    /// value whatever the arguments.
    std::string text;
    std::size_t arity = 0;
    /// The spec defines it, and with no text that definition stands.
    bool isDefinition = false;
    /// A set of model values that is to join the SYMMETRY.
    bool isSymmetric = false;
    /// What the value rests on, if it is a guess.
    std::string guess;

    bool isBlank() const { return kind != Kind::ModelValue && text.find_first_not_of(' ') == std::string::npos; }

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
    /// The names under each other keyword that has any, such as CONSTRAINT or VIEW.
    std::map<std::string, std::vector<std::string>, std::less<>> others;
    /// Lines of the config for which `constants` has no row: `Op(1) = 2`, or `Op <- [Module]Other`.
    std::string otherStatements;
    /// TLA+ units of the model's own, which the other fields may name.
    std::string definitions;
    /// False for a draft of the first release, which left `others` and the replaced definitions to its config.
    bool knowsRest = true;

    /// Otherwise configOf() says it all.
    bool needsOwnModule() const;

    bool operator==(const ModelForm&) const = default;
};

/// `config` may be null; `expressions` take precedence over it.
ModelForm readForm(const Spec& spec, const Source* config, const ConstantExpressions& expressions = {});

/// A row that replaces this definition. None if the spec has no such, or the form has its row.
std::optional<FormConstant> replacementRow(const ModelForm& form, const Spec& spec, const std::string& name);

/// `n1, n2, n3`, and back. The second gives none for names that are not numbered so.
std::string numberedNames(const std::string& stem, std::size_t count);
std::optional<std::pair<std::string, std::size_t>> stemAndCountOf(const std::string& names);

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
