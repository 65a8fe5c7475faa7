// Calls of native operators. The commonest have nodes of their own, which handle small integers and explicit values in
// line and leave everything else to the same native code.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

#include <functional>

namespace tlastep::eval {

namespace {

Value callPlain(const Native& native, Context& context, std::initializer_list<Value> arguments) {
    return native.code(Call(context, arguments.begin()));
}

/// `quick` gives no value where it does not apply.
template <class Quick>
const Node* arithmeticNode(Compiler& compiler, const Native& native, Span span, const Node* left, const Node* right,
                           Quick quick) {
    return compiler.node(span, [&native, left, right, quick](Context& context, Frame frame) {
        const Value first = left->get(context, frame);
        const Value second = right->get(context, frame);
        if (first.isSmallInteger() && second.isSmallInteger()) [[likely]] {
            if (const std::optional<std::int64_t> result = quick(first.asSmall(), second.asSmall()))
                return value::makeInteger(*result);
        }
        return callPlain(native, context, {first, second});
    });
}

template <class Compare>
const Node* comparisonNode(Compiler& compiler, Span span, const Node* left, const Node* right, Compare compare) {
    return compiler.node(span, [left, right, compare](Context& context, Frame frame) -> bool {
        const Value first = left->get(context, frame);
        const Value second = right->get(context, frame);
        const std::int64_t number = value::integerOf(first);
        return compare(number, value::integerOf(second));
    });
}

const Node* sizeNode(Compiler& compiler, const Native& native, Span span, const Node* operand, Shape shape) {
    return compiler.node(span, [&native, operand, shape](Context& context, Frame frame) {
        const Value value = operand->get(context, frame);
        return value.is(shape) ? value::makeCount(value.size()) : callPlain(native, context, {value});
    });
}

const Node* integerNode(Compiler& compiler, const Native& native, Span span, const Node* left, const Node* right) {
    using Result = std::optional<std::int64_t>;
    const auto arithmetic = [&](auto quick) { return arithmeticNode(compiler, native, span, left, right, quick); };
    const auto comparison = [&](auto compare) { return comparisonNode(compiler, span, left, right, compare); };
    const std::string_view name = native.name;
    if (name == "+")
        return arithmetic([](std::int64_t a, std::int64_t b) -> Result { return a + b; });
    if (name == "-")
        return arithmetic([](std::int64_t a, std::int64_t b) -> Result { return a - b; });
    if (name == "%")
        return arithmetic([](std::int64_t a, std::int64_t b) { return a >= 0 && b > 0 ? Result(a % b) : Result(); });
    if (name == "<")
        return comparison(std::less());
    if (name == "<=")
        return comparison(std::less_equal());
    if (name == ">")
        return comparison(std::greater());
    return name == ">=" ? comparison(std::greater_equal()) : nullptr;
}

} // namespace

const Node* Compiler::nativeCall(const Native& native, const Expr& expr, const Scope& scope) {
    Nodes arguments(expr.operands.size());
    std::vector<Invocation> operators;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
        const Expr& operand = expr[index];
        if (operand.op != Op::Operator && !native.isLazy(index)) {
            arguments[index] = value(operand, scope);
            continue;
        }
        const Callee callee = operand.op == Op::Operator ? calleeOf(operand, scope) : localCallee(operand, scope);
        if (!callee.body && !Analysis::nativeFor(*callee.definition))
            return failing(operand.span, phrase("{} has no value", callee.definition->name));
        Signature signature{callee.body, Mode::Value, callee.definition, callee.scope};
        for (const Symbol* name : callee.definition ? callee.definition->parameters : semantics::Symbols())
            signature.parameters.push_back({name});
        operators.resize(arguments.size());
        operators[index] = {.procedure = &procedure(signature), .outer = callee.outer};
    }
    return nativeNode(native, expr.span, std::move(arguments), std::move(operators));
}

const Node* Compiler::nativeNode(const Native& native, Span span, Nodes arguments, std::vector<Invocation> operators) {
    if (native.module == "Naturals" && arguments.size() == 2) {
        if (const Node* special = integerNode(*this, native, span, arguments[0], arguments[1]))
            return special;
    }
    if (native.module == "Sequences" && native.name == "Len")
        return sizeNode(*this, native, span, arguments[0], Shape::Tuple);
    if (native.module == "FiniteSets" && native.name == "Cardinality")
        return sizeNode(*this, native, span, arguments[0], Shape::Set);

    return node(span, [code = native.code, arguments = std::move(arguments),
                       operators = std::move(operators)](Context& context, Frame frame) {
        auto* values = static_cast<Value*>(alloca(arguments.size() * sizeof(Value)));
        for (std::size_t index = 0; index < arguments.size(); ++index)
            values[index] = arguments[index] ? arguments[index]->get(context, frame) : Value();
        const auto invoke = [&](std::size_t index, std::span<const Value> operands) {
            context.workspace.poll();
            context.workspace.checkStack();
            return operators[index].procedure->call(context, operators[index].outer.follow(frame), operands);
        };
        return code(Call(context, values, invoke));
    });
}

} // namespace tlastep::eval
