// The constructs of the language, one case each.
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/semantics/levels.h"
#include "core/semantics/resolver.h"

#include <charconv>
#include <span>
#include <utility>

namespace tlastep::semantics {

namespace {

std::optional<Op> opWithOperandsAsWritten(syntax::SyntaxKind kind) {
    switch (kind) {
    case syntax::SyntaxKind::Conjunction:
        return Op::And;
    case syntax::SyntaxKind::Disjunction:
        return Op::Or;
    case syntax::SyntaxKind::Product:
        return Op::Product;
    case syntax::SyntaxKind::If:
        return Op::If;
    case syntax::SyntaxKind::Case:
        return Op::Case;
    case syntax::SyntaxKind::Set:
        return Op::Set;
    case syntax::SyntaxKind::Tuple:
        return Op::Tuple;
    case syntax::SyntaxKind::FunctionSet:
        return Op::FunctionSet;
    case syntax::SyntaxKind::Field:
        return Op::Apply;
    case syntax::SyntaxKind::Except:
        return Op::Except;
    case syntax::SyntaxKind::Square:
        return Op::Square;
    case syntax::SyntaxKind::Angle:
        return Op::Angle;
    case syntax::SyntaxKind::WeakFairness:
        return Op::WeakFairness;
    case syntax::SyntaxKind::StrongFairness:
        return Op::StrongFairness;
    default:
        return {};
    }
}

std::optional<Op> opThatBinds(syntax::SyntaxKind kind) {
    switch (kind) {
    case syntax::SyntaxKind::Forall:
        return Op::Forall;
    case syntax::SyntaxKind::Exists:
        return Op::Exists;
    case syntax::SyntaxKind::TemporalForall:
        return Op::TemporalForall;
    case syntax::SyntaxKind::TemporalExists:
        return Op::TemporalExists;
    case syntax::SyntaxKind::Choose:
        return Op::Choose;
    case syntax::SyntaxKind::SetFilter:
        return Op::Filter;
    case syntax::SyntaxKind::SetMap:
        return Op::Map;
    case syntax::SyntaxKind::Function:
        return Op::Function;
    default:
        return {};
    }
}

} // namespace

Expr& Resolver::newExpr(Op op, Span span, std::vector<const Expr*> operands) {
    Expr& expr = resolution_.newExpr();
    expr.op = op;
    expr.span = span;
    expr.operands = std::move(operands);
    return expr;
}

const Expr* Resolver::checked(Expr& expr) {
    if (std::optional<Diagnostic> wrong = assignLevel(expr))
        resolution_.report(std::move(*wrong));
    return &expr;
}

const Expr* Resolver::error(Span span, std::string message, Fault fault) {
    resolution_.report(Diagnostic::at(span, fault, std::move(message)));
    Expr& invalid = newExpr(Op::Invalid, span);
    return &invalid;
}

const Expr* Resolver::resolve(const syntax::Syntax& syntax) {
    if (platform::stackIsLow())
        return error(syntax.span, phrase("this expression nests deeper than the limit of the stack"), Fault::Limit);
    if (const std::optional<Op> op = opWithOperandsAsWritten(syntax.kind))
        return resolveOperands(*op, syntax);
    if (const std::optional<Op> op = opThatBinds(syntax.kind))
        return resolveBinding(*op, syntax);
    return resolveConstruct(syntax);
}

const Expr* Resolver::resolveConstruct(const syntax::Syntax& syntax) {
    switch (syntax.kind) {
    case syntax::SyntaxKind::Number:
    case syntax::SyntaxKind::Decimal:
        return resolveNumber(syntax);
    case syntax::SyntaxKind::String: {
        Expr& string = newExpr(Op::String, syntax.span);
        string.text = syntax.text;
        return &string;
    }
    case syntax::SyntaxKind::Name:
    case syntax::SyntaxKind::Operator:
        return resolveName(syntax);
    case syntax::SyntaxKind::Selection:
        return resolveSelection(syntax);
    case syntax::SyntaxKind::Label: {
        Expr& labelled = resolution_.newExpr() = *resolve(syntax.children.back());
        labelled.label = syntax.text;
        for (std::size_t index = 0; index + 1 < syntax.children.size(); ++index) {
            const Symbol* parameter = lookUp(syntax.children[index].text);
            if (!parameter || parameter->kind != NameKind::Bound)
                return error(syntax.children[index].span,
                             phrase("a label's parameters must be the names bound around it"));
            noteUse(syntax.children[index], *parameter);
            labelled.labelParameters.push_back(parameter);
        }
        return &labelled;
    }
    case syntax::SyntaxKind::Let:
        return resolveLet(syntax);
    case syntax::SyntaxKind::Record:
        return resolveRecord(Op::Record, syntax);
    case syntax::SyntaxKind::RecordSet:
        return resolveRecord(Op::RecordSet, syntax);
    case syntax::SyntaxKind::Application:
        return resolveApplication(syntax);
    case syntax::SyntaxKind::Update:
        return resolveUpdate(syntax);
    case syntax::SyntaxKind::Lambda:
        return error(syntax.span, phrase("a LAMBDA can only be the argument of an operator that takes an operator"));
    default:
        return error(syntax.span, phrase("an expression is needed here"));
    }
}

const Expr* Resolver::resolveOperands(Op op, const syntax::Syntax& syntax) {
    std::vector<const Expr*> operands;
    operands.reserve(syntax.children.size());
    if (op == Op::FunctionSet)
        arrowSource_ = &syntax.children.front();
    for (const syntax::Syntax& child : syntax.children)
        operands.push_back(resolve(child));
    Expr& expr = newExpr(op, syntax.span, std::move(operands));
    if (op == Op::Enabled || op == Op::WeakFairness || op == Op::StrongFairness)
        expr.ownVariables = instantiation_.replacedVariables;
    return checked(expr);
}

const Expr* Resolver::resolveNumber(const syntax::Syntax& syntax) {
    Expr& number = newExpr(Op::Number, syntax.span);
    if (syntax.kind == syntax::SyntaxKind::Decimal) {
        number.op = Op::Unsupported;
        number.text = phrase("real numbers cannot be evaluated, here or in TLC");
    } else if (std::from_chars(syntax.text.data(), syntax.text.data() + syntax.text.size(), number.number).ec !=
               std::errc()) {
        number.op = Op::Unsupported;
        number.text = phrase("this number overflows a 64-bit integer");
    }
    return &number;
}

const Expr* Resolver::resolveLet(const syntax::Syntax& syntax) {
    Expr& let = newExpr(Op::Let, syntax.span);
    const Scope scope(*this);
    Symbols* const outer = std::exchange(let_, &let.definitions);
    std::vector<Symbol*> outerRecursive = std::exchange(recursive_, {});
    ++openLets_;
    for (std::size_t index = 0; index + 1 < syntax.children.size(); ++index)
        addUnit(syntax.children[index]);
    reportUndefinedRecursive();
    let.operands = {resolve(syntax.children.back())};
    --openLets_;
    recursive_ = std::move(outerRecursive);
    let_ = outer;
    return checked(let);
}

const Expr* Resolver::resolveBinding(Op op, const syntax::Syntax& syntax) {
    Expr& binding = newExpr(op, syntax.span);
    for (std::size_t index = 0; index + 1 < syntax.children.size(); ++index) {
        const syntax::Syntax& bound = syntax.children[index];
        const bool hasDomain = bound.kind == syntax::SyntaxKind::Bound;
        const Expr* domain = hasDomain ? resolve(bound.children.back()) : nullptr;
        for (std::size_t at = 0; at + (hasDomain ? 1 : 0) < bound.children.size(); ++at) {
            const syntax::Syntax& pattern = bound.children[at];
            Binder& binder =
                binding.binders.emplace_back(Binder{{}, pattern.kind == syntax::SyntaxKind::TuplePattern, domain});
            for (const syntax::Syntax& name : binder.isTuple ? std::span(pattern.children) : std::span(&pattern, 1)) {
                Symbol& symbol = newSymbol(NameKind::Bound, name);
                symbol.level = op >= Op::TemporalForall ? Level::State : Level::Constant;
                binder.names.push_back(&symbol);
            }
        }
    }
    const Scope scope(*this);
    for (const Binder& binder : binding.binders) {
        for (const Symbol* name : binder.names)
            bind(*name);
    }
    binding.operands = {resolve(syntax.children.back())};
    return checked(binding);
}

const Expr* Resolver::resolveRecord(Op op, const syntax::Syntax& syntax) {
    Expr& record = newExpr(op, syntax.span);
    std::set<std::string_view> seen;
    for (std::size_t index = 0; index + 1 < syntax.children.size(); index += 2) {
        const syntax::Syntax& field = syntax.children[index];
        if (!seen.insert(field.text).second)
            return error(field.span, phrase("the field {} is given twice", field.text));
        record.fields.push_back(field.text);
        record.operands.push_back(resolve(syntax.children[index + 1]));
    }
    return checked(record);
}

const Expr* Resolver::resolveApplication(const syntax::Syntax& syntax) {
    const Expr* function = resolve(syntax.children.front());
    std::vector<const Expr*> arguments;
    for (std::size_t index = 1; index < syntax.children.size(); ++index)
        arguments.push_back(resolve(syntax.children[index]));
    if (const Symbol* defined = function->op == Op::Reference ? function->symbol : nullptr;
        defined && defined->isFunction && defined->body && arguments.size() > 1 &&
        arguments.size() != defined->body->binders.size())
        return error(
            syntax.span,
            phrase("the function {} is defined with {} in its brackets, but is applied to {}", defined->name,
                   plural(defined->body->binders.size(), "{} argument", "{} arguments", defined->body->binders.size()),
                   arguments.size()));
    const Span span{syntax.span.source, arguments.front()->span.begin, arguments.back()->span.end};
    const Expr* argument = arguments.size() == 1 ? arguments.front() : checked(newExpr(Op::Tuple, span, arguments));
    return checked(newExpr(Op::Apply, syntax.span, {function, argument}));
}

const Expr* Resolver::resolveUpdate(const syntax::Syntax& syntax) {
    Expr& update = newExpr(Op::Update, syntax.span);
    for (std::size_t index = 0; index + 1 < syntax.children.size(); ++index)
        update.operands.push_back(resolve(syntax.children[index]));
    Symbol& old = newSymbol(NameKind::Bound, syntax);
    old.name = "@";
    update.symbol = &old;
    const Scope scope(*this);
    bound_.emplace_back(old.name, &old);
    update.operands.push_back(resolve(syntax.children.back()));
    return checked(update);
}

} // namespace tlastep::semantics
