// References to variables, slots and definitions, and LET.
#include "core/eval/compile/compiler.h"
#include "core/eval/mends.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

std::string noValueYet(const std::string& name) {
    return phrase("{} has no value yet; conjuncts are read from left to right, so give it one earlier", name);
}

/// The Stepper leaves a bound name empty to list the actions under a quantifier that has no values.
[[noreturn]] void failEmptySlot(Span span) {
    throw Failure(span, Fault::Evaluation, phrase("{} has no value here", span.text()));
}

class SlotNode final : public Node {
public:
    SlotNode(Span span, std::size_t slot) : Node(span, Home::Frame, slot) {}

    Value compute(Context&, Frame) const override { failEmptySlot(span()); }
    bool test(Context& context, Frame frame) const override { return truthOf(get(context, frame)); }
};

class VariableNode final : public Node {
public:
    VariableNode(Span span, const Symbol& variable)
        : Node(span, Home::State, variable.variableIndex), name_(variable.name) {}

    Value compute(Context& context, Frame) const override {
        if (context.variables != context.next)
            throw Failure(span(), Fault::Evaluation, phrase("{} has no value: there is no current state", name_));
        const char* prime = levelOf(context.variables) > 0 ? "'" : "";
        const std::string name = name_ + prime;
        throw EarlyRead(span(), Fault::Evaluation, noValueYet(name),
                        phrase("Only a conjunct of the form {} = e or {} \\in S gives it a value.", name, name));
    }
    bool test(Context& context, Frame frame) const override { return truthOf(get(context, frame)); }

private:
    std::string name_;
};

Value force(Context& context, Value slot) {
    Thunk& thunk = Thunk::in(slot);
    if (!thunk.value.isPending())
        return thunk.value;
    context.workspace.checkStack();
    return context.workspace.fill(thunk.value, thunk.node->get(context, thunk.frame));
}

/// A LET definition's value is good for as long as `stamp` gives the same.
template <class Stamp>
const Node* letValueNode(Compiler& compiler, Span span, FrameRoute route, const Binding& binding, Stamp stamp) {
    return compiler.node(span, [route, &binding, stamp](Context& context, Frame frame) {
        Frame home = enclosing(frame, route.hops);
        const Value kept = home[route.slot];
        const Value now = stamp(context);
        if (!kept.isPending() && home[route.slot + 1] == now && !(context.tracer && kept.isBoolean()))
            return kept;
        const Value value = binding.body->get(context, home);
        home[route.slot + 1] = now;
        return context.workspace.fill(home[route.slot], value);
    });
}

} // namespace

const Node* Compiler::slot(Span span, const Binding& binding, const Scope& scope) {
    const FrameRoute route = scope.routeTo(binding);
    if (route.hops == 0 && binding.parameter.passing == Passing::Value)
        return own<SlotNode>(span, route.slot);
    return node(span, [route, span](Context& context, Frame frame) {
        const Value held = enclosing(frame, route.hops)[route.slot];
        if (!held)
            failEmptySlot(span);
        return held.isPending() ? force(context, held) : held;
    });
}

const Node* Compiler::argument(Span span, const Binding& binding, const Scope& scope) {
    const FrameRoute route = scope.routeTo(binding);
    if (binding.slot == 0 && route.hops == 0)
        return binding.body;
    if (binding.slot == 0)
        return node(span, [route, body = binding.body](Context& context, Frame frame) {
            return body->get(context, enclosing(frame, route.hops));
        });
    return node(span, [route, body = binding.body](Context& context, Frame frame) {
        Frame home = enclosing(frame, route.hops);
        const Value kept = home[route.slot];
        return kept.isPending() ? context.workspace.fill(home[route.slot], body->get(context, home)) : kept;
    });
}

const Node* Compiler::letValue(Span span, const Binding& binding, const Scope& scope) {
    const FrameRoute route = scope.routeTo(binding);
    const Uses uses = needs(*binding.parameter.name->body, *binding.scope).uses;
    if (uses.isAction())
        return letValueNode(*this, span, route, binding, [](const Context& context) { return stampOf(context.next); });
    if (uses.readsState())
        return letValueNode(*this, span, route, binding,
                            [](const Context& context) { return stampOf(context.variables); });
    return letValueNode(*this, span, route, binding, [](const Context&) { return Value(); });
}

