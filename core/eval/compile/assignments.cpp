// The conjuncts that give a variable its value, or test it if it has one: `x' = e`, `x' \in S`, `x' \subseteq S` and
// UNCHANGED. Each undoes its own assignment on the way back, so the call stack is the trail.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

/// `place` gives the variable's index in the next state.
template <class Place>
const Move* assignValueMove(Compiler& compiler, Span span, Place place, const Node* source, const Move* then) {
    return compiler.move([=](Context& context, Frame frame, Continuation reached) {
        const Value value = source->get(context, frame);
        const Value present = context.next[place(context)];
        if (!present)
            return assignAndGoOn(context, place(context), value, then, frame, reached);
        return !at(span, [&] { return value::equal(present, value); }) || then->run(context, frame, reached);
    });
}

template <class Place>
const Move* assignElementMove(Compiler& compiler, Span span, Place place, const Node* source, const Move* then) {
    return compiler.move([=](Context& context, Frame frame, Continuation reached) {
        const Value set = source->get(context, frame);
        const std::size_t variable = place(context);
        if (const Value present = context.next[variable])
            return !at(span, [&] { return value::contains(set, present); }) || then->run(context, frame, reached);
        return at(span, [&] {
            return visitElements(set, false, [&](Value element) {
                return assignAndGoOn(context, variable, element, then, frame, reached) ? value::Turn::Drop
                                                                                       : value::Turn::Stop;
            });
        });
    });
}

/// The observed flavour's `x' \in S`, which goes straight to the element that the observer wants, if it wants one.
const Move* pickMove(Compiler& compiler, std::size_t variable, const Node* source, const Move* picked,
                     const Move* pickEach, const Move* test) {
    return compiler.move([=](Context& context, Frame frame, Continuation reached) {
        if (context.next[variable])
            return test->run(context, frame, reached);
        const Value wanted = context.observer ? context.observer->wanted(variable) : Value();
        bool isOffered = false;
        if (!wanted || attempt(context, [&] { isOffered = value::contains(source->get(context, frame), wanted); }))
            return pickEach->run(context, frame, reached);
        return !isOffered || assignAndGoOn(context, variable, wanted, picked, frame, reached);
    });
}

/// Assigns an instance's own variable inside its ENABLED, and is `otherwise` anywhere else.
const Move* assignOwnMove(Compiler& compiler, Span span, const Symbol& replacement, bool isElement, const Node* source,
                          const Move* then, const Move* otherwise) {
    const auto place = [&replacement](const Context& context) { return context.ownVariable(replacement).value_or(0); };
    const Move* own = isElement ? assignElementMove(compiler, span, place, source, then)
                                : assignValueMove(compiler, span, place, source, then);
    return compiler.move([&replacement, own, otherwise](Context& context, Frame frame, Continuation reached) {
        return (context.ownVariable(replacement) ? own : otherwise)->run(context, frame, reached);
    });
}

const Symbol* replacementIn(const Expr& expr) {
    return expr.op == Op::Reference && expr.symbol->replacesVariable ? expr.symbol : nullptr;
}

const Move* copyVariablesMove(Compiler& compiler, Span span, const VariableSet& listed, const Move* then) {
    return compiler.move([span, variables = std::vector(listed.begin(), listed.end()),
                          then](Context& context, Frame frame, Continuation reached) {
        Value* const next = context.next;
        auto* const copied = static_cast<std::size_t*>(alloca(variables.size() * sizeof(std::size_t)));
        std::size_t count = 0;
        bool agrees = true;
        for (const std::size_t index : variables) {
            const Value current = context.variables[index];
            if (!current) [[unlikely]]
                throw Failure(span, Fault::Evaluation,
                              phrase("{} has no value to keep", context.variableNames()[index]));
            if (!next[index]) {
                next[index] = current;
                copied[count++] = index;
            } else if (!at(span, [&] { return value::equal(current, next[index]); })) {
                agrees = false;
                break;
            }
        }
        context.unassigned -= count;
        const bool more = !agrees || then->run(context, frame, reached);
        context.unassigned += count;
        while (count > 0)
            next[copied[--count]] = Value();
        context.restamp(next);
        return more;
    });
}

} // namespace

std::optional<std::size_t> Compiler::variableOf(const Expr& expr, const Scope& scope) {
    const Expr& target = *unalias(expr, scope).first;
    if (target.op != Op::Reference || target.symbol->kind != semantics::NameKind::Variable)
        return {};
    return target.symbol->variableIndex;
}

