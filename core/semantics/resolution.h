// All that resolving makes and keeps: the symbols and expressions, the modules that are done, and what was found wrong.
// A spec has one Resolution, and so has each SpecExtension on top of it.
#pragma once

#include "core/semantics/expr.h"
#include "core/semantics/loader.h"

#include <set>

namespace tlastep::semantics {

struct Assumption {
    const Expr* formula = nullptr;
    /// Empty when it has none.
    std::string name;
};

/// A module that is written inside another, with the names that it can see there.
struct NestedModule {
    const syntax::Syntax* syntax = nullptr;
    SymbolTable visible;
    std::map<std::string, std::shared_ptr<const NestedModule>> siblings;
};

struct ResolvedModule {
    /// What EXTENDS passes on.
    SymbolTable exported;
    /// With the LOCAL names too.
    SymbolTable visible;
    /// These include what comes through EXTENDS.
    std::vector<Assumption> assumptions;
    std::set<std::string, std::less<>> extended;
    /// The constants and variables, which INSTANCE does not pass on, each with where it is declared.
    std::map<std::string, Span, std::less<>> parameters;
    std::map<std::string, std::shared_ptr<const NestedModule>> nested;
    /// A module that it uses is missing, so an unknown name may well be from there and is not worth a report.
    bool incomplete = false;
};

using ModuleCache = std::map<std::string, std::shared_ptr<const ResolvedModule>>;

class Resolution {
public:
    Resolution(std::filesystem::path folder, LoadOptions options) : loader(std::move(folder), std::move(options)) {}

    Symbol& newSymbol() { return symbols.emplace_back(); }
    Expr& newExpr() { return exprs_.emplace_back(); }
    /// Every instance of a module repeats the module's mistakes, so a second report of one is dropped.
    void report(Diagnostic diagnostic);
    std::optional<LoadedModule> findModule(const std::string& name, Span use);
    /// `declaration` is given where it is not the symbol's.
    void noteReference(Span span, const Symbol& symbol, Span declaration = {});

    Loader loader;
    std::deque<Symbol> symbols;
    Diagnostics diagnostics;
    std::vector<Reference> references;
    /// Declarations that must keep one name: RECURSIVE and its definition, what an INSTANCE pairs with no WITH, and
    /// definitions of two modules that meet.
    std::vector<std::pair<Span, Span>> namesakes;
    Symbols variables;
    Symbols constants;
    /// The modules with no parameters, which all instances share.
    ModuleCache modules;
    /// Every module that the root uses, as it was read first.
    ModuleCache firstReadings;
    /// The chain of modules being resolved, for finding cycles.
    std::vector<std::string> open;

private:
    std::deque<Expr> exprs_;
    std::set<std::pair<const Source*, std::uint32_t>> referenced_;
};

class ResolvedSpec {
public:
    ResolvedSpec(std::filesystem::path folder, LoadOptions options)
        : resolution(std::move(folder), std::move(options)) {}

    /// `Name` or `I!Name`, where no instance on the way has parameters. Null if there is none.
    const Symbol* find(std::string_view name) const;

    Resolution resolution;
    std::string name;
    ResolvedModule root;
    /// The standard names that the console, a state's text and a config's expressions may use in any spec.
    SymbolTable standardNames;
    bool scratch = false;
    bool valid = false;
};

} // namespace tlastep::semantics
