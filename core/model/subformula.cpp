#include "core/model/subformula.h"

namespace tlastep {

/// One of: a LET or a `\A` in `scope`, or parameters with their arguments, which stand in the outer layers.
struct Subformula::Layer {
    const Expr* scope = nullptr;
    Symbols parameters;
    std::vector<const Expr*> arguments;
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
                      "a temporal formula unfolds deeper than the limit of " + std::to_string(deepest) +
                          " definitions");
    Subformula inner = sibling(body);
    inner.layer_ = std::make_shared<const Layer>(std::move(layer));
    return inner;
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
        while (from && std::ranges::count(from->parameters, symbol) == 0)
            from = from->outer.get();
        if (!from)
            return {};
        const Expr& argument = *from->arguments[static_cast<std::size_t>(std::ranges::find(from->parameters, symbol) -
                                                                         from->parameters.begin())];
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
    while (current.level() == Level::Temporal) {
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

Subformula Subformula::withValues(std::span<const Value> values) const {
    Layer layer;
    for (const Binder& binder : expr_->binders)
        layer.parameters.insert(layer.parameters.end(), binder.names.begin(), binder.names.end());
    for (const Value value : values) {
        Expr& literal = notebook_->newExpr(Op::Literal, expr_->span);
        literal.number = static_cast<std::int64_t>(value.word());
        layer.arguments.push_back(&literal);
    }
    return inside(std::move(layer), (*expr_)[0]);
}

const Expr& Subformula::closed() const {
    const Expr* result = expr_;
    for (const Layer* layer = layer_.get(); layer; layer = layer->outer.get()) {
        if (layer->scope) {
            Expr& around = notebook_->newExpr(
                layer->scope->op, layer->scope->op == Op::Let ? result->span : layer->scope->span, {result});
            around.definitions = layer->scope->definitions;
            around.binders = layer->scope->binders;
            result = &around;
        } else if (!layer->parameters.empty()) {
            Symbol& wrapper = notebook_->newSymbol();
            wrapper.arity = layer->parameters.size();
            wrapper.parameters = layer->parameters;
            wrapper.body = result;
            wrapper.local = wrapper.hidden = true;
            Expr& call = notebook_->newExpr(Op::Reference, result->span, layer->arguments);
            call.symbol = &wrapper;
            Expr& let = notebook_->newExpr(Op::Let, result->span, {&call});
            let.definitions = {&wrapper};
            result = &let;
        }
    }
    return *result;
}

Uses Subformula::uses() const {
    Uses all = program_->uses(*expr_);
    for (const Layer* layer = layer_.get(); layer; layer = layer->outer.get()) {
        const Uses inside = all;
        all.forget(layer->parameters);
        for (std::size_t index = 0; index < layer->parameters.size(); ++index) {
            if (inside.free.contains(layer->parameters[index]))
                all.includeArgument(program_->uses(*layer->arguments[index]), inside, layer->parameters[index]);
        }
    }
    return all;
}

Level Subformula::level() const {
    const Uses all = uses();
    if (all.temporal || all.isAction())
        return all.temporal ? Level::Temporal : Level::Action;
    return all.readsState() ? Level::State : Level::Constant;
}

} // namespace tlastep
