// Calls, and how each argument is passed.
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

Compiler::Callee Compiler::calleeOf(const Expr& reference, const Scope& scope) {
    const Symbol& symbol = analysis_.meaning(reference);
    const auto bodyOf = [](const Symbol& definition) {
        return Analysis::nativeFor(definition) ? nullptr : definition.body;
    };
    const Binding* binding = scope.find(symbol);
    if (!binding && !symbol.local)
        return {&symbol, bodyOf(symbol)};
    if (binding && binding->kind == Binding::Kind::Argument)
        return {};
    if (!binding || binding->kind != Binding::Kind::Slot) {
        // A LAMBDA has no binding, and stands right here.
        const Scope& home = binding ? *binding->scope : scope;
        return {&symbol, symbol.body, &home, {true, scope.hopsTo(home)}};
    }
    const Parameter& parameter = binding->parameter;
    if (parameter.passing != Passing::Name)
        return {};
    const FrameRoute route = parameter.scope ? scope.routeTo(*binding) : FrameRoute{};
    if (parameter.argument->op != Op::Operator)
        return {nullptr, parameter.argument, parameter.scope, route};
    const Symbol& passed = analysis_.meaning(*parameter.argument);
    return {&passed, bodyOf(passed), parameter.scope, route};
}

Compiler::Callee Compiler::localCallee(const Expr& body, const Scope& scope) {
    if (analysis_.uses(body).free.empty())
        return {nullptr, &body};
    return {nullptr, &body, &scope, {true}};
}

std::pair<Parameter, Argument> Compiler::passByName(const Expr& argument, const Scope& scope) {
    const bool isName = argument.op == Op::Operator || (argument.op == Op::Reference && argument.operands.empty());
    const Binding* binding = isName ? scope.find(analysis_.meaning(argument)) : nullptr;
    // Handing a parameter on unchanged keeps the signature the same, which lets a recursion share its code.
    if (binding && binding->kind == Binding::Kind::Slot && binding->parameter.passing == Passing::Name)
        return {binding->parameter, {Argument::Kind::Slot, nullptr, scope.routeTo(*binding)}};
    const Callee callee =
        binding && argument.op == Op::Operator ? calleeOf(argument, scope) : localCallee(argument, scope);
    return {{nullptr, Passing::Name, &argument, callee.scope}, {Argument::Kind::Frame, nullptr, callee.outer}};
}

bool Compiler::mustPassByName(const Expr& reference, const Callee& callee, std::size_t index, const Scope& scope,
                              Mode mode) {
    const Expr& argument = reference[index];
    if (argument.op == Op::Operator)
        return true;
    const Uses uses = needs(argument, scope).uses;
    if (mode >= Mode::Init && mayAssign(uses, mode))
        return true;
    if (mode != Mode::Value && mode != Mode::Point && uses.branches && argument.op != Op::If && argument.op != Op::Case)
        return true;
    if (!uses.readsState())
        return false;
    const auto primesParameters = [&](const Expr* other) {
        return other->op == Op::Operator && analysis_.primesParameters(*passByName(*other, scope).first.argument, true);
    };
    return mode == Mode::Unchanged || analysis_.uses(*callee.definition).shifts(callee.definition->parameters[index]) ||
           std::ranges::any_of(reference.operands, primesParameters);
}

Invocation Compiler::invocation(const Expr& reference, const Scope& scope, Mode mode) {
    const Callee callee = calleeOf(reference, scope);
    Signature signature{callee.body, mode, callee.definition, callee.scope};
    Invocation call{.outer = callee.outer,
                    .recursive = callee.definition && analysis_.isRecursive(*callee.definition),
                    .span = reference.span};
    // An action that is only listed, as disabled, must not have its arguments evaluated on the way there.
    const bool mayEvaluateEarly = !(observed() && mode == Mode::Split);
    for (std::size_t index = 0; index < reference.operands.size(); ++index) {
        const Expr& operand = reference[index];
        const Symbol* name = callee.definition->parameters[index];
        const Binding* binding = operand.op == Op::Reference ? scope.find(*operand.symbol) : nullptr;
        const bool isSlot =
            binding && binding->kind == Binding::Kind::Slot && binding->parameter.passing != Passing::Name;
        const bool strict = mayEvaluateEarly && analysis_.uses(*callee.definition).strict.contains(name);
        Parameter parameter;
        Argument argument;
        if (isSlot && (binding->parameter.passing == Passing::Value || !strict)) {
            parameter.passing = binding->parameter.passing;
            argument = {Argument::Kind::Slot, nullptr, scope.routeTo(*binding)};
        } else if (mustPassByName(reference, callee, index, scope, mode)) {
            std::tie(parameter, argument) = passByName(operand, scope);
        } else if ((strict && !needs(operand, scope).uses.hasEffects) ||
                   (operand.op >= Op::Boolean && operand.op <= Op::ModelValue)) {
            argument.node = value(operand, scope);
        } else {
            parameter.passing = Passing::Thunk;
            argument = {Argument::Kind::Thunk, value(operand, scope)};
            ++call.thunkCount;
        }
        parameter.name = name;
        signature.parameters.push_back(parameter);
        call.arguments.push_back(argument);
    }
    call.procedure = &procedure(signature);
    return call;
}

const Node* Compiler::call(Invocation invocation) {
    const Span span = invocation.span;
    return node(span, [invocation = std::move(invocation)](Context& context, Frame caller) {
        return invocation.invoke(context, caller, true,
                                 [&](const Code& code, Frame frame) { return code.value->get(context, frame); });
    });
}

const Move* Compiler::call(Invocation invocation, const Move* then) {
    return move([invocation = std::move(invocation), then](Context& context, Frame caller, Continuation reached) {
        // What follows the call runs inside it, but is no part of its call chain.
        bool inside = true;
        const auto goOn = [&] {
            inside = false;
            const bool more = then->run(context, caller, reached);
            inside = true;
            return more;
        };
        return invocation.invoke(context, caller, inside,
                                 [&](const Code& code, Frame frame) { return code.step->run(context, frame, goOn); });
    });
}

} // namespace tlastep::eval