const Node* Compiler::reference(const Expr& expr, const Scope& scope) {
    const Symbol& symbol = analysis_.meaning(expr);
    const Node* plain = plainReference(expr, symbol, scope);
    if (!symbol.replacesVariable)
        return plain;
    return node(expr.span, [&symbol, plain](Context& context, Frame frame) {
        const std::optional<std::size_t> own =
            context.variables == context.next ? context.ownVariable(symbol) : std::nullopt;
        if (own && !context.next[*own])
            fail(noValueYet(symbol.name + "'"));
        return own ? context.next[*own] : plain->get(context, frame);
    });
}

const Node* Compiler::plainReference(const Expr& expr, const Symbol& symbol, const Scope& scope) {
    if (symbol.kind == semantics::NameKind::Variable)
        return own<VariableNode>(expr.span, symbol);
    if (const Binding* binding = scope.find(symbol)) {
        const Parameter& parameter = binding->parameter;
        if (binding->kind == Binding::Kind::Argument)
            return argument(expr.span, *binding, scope);
        if (binding->kind == Binding::Kind::LetValue)
            return letValue(expr.span, *binding, scope);
        if (binding->kind == Binding::Kind::Slot && parameter.passing != Passing::Name)
            return slot(expr.span, *binding, scope);
        if (binding->kind == Binding::Kind::Slot && symbol.arity == 0 && !parameter.scope)
            return value(*parameter.argument, scope);
    }
    const Callee callee = calleeOf(expr, scope);
    if (const Native* native = callee.definition ? Analysis::nativeFor(*callee.definition) : nullptr)
        return nativeCall(*native, expr, scope);
    if (!callee.body)
        return failing(expr.span, symbol.kind == semantics::NameKind::Constant
                                      ? phrase("the constant {} has no value", symbol.name)
                                      : phrase("{} cannot be evaluated", symbol.name));
    const bool isConstantDefinition =
        symbol.body && !symbol.local && symbol.arity == 0 && !analysis_.uses(symbol).readsState();
    return isConstantDefinition ? once(call(invocation(expr, scope, Mode::Value)), &symbol)
                                : callOrInline(expr, scope, Mode::Value);
}

std::pair<const Scope*, std::vector<std::uint32_t>> Compiler::enterLet(const Expr& let, const Scope& scope) {
    Scope& inner = newScope(scope);
    const Uses& body = analysis_.uses(let[0]);
    std::vector<std::uint32_t> slots;
    for (const Symbol* definition : let.definitions) {
        if (!body.free.contains(definition))
            continue;
        Binding& binding = inner.bindings.emplace_back(Binding{Binding::Kind::LetOperator, {definition}, 0, &inner});
        if (definition->arity > 0 || analysis_.isRecursive(*definition))
            continue;
        binding.kind = Binding::Kind::LetValue;
        binding.slot = scope.frame->size;
        scope.frame->size += 2;
        slots.push_back(binding.slot);
    }
    for (Binding& binding : inner.bindings) {
        if (binding.kind != Binding::Kind::LetValue)
            continue;
        const Signature asDefinition{.body = binding.parameter.name->body, .definition = binding.parameter.name};
        const Signature* const outer = std::exchange(current_, &asDefinition);
        binding.body = value(*asDefinition.body, inner);
        current_ = outer;
    }
    return {&inner, std::move(slots)};
}

const Node* Compiler::let(const Expr& expr, const Scope& scope, Mode mode) {
    auto [inner, slots] = enterLet(expr, scope);
    const Node* body = valueOrCount(expr[0], *inner, mode);
    if (slots.empty())
        return body;
    return node(expr.span, [body, slots = std::move(slots)](Context& context, Frame frame) {
        for (const std::uint32_t slot : slots)
            frame[slot] = context.workspace.pending();
        return body->get(context, frame);
    });
}

std::pair<const Expr*, const Scope*> Compiler::unalias(const Expr& expr, const Scope& scope, bool throughReplacements) {
    static FrameLayout outermost;
    static const Scope global{nullptr, &outermost};
    if (expr.op == Op::Let) {
        Scope& inner = newScope(scope);
        for (const Symbol* definition : expr.definitions)
            inner.bindings.push_back({Binding::Kind::LetOperator, {definition}, 0, &inner});
        return unalias(expr[0], inner, throughReplacements);
    }
    if (expr.op != Op::Reference || !expr.operands.empty() || (expr.symbol->replacesVariable && !throughReplacements))
        return {&expr, &scope};
    const Callee callee = calleeOf(expr, scope);
    if (!callee.body || (callee.definition && analysis_.isRecursive(*callee.definition)))
        return {&expr, &scope};
    return unalias(*callee.body, callee.scope ? *callee.scope : global, throughReplacements);
}

} // namespace tlastep::eval
