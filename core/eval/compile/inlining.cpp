// Calls whose bodies are compiled into the caller's frame. That spares the call, and lets an argument that is constant
// make constants of whatever the body builds from it.
//
// It is sound because each argument is evaluated when a call would evaluate it: at once if the body is strict in it,
// and otherwise on its first use. A call that passes anything by name stays a call.
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

namespace {

/// Inlining can grow code exponentially.
constexpr std::size_t mostInlinedCalls = 50'000;

constexpr auto anyArgument = [](const Expr&) { return true; };

} // namespace

/// What is left of passing the arguments.
struct Prologue {
    [[gnu::always_inline]] void run(Context& context, Frame frame) const {
        for (const auto& [slot, argument] : slots)
            frame[slot] = argument ? argument->get(context, frame) : context.workspace.pending();
    }

    /// The node is null for an argument that waits for its first use.
    std::vector<std::pair<std::uint32_t, const Node*>> slots;
};

struct Compiler::Inlining {
    Signature signature;
    const Scope* scope;
    Prologue prologue;
};

std::optional<Compiler::Inlining> Compiler::inlining(const Expr& reference, const Scope& scope, Mode mode,
                                                     FunctionRef<bool(const Expr&)> acceptable) {
    if (flavour_ != Flavour::Inlined || !takesShortcuts() || inlinedCalls_ == mostInlinedCalls)
        return {};
    const Callee callee = calleeOf(reference, scope);
    if (!callee.body || callee.definition != &analysis_.meaning(reference) || analysis_.isRecursive(*callee.definition))
        return {};
    // A costly value keeps its call, where one cache serves all callers by the values of the arguments.
    const Uses body = analysis_.uses(*callee.definition);
    if (mode <= Mode::Count && body.costly)
        return {};
    for (std::size_t index = 0; index < reference.operands.size(); ++index) {
        const Uses uses = needs(reference[index], scope).uses;
        if (mustPassByName(reference, callee, index, scope, mode) || uses.isAction() || !uses.isPure() ||
            (body.strict.contains(callee.definition->parameters[index]) && !acceptable(reference[index])))
            return {};
    }

    ++inlinedCalls_;
    Scope& inner = scopes_.emplace_back(Scope{callee.scope, scope.frame});
    Prologue prologue;
    for (std::size_t index = 0; index < reference.operands.size(); ++index) {
        const Expr& operand = reference[index];
        const Symbol* name = callee.definition->parameters[index];
        const bool strict = body.strict.contains(name);
        const Binding* given = operand.op == Op::Reference ? scope.find(*operand.symbol) : nullptr;
        if (given && given->kind == Binding::Kind::Slot && given->parameter.passing != Passing::Name &&
            (given->parameter.passing == Passing::Value || !strict)) {
            inner.bindings.emplace_back(*given).parameter.name = name;
            continue;
        }
        const Node* code = value(operand, scope);
        const Parameter waiting{name, Passing::Thunk, &operand, &scope};
        if (needs(operand, scope).isConstant())
            inner.bindings.push_back({Binding::Kind::Argument, waiting, 0, &inner, code});
        else if (const std::uint32_t slot = scope.frame->size++; strict)
            inner.bindings.push_back(
                {Binding::Kind::Slot, {name}, prologue.slots.emplace_back(slot, code).first, &inner});
        else
            inner.bindings.push_back(
                {Binding::Kind::Argument, waiting, prologue.slots.emplace_back(slot, nullptr).first, &inner, code});
    }
    return Inlining{{callee.body, mode, callee.definition}, &inner, std::move(prologue)};
}

const Node* Compiler::callOrInline(const Expr& reference, const Scope& scope, Mode mode) {
    std::optional<Inlining> inlined = inlining(reference, scope, mode, anyArgument);
    if (!inlined) {
        const Node* called = call(invocation(reference, scope, mode));
        const Symbol& definition = analysis_.meaning(reference);
        return mode == Mode::Value && definition.body ? recalled(called, definition) : called;
    }
    const Signature* const outer = std::exchange(current_, &inlined->signature);
    const Node* body = valueOrCount(*inlined->signature.body, *inlined->scope, mode);
    current_ = outer;
    if (inlined->prologue.slots.empty())
        return body;
    return node(reference.span, [prologue = std::move(inlined->prologue), body](Context& context, Frame frame) {
        prologue.run(context, frame);
        return body->get(context, frame);
    });
}

const Move* Compiler::inlinedMove(const Expr& reference, const Scope& scope, Mode mode,
                                  FunctionRef<bool(const Expr&)> acceptable,
                                  FunctionRef<const Move*(const Expr&, const Scope&)> compile) {
    std::optional<Inlining> inlined = inlining(reference, scope, mode, acceptable);
    if (!inlined)
        return nullptr;
    const Signature* const outer = std::exchange(current_, &inlined->signature);
    const Move* body = compile(*inlined->signature.body, *inlined->scope);
    current_ = outer;
    if (inlined->prologue.slots.empty())
        return body;
    return move([prologue = std::move(inlined->prologue), body](Context& context, Frame frame, Continuation reached) {
        prologue.run(context, frame);
        return body->run(context, frame, reached);
    });
}

const Move* Compiler::callOrInline(const Expr& reference, const Scope& scope, Mode mode, const Move* then) {
    const Move* inlined = inlinedMove(reference, scope, mode, anyArgument, [&](const Expr& body, const Scope& inner) {
        return mode == Mode::Split ? split(body, inner, then) : wholeAction(body, inner, mode, then);
    });
    return inlined ? inlined : call(invocation(reference, scope, mode), then);
}

const Node* Compiler::valueWhenNeeded(const Expr& expr, const Scope& scope) {
    if (flavour_ != Flavour::Inlined)
        return value(expr, scope);
    const Callee later = localCallee(expr, scope);
    return call(
        {.procedure = &procedure({&expr, Mode::Value, nullptr, later.scope}), .outer = later.outer, .span = expr.span});
}

} // namespace tlastep::eval
