// Scopes, references and their arguments.
#include "core/platform/phrase.h"
#include "core/semantics/resolver.h"
#include "core/semantics/suggestions.h"
#include "core/semantics/unknown_names.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <fmt/core.h>

namespace tlastep::semantics {

namespace {

struct BuiltInOperator {
    std::string_view symbol;
    Op op;
    std::size_t arity;
};

constexpr std::array builtInOperators = std::to_array<BuiltInOperator>({
    {"TRUE", Op::Boolean, 0},
    {"FALSE", Op::Boolean, 0},
    {"BOOLEAN", Op::Booleans, 0},
    {"STRING", Op::Strings, 0},
    {"/\\", Op::And, 2},
    {"\\/", Op::Or, 2},
    {"~", Op::Not, 1},
    {"=>", Op::Implies, 2},
    {"<=>", Op::Equivalent, 2},
    {"=", Op::Equal, 2},
    {"#", Op::NotEqual, 2},
    {"\\in", Op::In, 2},
    {"\\notin", Op::NotIn, 2},
    {"\\subseteq", Op::Subset, 2},
    {"\\cup", Op::Union, 2},
    {"\\cap", Op::Intersection, 2},
    {"\\", Op::Difference, 2},
    {"SUBSET", Op::PowerSet, 1},
    {"UNION", Op::UnionOfSets, 1},
    {"DOMAIN", Op::Domain, 1},
    {"\\X", Op::Product, 2},
    {"'", Op::Prime, 1},
    {"UNCHANGED", Op::Unchanged, 1},
    {"ENABLED", Op::Enabled, 1},
    {"\\cdot", Op::Compose, 2},
    {"[]", Op::Always, 1},
    {"<>", Op::Eventually, 1},
    {"~>", Op::LeadsTo, 2},
    {"-+->", Op::WhilePlus, 2},
});

std::string countArguments(std::size_t count) {
    return count == 0 ? phrase("no arguments") : plural(count, "{} argument", "{} arguments", count);
}

std::string whereDeclared(const Symbol& symbol, const std::string& currentModule) {
    if (symbol.builtIn || (symbol.module != currentModule && !symbol.module.empty()))
        return phrase("in the module {}", symbol.module);
    return phrase("on line {}", symbol.span.place().line);
}

/// `ann` is no slip for TLC's `Any`, though `nat` is one for `Nat`.
bool mayBeMistyped(const std::string& name, const Symbol& symbol) {
    const auto small = [](unsigned char letter) { return std::tolower(letter); };
    return !symbol.builtIn || symbol.arity > 0 || name.front() == symbol.name.front() ||
           std::ranges::equal(name, symbol.name, {}, small, small);
}

} // namespace

std::optional<std::pair<Op, std::size_t>> builtInOperator(std::string_view symbol) {
    const auto* found = std::ranges::find(builtInOperators, symbol, &BuiltInOperator::symbol);
    return found == builtInOperators.end() ? std::nullopt : std::optional(std::pair(found->op, found->arity));
}

const Symbol* Resolver::lookUp(std::string_view name) const {
    for (auto entry = bound_.rbegin(); entry != bound_.rend(); ++entry) {
        if (entry->first == name)
            return entry->second;
    }
    const auto found = module_.visible.find(name);
    return found == module_.visible.end() ? nullptr : found->second;
}

bool Resolver::mayIntroduce(const Symbol& symbol) {
    if (builtInOperator(symbol.name)) {
        error(symbol.span, phrase("{} is part of TLA+, and cannot be defined again", symbol.name));
        return false;
    }
    const Symbol* present = lookUp(symbol.name);
    if (!present)
        return true;
    const auto isDefinition = [](const Symbol& each) {
        return each.kind == NameKind::Definition || each.kind == NameKind::Instance;
    };
    const bool atTop =
        bound_.empty() && openLets_ == 0 && symbol.kind != NameKind::Parameter && symbol.kind != NameKind::Bound;
    if (scratch && atTop && isDefinition(*present) && (isDefinition(symbol) || present->builtIn))
        return true;
    // The community modules pass on more with each release, and a spec that was written for an older one still counts.
    const bool yields = present->builtIn && !builtIn_ && !isStandardModule(present->module);
    resolution_.report(
        Diagnostic::at(symbol.span, Fault::Spec,
                       phrase("{} is already defined {}{}", symbol.name, whereDeclared(*present, moduleName_),
                              yields ? phrase("; this one is used from here on") : phrase("; choose another name")),
                       yields ? Severity::Warning : Severity::Error));
    return yields;
}

void Resolver::introduce(const Symbol& symbol, bool exported) {
    if (openLets_ > 0) {
        bound_.emplace_back(symbol.name, &symbol);
        return;
    }
    module_.visible[symbol.name] = &symbol;
    if (exported)
        module_.exported[symbol.name] = &symbol;
}

void Resolver::bind(const Symbol& symbol) {
    mayIntroduce(symbol);
    bound_.emplace_back(symbol.name, &symbol);
    if (!builtIn_)
        resolution_.noteReference(symbol.span, symbol);
}

Span Resolver::declarationOf(const std::string& name, const Symbol& symbol) const {
    const auto parameter = module_.parameters.find(name);
    return parameter == module_.parameters.end() ? symbol.span : parameter->second;
}

void Resolver::noteUse(const syntax::Syntax& use, const Symbol& symbol) {
    // A member of an instance may be called as one of this module's constants is.
    const bool isInScope = module_.parameters.contains(use.text) && lookUp(use.text) == &symbol;
    if (!builtIn_)
        resolution_.noteReference(use.textSpan, symbol, isInScope ? declarationOf(use.text, symbol) : Span());
}

const Expr* Resolver::resolveName(const syntax::Syntax& syntax) {
    if (const auto builtIn = builtInOperator(syntax.text)) {
        if (syntax.children.size() != builtIn->second)
            return error(syntax.span, phrase("{} takes {}", syntax.text, countArguments(builtIn->second)));
        if (builtIn->first != Op::Boolean)
            return resolveOperands(builtIn->first, syntax);
        Expr& truth = newExpr(Op::Boolean, syntax.span);
        truth.number = syntax.text == "TRUE" ? 1 : 0;
        return &truth;
    }
    const Symbol* symbol = lookUp(syntax.text);
    const bool plain = syntax.kind == syntax::SyntaxKind::Name && syntax.children.empty() && syntax.text != "@";
    const bool known = plain && outside.modelValues && outside.modelValues->contains(syntax.text);
    if (!symbol && !known && outside.fallback && outside.fallback->contains(syntax.text))
        symbol = outside.fallback->at(syntax.text);
    const bool isBound = symbol && (symbol->kind == NameKind::Bound || symbol->kind == NameKind::Parameter);
    if (symbol ? known && outside.modelValuesFirst && !isBound : known || (plain && outside.unknownAreModelValues)) {
        Expr& value = newExpr(Op::ModelValue, syntax.span);
        value.text = syntax.text;
        return &value;
    }
    return symbol ? call(*symbol, syntax) : reportUnknown(syntax);
}

const Expr* Resolver::reportUnknown(const syntax::Syntax& syntax) {
    const Span span = syntax.textSpan.source ? syntax.textSpan : syntax.span;
    if (syntax.text == "@")
        return error(span, phrase("@ has a meaning only in the new value of an EXCEPT"));
    if (std::ranges::count(defining_, syntax.text, &Symbol::name) > 0)
        return error(span, phrase("{0} is used in its own definition: declare it first with RECURSIVE {0}{1}",
                                  syntax.text, syntax.children.empty() ? "" : "(_)"));
    if (module_.incomplete)
        return &newExpr(Op::Invalid, span);
    std::vector<std::string_view> known = {"TRUE", "FALSE", "BOOLEAN", "STRING"};
    for (const auto& entry : bound_)
        known.push_back(entry.first);
    for (const auto& entry : module_.visible)
        if (mayBeMistyped(syntax.text, *entry.second))
            known.push_back(entry.first);

    const bool isOperator = syntax.kind == syntax::SyntaxKind::Operator;
    std::string advice;
    std::string hint;
    if (std::optional<Explanation> explanation = explainUnknown(syntax, body_)) {
        advice = std::move(explanation->cause);
        hint = std::move(explanation->hint);
    } else if (const syntax::Syntax* later = definedLater(syntax.text)) {
        hint = mendForEarlyUse(syntax, *later);
        advice = phrase("; it is defined on line {}, and TLA+ needs a definition before its first use",
                        later->textSpan.place().line);
    }
    if (advice.empty() && syntax.text == "/")
        advice = phrase("; integers are divided with \\div");
    if (advice.empty() && syntax.text == ":=")
        advice = phrase("; an action gives a variable its next value with x' = e");
    if (advice.empty())
        advice = suggestModule(syntax.text);
    if (advice.empty()) {
        advice = isOperator ? "" : suggestSpelling(syntax.text, known);
        hint = mendForUndeclared(syntax, body_, !advice.empty());
    }
    if (&syntax == arrowSource_)
        hint = phrase("If {0} is a field of a record, write [{0} |-> …] with `|->`.", syntax.text);
    resolution_.report(Diagnostic::at(span, Fault::Spec,
                                      isOperator
                                          ? phrase("unknown operator {}{}",
                                                   syntax.text == "-." ? phrase("- (negation)") : syntax.text, advice)
                                          : phrase("unknown name {}{}", syntax.text, advice))
                           .withHint(std::move(hint)));
    return &newExpr(Op::Invalid, span);
}

const syntax::Syntax* Resolver::definedLater(const std::string& name) const {
    if (!body_)
        return nullptr;
    const auto found = std::ranges::find_if(body_->children, [&](const syntax::Syntax& unit) {
        return unit.text == name && (unit.kind == syntax::SyntaxKind::OperatorDefinition ||
                                     unit.kind == syntax::SyntaxKind::FunctionDefinition);
    });
    return found == body_->children.end() ? nullptr : &*found;
}

std::optional<std::vector<const Expr*>> Resolver::resolveArguments(const Symbol& symbol, const syntax::Syntax& use) {
    noteUse(use, symbol);
    if (use.children.size() != symbol.arity) {
        std::string message = phrase("{} takes {}, but is given {}", use.text, countArguments(symbol.arity),
                                     use.children.empty() ? phrase("none") : std::to_string(use.children.size()));
        if (std::string mend = mendForProcessName(use.text, use.span); !mend.empty())
            resolution_.report(Diagnostic::at(use.span, Fault::Spec,
                                              phrase("{}; it is the action of a process, and not a value", message))
                                   .withHint(std::move(mend)));
        else if (use.children.empty() && symbol.arity == 1 && symbol.level == Level::Action)
            resolution_.report(
                Diagnostic::at(use.span, Fault::Spec, std::move(message))
                    .withHint(phrase("To take it for any member of a set S, write `\\E e \\in S : {}(e)`.", use.text)));
        else
            error(use.span, std::move(message));
        return {};
    }
    std::vector<const Expr*> arguments;
    for (std::size_t index = 0; index < symbol.arity; ++index)
        arguments.push_back(
            resolveArgument(use.children[index], symbol.parameters.empty() ? 0 : symbol.parameters[index]->arity));
    return arguments;
}

const Expr* Resolver::call(const Symbol& symbol, const syntax::Syntax& use) {
    if (symbol.kind == NameKind::Instance)
        return error(use.span,
                     phrase("{0} is an instance of a module; name one of its definitions, as in {0}!Name", use.text));
    std::optional<std::vector<const Expr*>> arguments = resolveArguments(symbol, use);
    if (!arguments)
        return &newExpr(Op::Invalid, use.span);
    Expr& reference = newExpr(Op::Reference, use.span, std::move(*arguments));
    reference.symbol = &symbol;

    return checked(reference);
}

Symbol& Resolver::hiddenDefinition(Span span, Symbols parameters, const Expr* body) {
    Symbol& symbol = resolution_.newSymbol();
    symbol.name = "LAMBDA";
    symbol.module = moduleName_;
    symbol.span = symbol.extent = span;
    symbol.arity = parameters.size();
    symbol.parameters = std::move(parameters);
    symbol.body = body;
    symbol.level = body->level;
    symbol.local = symbol.hidden = true;
    return symbol;
}

// `I!Op` or `\cup` as an argument becomes a LAMBDA that applies it, with parameters whose names no spec can have.
syntax::Syntax Resolver::appliedToNewParameters(syntax::Syntax use, std::size_t count, Symbols& parameters) {
    while (use.children.size() < count) {
        use.children.push_back({syntax::SyntaxKind::Name, use.span, fmt::format("argument {}", parameters.size() + 1)});
        Symbol& parameter = newSymbol(NameKind::Parameter, use.children.back());
        parameter.origin = nullptr;
        bound_.emplace_back(parameter.name, &parameter);
        parameters.push_back(&parameter);
    }
    return use;
}

const Expr* Resolver::resolveArgument(const syntax::Syntax& syntax, std::size_t arity) {
    if (arity == 0)
        return resolve(syntax);
    const auto wrongArity = [&] {
        return error(syntax.span, phrase("an operator of {} is needed here", countArguments(arity)));
    };
    Expr& argument = newExpr(Op::Operator, syntax.span);
    if (const Symbol* named =
            syntax.kind == syntax::SyntaxKind::Name && syntax.children.empty() ? lookUp(syntax.text) : nullptr) {
        noteUse(syntax, *named);
        const auto takesOperator = [](const Symbol* parameter) { return parameter->arity > 0; };
        if (named->arity != arity || named->kind == NameKind::Instance ||
            std::ranges::any_of(named->parameters, takesOperator))
            return wrongArity();
        argument.symbol = named;
        return checked(argument);
    }

    const Scope scope(*this);
    Symbols parameters;
    const Expr* body = nullptr;
    if (syntax.kind == syntax::SyntaxKind::Lambda) {
        parameters = bindParameters(syntax);
        body = resolve(syntax.children.back());
    } else if (syntax.kind == syntax::SyntaxKind::Selection) {
        body = resolveSelection(syntax, &parameters);
        if (body->op == Op::Invalid)
            return body;
    } else if (syntax.kind == syntax::SyntaxKind::Name && syntax.children.empty()) {
        body = resolve(appliedToNewParameters(syntax, arity, parameters));
    }
    if (!body || parameters.size() != arity)
        return wrongArity();
    argument.symbol = &hiddenDefinition(syntax.span, std::move(parameters), body);
    argument.definitions = {argument.symbol};
    return checked(argument);
}

} // namespace tlastep::semantics
