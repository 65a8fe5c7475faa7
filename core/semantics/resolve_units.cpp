// Declarations, definitions and assumptions.
#include "core/platform/phrase.h"
#include "core/semantics/levels.h"
#include "core/semantics/resolver.h"

#include <algorithm>

namespace tlastep::semantics {

Resolver::Resolver(Resolution& resolution, Instantiation& instantiation, std::string moduleName, bool builtIn)
    : resolution_(resolution), instantiation_(instantiation), moduleName_(std::move(moduleName)), builtIn_(builtIn),
      let_(instantiation.let) {}

void Resolver::addUnit(const syntax::Syntax& unit) {
    switch (unit.kind) {
    case syntax::SyntaxKind::Extends:
        for (const syntax::Syntax& name : unit.children)
            extend(name.text, name.span);
        return;
    case syntax::SyntaxKind::Constants:
        return declare(unit, NameKind::Constant);
    case syntax::SyntaxKind::Variables:
        return declare(unit, NameKind::Variable);
    case syntax::SyntaxKind::Recursive:
        return declareRecursive(unit);
    case syntax::SyntaxKind::OperatorDefinition:
        return defineOperator(unit);
    case syntax::SyntaxKind::FunctionDefinition:
        return defineFunction(unit);
    case syntax::SyntaxKind::ModuleDefinition:
        return defineInstance(unit);
    case syntax::SyntaxKind::Instance:
        return importInstance(unit);
    case syntax::SyntaxKind::Assumption:
    case syntax::SyntaxKind::Theorem:
        return defineStatement(unit);
    case syntax::SyntaxKind::Module:
        return addNestedModule(unit);
    default:
        resolve(unit);
    }
}

void Resolver::addUnits(const syntax::Syntax& module) {
    body_ = &module;
    resolution_.open.push_back(module.text);
    for (const syntax::Syntax& unit : module.children)
        addUnit(unit);
    resolution_.open.pop_back();
}

ResolvedModule Resolver::finish() {
    reportUndefinedRecursive();
    return std::move(module_);
}

Symbol& Resolver::newSymbol(NameKind kind, const syntax::Syntax& syntax) {
    Symbol& symbol = resolution_.newSymbol();
    symbol.kind = kind;
    symbol.name = syntax.text;
    symbol.module = moduleName_;
    symbol.span = syntax.textSpan.source ? syntax.textSpan : syntax.span;
    symbol.extent = syntax.span;
    symbol.origin = &syntax;
    symbol.builtIn = builtIn_;
    if (syntax.kind == syntax::SyntaxKind::Declaration)
        symbol.arity = syntax.children.size();
    return symbol;
}

Symbol& Resolver::newDefinition(const syntax::Syntax& syntax) {
    Symbol& symbol = newSymbol(NameKind::Definition, syntax);
    symbol.instancePath = instantiation_.path;
    symbol.local = let_ != nullptr;
    if (let_)
        let_->push_back(&symbol);
    return symbol;
}

void Resolver::declare(const syntax::Syntax& unit, NameKind kind) {
    for (const syntax::Syntax& declaration : unit.children) {
        Symbol& symbol = newSymbol(kind, declaration);
        symbol.level = kind == NameKind::Variable ? Level::State : Level::Constant;
        if (!builtIn_)
            resolution_.noteReference(symbol.span, symbol);
        if (!mayIntroduce(symbol))
            continue;
        const Symbol* meaning = &symbol;
        if (instantiation_.substitute) {
            meaning = instantiation_.substitute(declaration, kind);
            if (meaning && meaning->replacesVariable)
                instantiation_.replacedVariables.push_back(meaning);
        } else {
            Symbols& declared = kind == NameKind::Variable ? resolution_.variables : resolution_.constants;
            const auto earlier = std::ranges::find(declared, symbol.name, &Symbol::name);
            symbol.variableIndex = static_cast<std::size_t>(earlier - declared.begin());
            if (earlier == declared.end())
                declared.push_back(&symbol);
            else
                meaning = *earlier;
        }
        module_.visible[symbol.name] = module_.exported[symbol.name] = meaning ? meaning : &symbol;
        module_.parameters.emplace(symbol.name, symbol.span);
    }
}

void Resolver::declareRecursive(const syntax::Syntax& unit) {
    for (const syntax::Syntax& declaration : unit.children) {
        Symbol& symbol = newDefinition(declaration);
        if (mayIntroduce(symbol))
            introduce(symbol, false);
        if (!builtIn_)
            resolution_.noteReference(symbol.span, symbol);
        recursive_.push_back(&symbol);
    }
}

void Resolver::reportUndefinedRecursive() {
    for (Symbol* symbol : recursive_) {
        symbol->body = error(symbol->span, phrase("{} is declared RECURSIVE, but never defined", symbol->name));
        symbol->parameters.assign(symbol->arity, &resolution_.newSymbol());
    }
    recursive_.clear();
}

Symbols Resolver::bindParameters(const syntax::Syntax& unit) {
    Symbols parameters;
    for (const syntax::Syntax& child : unit.children) {
        if (child.kind != syntax::SyntaxKind::Declaration)
            continue;
        const Symbol& parameter = newSymbol(NameKind::Parameter, child);
        if (parameter.name == unit.text)
            error(parameter.span,
                  phrase("{} is the name of the definition, so it cannot be a parameter too", parameter.name));
        bind(parameter);
        parameters.push_back(&parameter);
    }
    return parameters;
}

// A label and a definition each begin a scope, in which a selection must be able to tell the labels apart.
void Resolver::checkLabels(const syntax::Syntax& scope) {
    std::set<std::string_view> seen;
    for (std::vector<const syntax::Syntax*> waiting = {&scope.children.back()}; !waiting.empty();) {
        const syntax::Syntax& part = *waiting.back();
        waiting.pop_back();
        if (part.kind == syntax::SyntaxKind::Label) {
            if (!seen.insert(part.text).second)
                error(part.textSpan, phrase("the label {} is used twice in one definition", part.text));
            checkLabels(part);
        } else if (part.kind != syntax::SyntaxKind::OperatorDefinition &&
                   part.kind != syntax::SyntaxKind::FunctionDefinition) {
            for (auto child = part.children.rbegin(); child != part.children.rend(); ++child)
                waiting.push_back(&*child);
        }
    }
}

void Resolver::completeDefinition(Symbol& symbol, const Expr* body) {
    symbol.body = body;
    symbol.level = body ? body->level : Level::Constant;
    if (!builtIn_)
        resolution_.noteReference(symbol.span, symbol);
}

void Resolver::defineOperator(const syntax::Syntax& unit) {
    checkLabels(unit);
    const std::size_t arity = unit.children.size() - 1;
    auto declared = std::ranges::find(recursive_, unit.text, &Symbol::name);
    if (declared != recursive_.end() && (*declared)->arity != arity) {
        error(unit.textSpan, phrase("{} is declared RECURSIVE with {} parameters, but is defined with {}", unit.text,
                                    (*declared)->arity, arity));
        (*declared)->parameters.assign((*declared)->arity, &resolution_.newSymbol());
        recursive_.erase(declared);
        return;
    }
    const bool wasDeclared = declared != recursive_.end();
    Symbol& symbol = wasDeclared ? **declared : newDefinition(unit);
    if (wasDeclared) {
        recursive_.erase(declared);
        resolution_.namesakes.emplace_back(symbol.span, unit.textSpan);
    }
    symbol.span = unit.textSpan;
    symbol.extent = unit.span;
    symbol.origin = &unit;
    symbol.arity = arity;
    {
        const Scope scope(*this);
        symbol.parameters = bindParameters(unit);
        const syntax::Syntax& body = unit.children.back();
        const bool native = builtIn_ && body.kind == syntax::SyntaxKind::Name && body.text == "NATIVE";
        defining_.push_back(&symbol);
        completeDefinition(symbol, native ? nullptr : resolve(body));
        defining_.pop_back();
    }
    if (wasDeclared || mayIntroduce(symbol))
        introduce(symbol, !unit.local);
}

void Resolver::defineFunction(const syntax::Syntax& unit) {
    checkLabels(unit);
    const auto declared = std::ranges::find(recursive_, unit.text, &Symbol::name);
    const bool wasDeclared = declared != recursive_.end() && (*declared)->arity == 0;
    Symbol& symbol = wasDeclared ? **declared : newDefinition(unit);
    if (wasDeclared) {
        recursive_.erase(declared);
        noteUse(unit, symbol);
    }
    symbol.isFunction = true;
    if (wasDeclared || mayIntroduce(symbol))
        introduce(symbol, !unit.local);
    completeDefinition(symbol, resolveBinding(Op::Function, unit));
}

void Resolver::defineStatement(const syntax::Syntax& unit) {
    const syntax::Syntax& statement = unit.children.front();
    const std::size_t reported = resolution_.diagnostics.size();
    const Expr* formula = nullptr;
    if (statement.kind == syntax::SyntaxKind::AssumeProve) {
        Expr& unusable = newExpr(Op::Unsupported, statement.span);
        unusable.text = phrase("an ASSUME/PROVE has no value");
        formula = &unusable;
    } else {
        formula = resolve(statement);
    }
    if (unit.kind == syntax::SyntaxKind::Theorem) {
        // Nothing checks a theorem, and it may cite one that the built-in proof libraries leave out.
        for (std::size_t index = reported; index < resolution_.diagnostics.size(); ++index)
            resolution_.diagnostics[index].severity = Severity::Warning;
    } else if (formula->level > Level::Constant && !instantiation_.substitute) {
        error(statement.span, phrase("an assumption must be constant, and this is {}", describeLevel(formula->level)));
    } else if (!unit.span.text().starts_with("AXIOM")) {
        // As in TLC, an axiom is taken on trust.
        module_.assumptions.push_back({formula, unit.text});
    }
    if (unit.text.empty())
        return;
    Symbol& symbol = newDefinition(unit);
    completeDefinition(symbol, formula);
    if (mayIntroduce(symbol))
        introduce(symbol, true);
}

} // namespace tlastep::semantics
