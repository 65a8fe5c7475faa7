// The operators on sets, and membership.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"

namespace tlastep::eval {

namespace {

template <class Operation>
const Node* unaryNode(Compiler& compiler, Span span, const Node* operand, Operation operation) {
    return compiler.node(
        span, [operand, operation](Context& context, Frame frame) { return operation(operand->get(context, frame)); });
}

template <class Operation>
const Node* binaryNode(Compiler& compiler, Span span, const Node* left, const Node* right, Operation operation) {
    return compiler.node(span, [left, right, operation](Context& context, Frame frame) {
        const Value first = left->get(context, frame);
        return operation(first, right->get(context, frame));
    });
}

const Node* enumeratedSetNode(Compiler& compiler, Span span, std::vector<const Node*> elements) {
    return compiler.node(span, [elements = std::move(elements)](Context& context, Frame frame) {
        value::ValueList list(elements.size());
        for (const Node* element : elements)
            list.add(element->get(context, frame));
        return elements.size() == 1 ? list.toSortedSet() : list.toSet();
    });
}

Value makeProduct(Value sets) {
    std::ranges::for_each(sets.items(), value::expectSet);
    return value::makeSymbolicSet(Shape::Product, {sets});
}

Value makeFunctionSet(Value domain, Value range) {
    value::expectSet(domain);
    value::expectSet(range);
    // Written out once here, the domain is compared with a function's by one word or one pass.
    constexpr std::uint64_t shortDomain = 4096;
    return value::makeSymbolicSet(
        Shape::FunctionSet, {value::sizeBound(domain) <= shortDomain ? value::explicitSet(domain) : domain, range});
}

bool inDomain(Value key, Value function) {
    if (function.is(Shape::Function) || (function.is(Shape::Tuple) && key.isSmallInteger()))
        return value::findKey(function.object(), key) != value::notFound;
    return value::contains(value::domainOf(function), key);
}

/// `x \in {a, b}`, without building the set.
const Node* amongNode(Compiler& compiler, Span span, const Node* element, std::vector<const Node*> options) {
    return compiler.node(span, [element, options = std::move(options)](Context& context, Frame frame) {
        const Value wanted = element->get(context, frame);
        return std::ranges::any_of(
            options, [&](const Node* option) { return value::equal(wanted, option->get(context, frame)); });
    });
}

/// `x \in A \cup B`, without building the union.
const Node* inAnyNode(Compiler& compiler, Span span, const Node* element, std::vector<const Node*> sets) {
    return compiler.node(span, [element, sets = std::move(sets)](Context& context, Frame frame) {
        const Value wanted = element->get(context, frame);
        return std::ranges::any_of(sets,
                                   [&](const Node* set) { return value::contains(set->get(context, frame), wanted); });
    });
}

} // namespace

const Node* Compiler::setOperation(const Expr& expr, const Scope& scope) {
    const Span span = expr.span;
    const auto unary = [&](auto operation) { return unaryNode(*this, span, value(expr[0], scope), operation); };
    const auto binary = [&](auto operation) {
        const Node* left = value(expr[0], scope);
        return binaryNode(*this, span, left, value(expr[1], scope), operation);
    };
    const bool changesOne = (expr.op == Op::Union || expr.op == Op::Difference) && takesShortcuts() &&
                            expr[1].op == Op::Set && expr[1].operands.size() == 1;
    if (changesOne) {
        const Node* set = value(expr[0], scope);
        return binaryNode(*this, span, set, value(expr[1][0], scope),
                          expr.op == Op::Union ? value::setWith : value::setWithout);
    }
    switch (expr.op) {
    case Op::Set:
        return enumeratedSetNode(*this, span, values(expr.operands, scope));
    case Op::Subset:
        return binary(value::isSubset);
    case Op::Union:
        return binary(value::setUnion);
    case Op::Intersection:
        return binary(value::setIntersection);
    case Op::Difference:
        return binary(value::setDifference);
    case Op::PowerSet:
        return unary(value::makeSubsets);
    case Op::Domain:
        return unary(value::domainOf);
    case Op::FunctionSet:
        return binary(makeFunctionSet);
    case Op::Product:
        return unaryNode(*this, span, tuple(span, values(expr.operands, scope)), makeProduct);
    case Op::RecordSet:
        return unaryNode(*this, span, record(expr, scope), makeProduct);
    default:
        // The sets of a UNION are not put in a set first, since sorting them could mean listing each.
        if (expr[0].op == Op::Map)
            return unaryNode(*this, span, comprehension(expr[0], scope, true), value::unionOfSets);
        if (expr[0].op == Op::Set)
            return unaryNode(*this, span, tuple(span, values(expr[0].operands, scope)), value::unionOfSets);
        return unary([](Value sets) {
            value::expectSet(sets);
            return value::unionOfSets(sets);
        });
    }
}

const Node* Compiler::membership(const Expr& expr, const Scope& scope) {
    const Node* element = value(expr[0], scope);
    const Expr& set = expr[1];
    // An explanation shows the whole set, and a constant one is built only once.
    const Op shape = observed() || needs(set, scope).isConstant() ? Op::Invalid : set.op;
    const Node* inSet = nullptr;
    if (shape == Op::Domain)
        inSet = binaryNode(*this, expr.span, element, value(set[0], scope), inDomain);
    else if (shape == Op::Set)
        inSet = amongNode(*this, expr.span, element, values(set.operands, scope));
    else if (shape == Op::Union)
        inSet = inAnyNode(*this, expr.span, element, values(flatten(set, Op::Union), scope));
    else
        inSet = binaryNode(*this, expr.span, element, value(set, scope),
                           [](Value wanted, Value within) { return value::contains(within, wanted); });
    if (expr.op == Op::In)
        return inSet;
    return node(expr.span, [inSet](Context& context, Frame frame) { return !inSet->test(context, frame); });
}

} // namespace tlastep::eval
