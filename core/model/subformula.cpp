#include "core/model/subformula.h"

#include "core/platform/phrase.h"
#include "core/semantics/walk.h"
#include "core/syntax/one_line.h"
#include "core/value/print.h"

namespace tlastep::model {

/// One of: a LET or a `\A` in `scope`, parameters with their arguments, or a guard. Those stand in the outer layers.
struct Subformula::Layer {
    const Expr* scope = nullptr;
    semantics::Symbols parameters;
    std::vector<const Expr*> arguments;
    const Expr* guard = nullptr;
    std::shared_ptr<const Layer> outer;
    std::size_t depth = 0;
};

Subformula Subformula::sibling(const Expr& expr) const {
    Subformula other = *this;
    other.expr_ = &expr;
    return other;
}

Subformula Subformula::inside(Layer layer, const Expr& body) const {
    constexpr std::size_t deepest = 500;
    layer.outer = layer_;
    layer.depth = layer_ ? layer_->depth + 1 : 1;
    if (layer.depth > deepest)
        throw Failure(expr_->span, Fault::Limit,
                      phrase("a temporal formula unfolds deeper than the limit of {} definitions", deepest));
    Subformula inner = sibling(body);
    inner.layer_ = std::make_shared<const Layer>(std::move(layer));
    return inner;
}

std::pair<const Expr*, const Subformula::Layer*> Subformula::argumentFor(const Symbol& parameter, const Layer* from) {
    for (; from; from = from->outer.get()) {
        if (const auto found = std::ranges::find(from->parameters, &parameter); found != from->parameters.end())
            return {from->arguments[static_cast<std::size_t>(found - from->parameters.begin())], from};
    }
    return {};
}

std::optional<Subformula> Subformula::unfoldedOnce() const {
    if (expr_->op == Op::Let)
        return inside({expr_}, (*expr_)[0]);
    if (expr_->op != Op::Reference)
        return {};
    const Symbol* symbol = &program_->meaning(*expr_);
    const Layer* from = layer_.get();
    while (!symbol->body) {
        // A parameter: its argument stands in the layers outside the one that binds it.
        const auto [given, binding] = argumentFor(*symbol, from);
        if (!given)
            return {};
        const Expr& argument = *given;
        from = binding;
        if (argument.op != Op::Operator) {
            Subformula outer = sibling(argument);
            outer.layer_ = from->outer;
            return outer;
        }
        symbol = &program_->meaning(argument);
        from = from->outer.get();
    }
    Subformula body = inside({nullptr, symbol->parameters, expr_->operands}, *symbol->body);
    body.definition_ = symbol->hidden ? definition_ : symbol;
    return body;
}

Subformula Subformula::unfolded() const {
    Subformula current = *this;
    while (current.level() == semantics::Level::Temporal) {
        const Symbol* called = current.expr().op == Op::Reference ? &program_->meaning(current.expr()) : nullptr;
        if (called && called->body && program_->isRecursive(*called))
            break;
        std::optional<Subformula> next = current.unfoldedOnce();
        if (!next)
            break;
        current = std::move(*next);
    }
    return current;
}

Subformula Subformula::underQuantifier() const {
    return inside({expr_}, (*expr_)[0]);
}

Subformula Subformula::underGuard(std::size_t guard, bool holds, std::size_t operand) const {
    const Expr& condition = (*expr_)[guard];
    return inside({.guard = holds ? &condition : &extension_->newExpr(Op::Not, condition.span, {&condition})},
                  (*expr_)[operand]);
}

Subformula Subformula::withValues(std::span<const Value> values) const {
    Layer layer;
    for (const semantics::Binder& binder : expr_->binders)
        layer.parameters.insert(layer.parameters.end(), binder.names.begin(), binder.names.end());
    for (const Value value : values) {
        Expr& literal = extension_->newExpr(Op::Literal, expr_->span);
        literal.number = static_cast<std::int64_t>(value.word());
        layer.arguments.push_back(&literal);
    }
    return inside(std::move(layer), (*expr_)[0]);
}

const Expr& Subformula::closed() const {
    const Expr* result = expr_;
    for (const Layer* layer = layer_.get(); layer; layer = layer->outer.get()) {
        if (layer->scope) {
            Expr& around = extension_->newExpr(
                layer->scope->op, layer->scope->op == Op::Let ? result->span : layer->scope->span, {result});
            around.definitions = layer->scope->definitions;
            around.binders = layer->scope->binders;
            result = &around;
        } else if (layer->guard) {
            result = &extension_->newExpr(Op::Implies, result->span, {layer->guard, result});
        } else if (!layer->parameters.empty()) {
            Symbol& wrapper = extension_->newSymbol();
            wrapper.arity = layer->parameters.size();
            wrapper.parameters = layer->parameters;
            wrapper.body = result;
            wrapper.local = wrapper.hidden = true;
            Expr& call = extension_->newExpr(Op::Reference, result->span, layer->arguments);
            call.symbol = &wrapper;
            Expr& let = extension_->newExpr(Op::Let, result->span, {&call});
            let.definitions = {&wrapper};
            result = &let;
        }
    }
    return *result;
}

eval::Uses Subformula::uses() const {
    eval::Uses all = program_->uses(*expr_);
    for (const Layer* layer = layer_.get(); layer; layer = layer->outer.get()) {
        if (layer->guard)
            all.include(program_->uses(*layer->guard));
        const eval::Uses inside = all;
        all.forget(layer->parameters);
        for (std::size_t index = 0; index < layer->parameters.size(); ++index) {
            if (inside.free.contains(layer->parameters[index]))
                all.includeArgument(program_->uses(*layer->arguments[index]), inside, layer->parameters[index]);
        }
    }
    return all;
}

std::string Subformula::text() const {
    if (expr_->op == Op::Literal)
        return value::toText(Value::fromWord(static_cast<std::uint64_t>(expr_->number)));
    const Span whole = expr_->span;
    std::map<std::uint32_t, std::pair<std::uint32_t, std::string>> replaced;
    for (std::vector<const Expr*> waiting = {expr_}; !waiting.empty();) {
        const Expr& part = *waiting.back();
        waiting.pop_back();
        std::ranges::copy(semantics::partsOf(part), std::back_inserter(waiting));
        const bool isInText =
            part.span.source == whole.source && part.span.begin >= whole.begin && part.span.end <= whole.end;
        if (part.op != Op::Reference || !part.operands.empty() || !isInText)
            continue;
        if (const auto [argument, binding] = argumentFor(*part.symbol, layer_.get()); argument) {
            Subformula outer = sibling(*argument);
            outer.layer_ = binding->outer;
            const bool needsBrackets = argument->op != Op::Literal && &part != expr_ &&
                                       outer.level() <= semantics::Level::State && !argument->operands.empty() &&
                                       argument->op != Op::Tuple;
            replaced[part.span.begin] = {part.span.end, needsBrackets ? "(" + outer.text() + ")" : outer.text()};
        }
    }
    std::string text;
    std::uint32_t offset = whole.begin;
    for (const auto& [begin, rest] : replaced) {
        text += Span{whole.source, offset, begin}.text();
        text += rest.second;
        offset = rest.first;
    }
    text += Span{whole.source, offset, whole.end}.text();
    const Source spliced("", text);
    return syntax::oneLine({&spliced, 0, static_cast<std::uint32_t>(text.size())});
}

semantics::Level Subformula::level() const {
    const eval::Uses all = uses();
    if (all.temporal || all.isAction())
        return all.temporal ? semantics::Level::Temporal : semantics::Level::Action;
    return all.readsState() ? semantics::Level::State : semantics::Level::Constant;
}

} // namespace tlastep::model