bool Compiler::listVariables(const Expr& expr, const Scope& scope, VariableSet& variables) {
    const auto [target, home] = unalias(expr, scope);
    if (target->op == Op::Tuple)
        return std::ranges::all_of(
            target->operands, [&, inner = home](const Expr* part) { return listVariables(*part, *inner, variables); });
    const std::optional<std::size_t> variable = variableOf(*target, *home);
    if (variable)
        variables.add(*variable);
    return variable.has_value();
}

const Move* Compiler::watched(Span span, const VariableSet& variables, const Move* then,
                              FunctionRef<const Move*(const Move*)> compile) {
    const Diagnostic* warning = observed() ? nullptr : program_.warningIfContradicted(span);
    if (!warning)
        return compile(then);
    return move([warning, variables, alone = compile(end_), all = compile(then),
                 warned = &warnedAt(span)](Context& context, Frame frame, Continuation reached) {
        const bool isTest =
            std::ranges::any_of(variables, [&](std::size_t index) { return static_cast<bool>(context.next[index]); });
        if (isTest && !context.inEnabled && !warned->load(std::memory_order_relaxed) &&
            alone->run(context, frame, [] { return false; })) {
            context.workspace.takeTurn();
            warned->store(true, std::memory_order_relaxed);
            context.program.warn(*warning);
        }
        return all->run(context, frame, reached);
    });
}

const Node* Compiler::offeredBy(const Expr& assignment, const Scope& scope) {
    const Node* source = value(assignment[1], scope);
    if (assignment.op != Op::Subset)
        return source;
    return node(assignment.span,
                [source](Context& context, Frame frame) { return value::makeSubsets(source->get(context, frame)); });
}

const Move* Compiler::assignment(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    const auto [left, home] = unalias(expr[0], scope);
    if ((left->op == Op::Prime) == (mode == Mode::Init))
        return nullptr;
    const Expr& named = mode == Mode::Init ? *left : (*left)[0];
    const auto [target, targetHome] = unalias(named, *home, true);
    const std::optional<std::size_t> variable = variableOf(*target, *targetHome);
    const Symbol* replacement = replacementIn(*unalias(named, *home).first);
    if (!variable && !replacement)
        return nullptr;
    const Node* source = offeredBy(expr, scope);
    const auto place = [index = variable.value_or(0)](const Context&) { return index; };
    const Move* plain = nullptr;
    if (!variable) {
        plain = test(value(expr, scope), then);
    } else if (expr.op == Op::Equal) {
        plain = watched(expr.span, {*variable}, assigned(Waypoint::Kind::Assignment, expr, *variable, then),
                        [&](const Move* after) { return assignValueMove(*this, expr.span, place, source, after); });
    } else {
        plain = assignElementMove(*this, expr.span, place, source, then);
        if (const Move* picked = assigned(Waypoint::Kind::Pick, expr, *variable, then); observed())
            plain = pickMove(*this, *variable, source, picked,
                             assignElementMove(*this, expr.span, place, source, picked), plain);
    }
    return replacement ? assignOwnMove(*this, expr.span, *replacement, expr.op != Op::Equal, source, then, plain)
                       : plain;
}

const Move* Compiler::unchanged(const Expr& operand, const Scope& scope, const Move* then) {
    if (VariableSet variables; listVariables(operand, scope, variables))
        return watched(operand.span, variables, then,
                       [&](const Move* after) { return copyVariablesMove(*this, operand.span, variables, after); });
    if (operand.op == Op::Let)
        return withinLet(operand, scope, [&](const Scope& inner) { return unchanged(operand[0], inner, then); });
    if (const Symbol* replacement = replacementIn(*unalias(operand, scope).first))
        return assignOwnMove(*this, operand.span, *replacement, false, value(operand, scope), then,
                             call(invocation(operand, scope, Mode::Unchanged), then));
    if (operand.op == Op::Tuple) {
        for (auto part = operand.operands.rbegin(); part != operand.operands.rend(); ++part)
            then = unchanged(**part, scope, then);
        return then;
    }
    // A tuple behind a definition may still hold variables, and so may one that is selected from an instance.
    const bool selects = operand.op == Op::Reference && operand.symbol->hidden && !operand.operands.empty();
    if (selects || (operand.op == Op::Reference && unalias(operand, scope).first->op == Op::Tuple))
        return call(invocation(operand, scope, Mode::Unchanged), then);
    return test(isUnchanged(operand, scope), then);
}

} // namespace tlastep::eval
