// Turns one module's syntax into symbols and expressions, checking names, arities and levels. It goes on after an
// error. The work is split over resolve_units.cpp, resolve_modules.cpp, resolve_expressions.cpp, resolve_names.cpp and
// resolve_selections.cpp.
#pragma once

#include "core/semantics/resolution.h"

#include <functional>

namespace tlastep::semantics {

/// How the modules of one EXTENDS chain are being read: as the root's, or for one INSTANCE.
struct Instantiation {
    /// What stands for a declared constant or variable. Without it, declarations are the spec's own.
    std::function<const Symbol*(const syntax::Syntax& declaration, NameKind kind)> substitute;
    /// The LET that the definitions belong to, if any.
    Symbols* let = nullptr;
    std::vector<InstanceStep> path;
    ModuleCache modules;
    Symbols replacedVariables;
};

/// What to do with names that the spec does not define.
struct OutsideNames {
    /// Tried after the spec's own.
    const SymbolTable* fallback = nullptr;
    const std::set<std::string, std::less<>>* modelValues = nullptr;
    /// A known model value hides a definition of the same name.
    bool modelValuesFirst = false;
    bool unknownAreModelValues = false;
};

class Resolver {
public:
    Resolver(Resolution& resolution, Instantiation& instantiation, std::string moduleName, bool builtIn = false);

    /// Starts from names that are there already.
    void inherit(const SymbolTable& visible) { module_.visible = visible; }
    void extend(const std::string& name, Span use);
    void addUnit(const syntax::Syntax& unit);
    void addUnits(const syntax::Syntax& module);
    ResolvedModule finish();
    const Expr* resolve(const syntax::Syntax& syntax);

    const ResolvedModule& module() const { return module_; }

    /// In the scratch dialect a definition may replace another, and `VARIABLE` keeps the index that a name has had.
    bool scratch = false;
    OutsideNames outside;

private:
    /// Takes the names that were bound in a scope out of it again.
    class Scope {
    public:
        explicit Scope(Resolver& resolver) : resolver_(resolver), size_(resolver.bound_.size()) {}
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() { resolver_.bound_.resize(size_); }

    private:
        Resolver& resolver_;
        std::size_t size_;
    };
    class Selection;

    // resolve_units.cpp
    Symbol& newSymbol(NameKind kind, const syntax::Syntax& syntax);
    Symbol& newDefinition(const syntax::Syntax& syntax);
    void declare(const syntax::Syntax& unit, NameKind kind);
    void declareRecursive(const syntax::Syntax& unit);
    void reportUndefinedRecursive();
    void defineOperator(const syntax::Syntax& unit);
    void defineFunction(const syntax::Syntax& unit);
    void defineStatement(const syntax::Syntax& unit);
    Symbols bindParameters(const syntax::Syntax& unit);
    void checkLabels(const syntax::Syntax& scope);
    void completeDefinition(Symbol& symbol, const Expr* body);

    // resolve_modules.cpp
    std::shared_ptr<const ResolvedModule> resolveModule(const std::string& name, Span use, Instantiation& how);
    std::shared_ptr<const ResolvedModule> resolveBody(const NestedModule& module, bool builtIn, Instantiation& how);
    bool hasParameters(const syntax::Syntax& module, std::set<std::string>& seen);
    void addNestedModule(const syntax::Syntax& unit);
    void defineInstance(const syntax::Syntax& unit);
    SymbolTable instantiate(const syntax::Syntax& instance, Symbols* let, std::vector<InstanceStep> path);
    const Symbol* substitution(const syntax::Syntax& instance, const syntax::Syntax& declaration, NameKind kind,
                               Symbols* let, Symbols& taken);
    const Symbol* passedThrough(const syntax::Syntax& instance, const Symbol& symbol);
    void importInstance(const syntax::Syntax& unit);
    void import(const std::string& name, const Symbol* symbol, Span use, bool exported);

    // resolve_names.cpp
    const Symbol* lookUp(std::string_view name) const;
    bool mayIntroduce(const Symbol& symbol);
    void introduce(const Symbol& symbol, bool exported);
    void bind(const Symbol& symbol);
    Span declarationOf(const std::string& name, const Symbol& symbol) const;
    void noteUse(const syntax::Syntax& use, const Symbol& symbol);
    const Expr* resolveName(const syntax::Syntax& syntax);
    const Expr* reportUnknown(const syntax::Syntax& syntax);
    const Expr* call(const Symbol& symbol, const syntax::Syntax& use);
    std::optional<std::vector<const Expr*>> resolveArguments(const Symbol& symbol, const syntax::Syntax& use);
    const Expr* resolveArgument(const syntax::Syntax& syntax, std::size_t arity);
    syntax::Syntax appliedToNewParameters(syntax::Syntax use, std::size_t count, Symbols& parameters);
    const syntax::Syntax* definedLater(const std::string& name) const;
    Symbol& hiddenDefinition(Span span, Symbols parameters, const Expr* body);

    // resolve_expressions.cpp
    Expr& newExpr(Op op, Span span, std::vector<const Expr*> operands = {});
    const Expr* checked(Expr& expr);
    const Expr* error(Span span, std::string message, Fault fault = Fault::Spec);
    const Expr* resolveConstruct(const syntax::Syntax& syntax);
    const Expr* resolveOperands(Op op, const syntax::Syntax& syntax);
    const Expr* resolveNumber(const syntax::Syntax& syntax);
    const Expr* resolveLet(const syntax::Syntax& syntax);
    const Expr* resolveBinding(Op op, const syntax::Syntax& syntax);
    const Expr* resolveRecord(Op op, const syntax::Syntax& syntax);
    const Expr* resolveApplication(const syntax::Syntax& syntax);
    const Expr* resolveUpdate(const syntax::Syntax& syntax);

    // resolve_selections.cpp
    /// With `parameters` it is an operator, and these are added for each argument that a step leaves out.
    const Expr* resolveSelection(const syntax::Syntax& syntax, Symbols* parameters = nullptr);

    Resolution& resolution_;
    Instantiation& instantiation_;
    std::string moduleName_;
    bool builtIn_;
    const syntax::Syntax* body_ = nullptr;
    ResolvedModule module_;
    /// Parameters, bound names and the definitions of open LETs, innermost last.
    std::vector<std::pair<std::string, const Symbol*>> bound_;
    /// Where a definition goes when it is not the module's: an open LET, or the LET of the instance.
    Symbols* let_;
    std::size_t openLets_ = 0;
    /// Declared RECURSIVE and not yet defined.
    std::vector<Symbol*> recursive_;
    /// The operators whose bodies are being resolved.
    Symbols defining_;
    /// The `S` of the last `[S -> T]`.
    const syntax::Syntax* arrowSource_ = nullptr;
};

/// The language's own operator with this symbol, which no module defines.
std::optional<std::pair<Op, std::size_t>> builtInOperator(std::string_view symbol);

} // namespace tlastep::semantics
