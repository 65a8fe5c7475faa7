// EXTENDS, INSTANCE and nested modules.
#include "core/platform/phrase.h"
#include "core/semantics/levels.h"
#include "core/semantics/resolver.h"

#include <algorithm>

namespace tlastep::semantics {

namespace {

std::string describeCycle(const std::vector<std::string>& open, const std::string& name) {
    std::string chain;
    for (auto link = std::ranges::find(open, name); link != open.end(); ++link)
        chain += phrase("{} uses ", *link);
    return phrase("modules may not use each other in a cycle: {}{}", chain, name);
}

} // namespace

bool Resolver::hasParameters(const syntax::Syntax& module, std::set<std::string>& seen) {
    const auto extendedHas = [&](const syntax::Syntax& name) {
        const std::optional<LoadedModule> found = resolution_.findModule(name.text, name.span);
        return !found || (seen.insert(name.text).second && hasParameters(*found->syntax, seen));
    };
    return std::ranges::any_of(module.children, [&](const syntax::Syntax& unit) {
        return unit.kind == syntax::SyntaxKind::Constants || unit.kind == syntax::SyntaxKind::Variables ||
               (unit.kind == syntax::SyntaxKind::Extends && std::ranges::any_of(unit.children, extendedHas));
    });
}

std::shared_ptr<const ResolvedModule> Resolver::resolveBody(const NestedModule& module, bool builtIn,
                                                            Instantiation& how) {
    Resolver resolver(resolution_, how, module.syntax->text, builtIn);
    resolver.inherit(module.visible);
    resolver.module_.nested = module.siblings;
    resolver.addUnits(*module.syntax);
    auto resolved = std::make_shared<const ResolvedModule>(resolver.finish());
    resolution_.firstReadings.try_emplace(module.syntax->text, resolved);
    return resolved;
}

std::shared_ptr<const ResolvedModule> Resolver::resolveModule(const std::string& name, Span use, Instantiation& how) {
    if (std::ranges::count(resolution_.open, name) > 0) {
        error(use, describeCycle(resolution_.open, name));
        return nullptr;
    }
    if (const auto done = how.modules.find(name); done != how.modules.end())
        return done->second;
    if (const auto nested = module_.nested.find(name); nested != module_.nested.end())
        return how.modules[name] = resolveBody(*nested->second, builtIn_, how);
    if (const auto shared = resolution_.modules.find(name); shared != resolution_.modules.end())
        return shared->second;

    const std::optional<LoadedModule> found = resolution_.findModule(name, use);
    if (!found)
        return nullptr;
    if (std::set<std::string> seen; hasParameters(*found->syntax, seen))
        return how.modules[name] = resolveBody({found->syntax}, found->builtIn, how);
    Instantiation plain;
    return resolution_.modules[name] = resolveBody({found->syntax}, found->builtIn, plain);
}

void Resolver::extend(const std::string& name, Span use) {
    const std::shared_ptr<const ResolvedModule> extended = resolveModule(name, use, instantiation_);
    if (!extended) {
        module_.incomplete = true;
        return;
    }
    for (const auto& [symbolName, symbol] : extended->exported)
        import(symbolName, symbol, use, true);
    for (const Assumption& assumption : extended->assumptions) {
        if (std::ranges::count(module_.assumptions, assumption.formula, &Assumption::formula) == 0)
            module_.assumptions.push_back(assumption);
    }
    module_.extended.insert(name);
    module_.extended.insert(extended->extended.begin(), extended->extended.end());
    module_.parameters.insert(extended->parameters.begin(), extended->parameters.end());
    module_.nested.insert(extended->nested.begin(), extended->nested.end());
    module_.incomplete = module_.incomplete || extended->incomplete;
}

void Resolver::import(const std::string& name, const Symbol* symbol, Span use, bool exported) {
    const Symbol* present = module_.visible.try_emplace(name, symbol).first->second;
    if (exported)
        module_.exported.try_emplace(name, present);
    if (present->origin == symbol->origin)
        return;
    resolution_.namesakes.emplace_back(present->span, symbol->span);
    // As in SANY, two definitions of one shape may meet, and the first stays.
    const bool alike = present->kind == symbol->kind && present->arity == symbol->arity;
    if (builtIn_ || (alike && present->builtIn && symbol->builtIn))
        return;
    resolution_.report(Diagnostic::at(use, Fault::Spec,
                                      phrase("{} of the module {} clashes with the one of {}{}", name, symbol->module,
                                             present->module, alike ? phrase(", which is the one that counts") : ""),
                                      alike ? Severity::Warning : Severity::Error));
}

void Resolver::addNestedModule(const syntax::Syntax& unit) {
    const auto nested = std::make_shared<const NestedModule>(NestedModule{&unit, module_.visible, module_.nested});
    // Resolved once for its mistakes, whether or not anything uses it.
    Symbols unused;
    Instantiation trial{[](const syntax::Syntax&, NameKind) { return nullptr; }, &unused};
    resolveBody(*nested, builtIn_, trial);
    module_.nested[unit.text] = nested;
}

const Symbol* Resolver::passedThrough(const syntax::Syntax& instance, const Symbol& symbol) {
    Symbol& copy = resolution_.newSymbol() = symbol;
    copy.original = symbol.original ? symbol.original : &symbol;
    const bool substitutes =
        !resolution_.modules.contains(instance.text) && !resolution_.modules.contains(symbol.module);
    copy.passages.insert(copy.passages.begin(), {&instance, substitutes});
    for (auto& member : copy.members)
        member.second = passedThrough(instance, *member.second);
    return &copy;
}

// As in SANY, an INSTANCE with no name passes a definition on as it is, unless it is LOCAL or substitutes in it.
void Resolver::importInstance(const syntax::Syntax& unit) {
    for (const auto& [name, symbol] : instantiate(unit, let_, instantiation_.path)) {
        const bool isShared = resolution_.modules.contains(unit.text) || resolution_.modules.contains(symbol->module);
        const bool copies = (unit.local || !isShared) && !module_.visible.contains(name);
        import(name, copies ? passedThrough(unit, *symbol) : symbol, unit.textSpan, !unit.local);
    }
}

void Resolver::defineInstance(const syntax::Syntax& unit) {
    Symbol& symbol = newSymbol(NameKind::Instance, unit);
    {
        const Scope scope(*this);
        symbol.parameters = bindParameters(unit);
        symbol.arity = symbol.parameters.size();
        std::vector<InstanceStep> path = instantiation_.path;
        path.push_back({symbol.name, symbol.parameters});
        symbol.members =
            instantiate(unit.children.back(), symbol.arity > 0 ? &symbol.localDefinitions : let_, std::move(path));
        for (auto& member : symbol.members)
            member.second = passedThrough(unit.children.back(), *member.second);
    }
    completeDefinition(symbol, nullptr);
    if (mayIntroduce(symbol))
        introduce(symbol, !unit.local);
}

SymbolTable Resolver::instantiate(const syntax::Syntax& instance, Symbols* let, std::vector<InstanceStep> path) {
    Symbols taken;
    std::set<std::string> constants;
    const auto substitute = [&](const syntax::Syntax& declaration, NameKind kind) {
        if (kind == NameKind::Constant)
            constants.insert(declaration.text);
        return substitution(instance, declaration, kind, let, taken);
    };
    Instantiation how{substitute, let, std::move(path)};
    const std::shared_ptr<const ResolvedModule> module = resolveModule(instance.text, instance.textSpan, how);
    if (!module) {
        module_.incomplete = true;
        return {};
    }
    std::set<std::string_view> replaced;
    for (const syntax::Syntax& given : instance.children) {
        if (!module->parameters.contains(given.text))
            error(given.textSpan, phrase("the module {} has no constant or variable {}", instance.text, given.text));
        else if (!replaced.insert(given.text).second)
            error(given.textSpan, phrase("{} is substituted twice", given.text));
    }
    if (!taken.empty() || !how.replacedVariables.empty()) {
        // Only a module with no variables means the same whatever level its constants are.
        for (const std::string& name : constants) {
            const Symbol* replacement = module->visible.at(name);
            if (replacement->arity == 0 && replacement->level > Level::Constant)
                error(instance.span,
                      phrase("the constant {} cannot be replaced by {}, since the module {} has variables", name,
                             describeLevel(replacement->level), instance.text));
        }
    }
    SymbolTable members = module->exported;
    std::erase_if(members, [&](const auto& member) { return module->parameters.contains(member.first); });
    return members;
}

const Symbol* Resolver::substitution(const syntax::Syntax& instance, const syntax::Syntax& declaration, NameKind kind,
                                     Symbols* let, Symbols& taken) {
    const std::size_t arity = declaration.children.size();
    const auto given = std::ranges::find(instance.children, declaration.text, &syntax::Syntax::text);
    if (given == instance.children.end() && !lookUp(declaration.text)) {
        error(instance.textSpan,
              phrase("the module {0} declares {1}, and nothing here has that name: add WITH {1} <- ...", instance.text,
                     declaration.text));
        return nullptr;
    }
    if (given == instance.children.end())
        resolution_.namesakes.emplace_back(declaration.textSpan,
                                           declarationOf(declaration.text, *lookUp(declaration.text)));
    else if (!builtIn_)
        resolution_.noteReference(given->textSpan, Symbol{.kind = kind, .span = declaration.textSpan});
    const syntax::Syntax sameName{syntax::SyntaxKind::Name, instance.textSpan, declaration.text};
    const Expr* replacement =
        resolveArgument(given == instance.children.end() ? sameName : given->children.front(), arity);
    if (replacement->op == Op::Invalid)
        return nullptr;
    if (arity == 0 && replacement->level > Level::State && kind == NameKind::Variable)
        error(replacement->span,
              phrase("the variable {} cannot be replaced by {}", declaration.text, describeLevel(replacement->level)));

    const bool isLambda = replacement->op == Op::Operator && !replacement->definitions.empty();
    const bool isName = replacement->op == Op::Operator || replacement->op == Op::Reference;
    if (isName && !isLambda && replacement->operands.empty()) {
        const Symbol& named = *replacement->symbol;
        if (kind == NameKind::Constant)
            return &named;
        // One variable can simply stand for another, but not for two: to ENABLED they would still be two.
        if ((named.kind == NameKind::Variable || named.replacesVariable) && std::ranges::count(taken, &named) == 0)
            return taken.emplace_back(&named);
    }
    Symbol& definition =
        isLambda ? hiddenDefinition(replacement->span, replacement->symbol->parameters, replacement->symbol->body)
                 : hiddenDefinition(replacement->span, {}, replacement);
    definition.name = declaration.text;
    definition.replacesVariable = kind == NameKind::Variable;
    definition.local = let != nullptr;
    if (let)
        let->push_back(&definition);
    return &definition;
}

} // namespace tlastep::semantics
