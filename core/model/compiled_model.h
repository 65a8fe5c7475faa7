// A Model from the inside: its formulas as expressions with no free names, and the Program that evaluates them.
#pragma once

#include "core/eval/context.h"
#include "core/eval/program.h"
#include "core/model/model.h"
#include "core/semantics/spec_extension.h"
#include "core/syntax/config.h"

#include <list>

namespace tlastep::model {

struct Formula {
    /// As the config has it.
    std::string name;
    /// Where that name is defined.
    Span span;
    const Expr* expr = nullptr;
};

/// Something to test in each state or on each step.
struct Condition : Formula {
    using Kind = ConditionKind;

    Kind kind = Kind::Invariant;
};

struct CompiledModel {
    /// Text from the user as an expression. Throws a Failure. These three may be called from any thread.
    const Expr& expression(const std::string& text) const;
    /// A SpecExtension that lives as long as the Program, which remembers the addresses of what it has compiled.
    semantics::SpecExtension& newExtension() const;
    /// Gives the strings of a text their ranks before anything in it is evaluated.
    void rank(const std::vector<std::string>& words) const;

    std::unique_ptr<eval::Context> newContext() const;
    /// As the function of that name in walk.h, with this model's replacements.
    void forEachReachable(const std::vector<const Expr*>& roots, FunctionRef<bool(const Expr&)> visit) const;

    const semantics::ResolvedSpec* spec = nullptr;
    syntax::Config config;
    std::vector<std::shared_ptr<const Source>> sources;
    std::set<std::string, std::less<>> modelValues;
    /// The first holds what binding made.
    mutable std::list<semantics::SpecExtension> extensions;
    std::unique_ptr<eval::Program> program;

    std::vector<std::string> variables;
    std::vector<Formula> assumptions;
    /// Their `expr` is null when the model has no such part.
    Formula init, next, symmetry, view, alias, periodic;
    std::vector<Condition> conditions;
    /// The temporal conjuncts of the specification.
    std::vector<const Expr*> fairness;
    /// What is left of each property when its safety parts have become conditions.
    std::vector<Formula> temporalProperties;
    std::vector<Formula> postconditions;
    /// Each must hold in some reachable state, or on some step.
    std::vector<Formula> possibilities;
    /// For an action that tests `x = e` where it seems to mean `x' = e`, the mend.
    std::string missingPrime;
    std::vector<ActionSite> actions;
    bool checksDeadlock = true;

    mutable std::mutex textMutex;
    mutable std::map<std::string, const Expr*> expressions;
};

/// A diagnostic if the assumption is false. Throws when it cannot be evaluated.
std::optional<Diagnostic> checkAssumption(eval::Context& context, const Formula& assumption);

} // namespace tlastep::model
