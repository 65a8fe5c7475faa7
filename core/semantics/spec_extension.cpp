#include "core/semantics/spec_extension.h"

#include <algorithm>
#include <utility>

namespace tlastep::semantics {

namespace {

bool isDefinition(const syntax::Syntax& unit) {
    return unit.kind == syntax::SyntaxKind::OperatorDefinition || unit.kind == syntax::SyntaxKind::FunctionDefinition ||
           unit.kind == syntax::SyntaxKind::ModuleDefinition;
}

void moveAll(Diagnostics& from, Diagnostics& to) {
    std::ranges::move(from, std::back_inserter(to));
    from.clear();
}

} // namespace

UnitList::UnitList(Resolution& resolution, SymbolTable base, OutsideNames outside)
    : resolution_(resolution), base_(std::move(base)), outside_(outside), resolver_(resolveAll({})) {}

std::unique_ptr<Resolver> UnitList::resolveAll(const std::vector<const syntax::Syntax*>& units) {
    Diagnostics earlier = std::exchange(resolution_.diagnostics, {});
    auto resolver = std::make_unique<Resolver>(resolution_, instantiation_, "");
    resolver->inherit(base_);
    resolver->scratch = true;
    resolver->outside = outside_;
    for (const syntax::Syntax* unit : units)
        resolver->addUnit(*unit);
    const bool failed = text::hasErrors(std::exchange(resolution_.diagnostics, std::move(earlier)));
    return failed ? nullptr : std::move(resolver);
}

bool UnitList::tryReplacing(const syntax::Syntax& unit) {
    // Taking the old definition's place makes the definitions that use it follow.
    std::vector<const syntax::Syntax*> units = units_;
    const auto old = std::ranges::find_if(units.rbegin(), units.rend(), [&](const syntax::Syntax* other) {
        return isDefinition(*other) && other->text == unit.text;
    });
    if (!isDefinition(unit) || old == units.rend())
        return false;
    *old = &unit;
    std::unique_ptr<Resolver> resolver = resolveAll(units);
    if (!resolver)
        return false;
    units_ = std::move(units);
    resolver_ = std::move(resolver);
    return true;
}

void UnitList::add(const syntax::Syntax& unit) {
    if (tryReplacing(unit))
        return;
    const std::size_t variableCount = resolution_.variables.size();
    Diagnostics earlier = std::exchange(resolution_.diagnostics, {});
    resolver_->addUnit(unit);
    if (text::hasErrors(resolution_.diagnostics)) {
        resolution_.variables.resize(variableCount);
        if (std::unique_ptr<Resolver> restored = resolveAll(units_))
            resolver_ = std::move(restored);
    } else {
        units_.push_back(&unit);
    }
    moveAll(resolution_.diagnostics, earlier);
    resolution_.diagnostics = std::move(earlier);
}

SpecExtension::SpecExtension(const ResolvedSpec& spec, std::set<std::string, std::less<>> modelValues)
    : resolution_(spec.resolution.loader.folder(), spec.resolution.loader.options()),
      modelValues_(std::move(modelValues)),
      units_(resolution_, spec.root.visible, {&spec.standardNames, &modelValues_}) {
    resolution_.variables = spec.resolution.variables;
    resolution_.modules = spec.resolution.modules;
}

const syntax::Syntax& SpecExtension::keep(std::shared_ptr<const Source> source, syntax::Syntax tree) {
    return texts_.emplace_back(std::move(source), std::move(tree)).second;
}

const syntax::Syntax& SpecExtension::parse(const std::string& name, const std::string& text,
                                           std::vector<std::string>& words) {
    auto source = std::make_shared<const Source>(name, text);
    Diagnostics diagnostics;
    std::optional<syntax::Syntax> tree =
        syntax::parseExpression({source.get(), 0, static_cast<std::uint32_t>(text.size())}, diagnostics, &words);
    throwFirstError(diagnostics);
    return keep(std::move(source), std::move(tree).value_or(syntax::Syntax{}));
}

const Expr* SpecExtension::resolve(const syntax::Syntax& syntax, Diagnostics& diagnostics) {
    const Expr* expr = units_.resolver().resolve(syntax);
    const bool failed = text::hasErrors(resolution_.diagnostics);
    moveAll(resolution_.diagnostics, diagnostics);
    return failed ? nullptr : expr;
}

const Expr& SpecExtension::resolve(const syntax::Syntax& syntax) {
    const Expr* expr = units_.resolver().resolve(syntax);
    throwFirstError(std::exchange(resolution_.diagnostics, {}));
    return *expr;
}

const Expr& SpecExtension::resolveValue(const syntax::Syntax& syntax) {
    OutsideNames& outside = units_.resolver().outside;
    outside.modelValuesFirst = outside.unknownAreModelValues = true;
    const Expr* expr = units_.resolver().resolve(syntax);
    outside.modelValuesFirst = outside.unknownAreModelValues = false;
    throwFirstError(std::exchange(resolution_.diagnostics, {}));
    return *expr;
}

void SpecExtension::add(const syntax::Syntax& unit, Diagnostics& diagnostics) {
    units_.add(unit);
    moveAll(resolution_.diagnostics, diagnostics);
}

Expr& SpecExtension::newExpr(Op op, Span span, std::vector<const Expr*> operands) {
    Expr& expr = resolution_.newExpr();
    expr.op = op;
    expr.span = span;
    expr.operands = std::move(operands);
    return expr;
}

const Expr& SpecExtension::reference(const Symbol& symbol, Span span) {
    Expr& expr = newExpr(Op::Reference, span);
    expr.symbol = &symbol;
    expr.level = symbol.level;
    return expr;
}

void throwFirstError(const Diagnostics& diagnostics) {
    const auto first = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    if (first != diagnostics.end())
        throw Failure(*first);
}

} // namespace tlastep::semantics
