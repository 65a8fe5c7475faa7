// Quantifiers, CHOOSE and set comprehensions.
#include "core/eval/compile/compiler.h"
#include "core/eval/deferred_rule.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

/// `\E` stops at the first TRUE, and `\A` at the first FALSE.
template <bool decisive>
const Node* quantifierNode(Compiler& compiler, Span span, Loop loop, const Node* body, bool evenly) {
    if (evenly && loop.levels.size() > 1)
        return compiler.node(span, [loop = std::move(loop), body](Context& context, Frame frame) {
            const auto turn = [&] {
                return body->test(context, frame) == decisive ? value::Turn::Stop : value::Turn::Drop;
            };
            return loop.forEachEvenly(context, frame, turn) != decisive;
        });
    return compiler.node(span, [loop = std::move(loop), body](Context& context, Frame frame) {
        const auto turn = [&] {
            return body->test(context, frame) == decisive ? value::Turn::Stop : value::Turn::Drop;
        };
        return loop.forEach(context, frame, turn) != decisive;
    });
}

const Node* chooseNode(Compiler& compiler, Span span, const Loop& loop, const Node* body, bool takesAny) {
    return compiler.node(
        span, [level = loop.levels.front(), sweeps = loop.sweeps, body, takesAny](Context& context, Frame frame) {
            const Value domain = Loop::domainOf(context, frame, level);
            if (takesAny && domain.is(Shape::Set) && domain.size() > 0)
                return domain.items().front();
            Value chosen;
            const bool none = visitElements(domain, sweeps, [&](Value element) {
                chosen = element;
                level.pattern.bind(frame, element);
                return body->test(context, frame) ? value::Turn::Stop : value::Turn::Drop;
            });
            if (none)
                fail(phrase("CHOOSE finds no element of {} that satisfies its condition", value::describe(domain)));
            return chosen;
        });
}

} // namespace

Loop Compiler::loop(const Expr& expr, const Scope& scope, Scope& inner) {
    Loop made{.sweeps = analysis_.uses(expr[0]).costly};
    for (const semantics::Binder& binder : expr.binders) {
        const Node* domain = nullptr;
        if (!binder.domain) {
            domain =
                failing(expr.span, expr.op == Op::Choose
                                       ? phrase("a CHOOSE with no set to choose from cannot be evaluated; give the "
                                                "definition a model value in the config, as in NoValue = NoValue")
                                       : phrase("a quantifier with no set to range over cannot be evaluated"));
        } else {
            constexpr std::uint64_t listedFilter = 50'000;
            const Needs needed = needs(*binder.domain, scope);
            const bool listsFilter = binder.domain->op == Op::Filter && !needed.isConstant() && !observed();
            domain = listsFilter ? remembered(filter(*binder.domain, scope, listedFilter), needed, scope)
                                 : listed(value(*binder.domain, scope), needed.isConstant());
            domain = sifted(domain, expr, binder, scope);
        }
        made.levels.push_back({.domain = domain, .domainSlot = expr.binders.size() > 1 ? scope.frame->size++ : 0});
    }
    made.firstSlot = scope.frame->size;
    for (std::size_t index = 0; index < expr.binders.size(); ++index)
        made.levels[index].pattern = bindNames(expr.binders[index], inner);
    made.slotCount = scope.frame->size - made.firstSlot;
    return made;
}

Pattern Compiler::bindNames(const semantics::Binder& binder, Scope& inner) {
    const Pattern pattern{inner.frame->size, binder.isTuple ? static_cast<std::uint32_t>(binder.names.size()) : 0};
    for (const Symbol* name : binder.names)
        inner.bindings.push_back({Binding::Kind::Slot, {name}, inner.frame->size++, &inner});
    return pattern;
}

const Node* Compiler::turn(const Expr& expr, const Loop& loop, const Scope& inner) {
    const Node* body = value(expr[0], inner);
    if (!observed())
        return body;
    return node(expr[0].span,
                [&expr, body, first = loop.firstSlot, count = loop.slotCount](Context& context, Frame frame) {
                    const auto evaluate = [&] { return body->get(context, frame); };
                    return context.tracer ? context.tracer->turn(expr, {frame + first, count}, evaluate) : evaluate();
                });
}

const Node* Compiler::quantifier(const Expr& expr, const Scope& scope) {
    Scope& inner = newScope(scope);
    Loop each = loop(expr, scope, inner);
    const Node* body = turn(expr, each, inner);
    const bool evenly = program_.settings().scratch;
    if (expr.op == Op::Choose)
        return chooseNode(*this, expr.span, each, body,
                          takesShortcuts() && expr[0].op == Op::Boolean && expr[0].number != 0 &&
                              !expr.binders.front().isTuple);
    return expr.op == Op::Exists ? quantifierNode<true>(*this, expr.span, std::move(each), body, evenly)
                                 : quantifierNode<false>(*this, expr.span, std::move(each), body, evenly);
}

const Node* Compiler::comprehension(const Expr& expr, const Scope& scope, bool asList) {
    Scope& inner = newScope(scope);
    Loop each = loop(expr, scope, inner);
    each.sweeps = false;
    // Every element will be visited, so a set that is far too large is refused before the first.
    if (const Node*& domain = each.levels.front().domain; each.levels.size() == 1)
        domain = node(domain->span(), [unchecked = domain](Context& context, Frame frame) {
            const Value set = unchecked->get(context, frame);
            if (!set.is(Shape::Set) && set.kind() == ValueKind::Set && value::isEnumerable(set))
                value::checkScanLength(set);
            return set;
        });
    const Node* body = turn(expr, each, inner);
    return node(expr.span, [each = std::move(each), body, asList](Context& context, Frame frame) {
        value::ValueList elements(16);
        each.forEach(context, frame, [&] {
            elements.add(body->get(context, frame));
            return value::Turn::Keep;
        });
        return asList ? elements.toTuple() : elements.toSet();
    });
}

// As in TLC, a filter of a symbolic set is lazy, so that testing membership does not list it. Up to `eagerSize` it is
// listed at once, for the places that would list it anyway.
const Node* Compiler::filter(const Expr& expr, const Scope& scope, std::uint64_t eagerSize) {
    const semantics::Binder& binder = expr.binders.front();
    const Node* base =
        sifted(listed(value(*binder.domain, scope), eagerSize > 0 && needs(*binder.domain, scope).isConstant()), expr,
               binder, scope);
    Scope& inner = newScope(scope);
    Loop each{.firstSlot = scope.frame->size, .slotCount = static_cast<std::uint32_t>(binder.names.size())};
    const Pattern pattern = bindNames(binder, inner);
    const Node* predicate = turn(expr, each, inner);
    const Callee rule = localCallee(expr, scope);
    const Procedure& lazy = procedure({&expr, Mode::Rule, nullptr, rule.scope});
    const bool sweeps = analysis_.uses(expr[0]).costly;

    return node(expr.span, [=, &lazy, outer = rule.outer](Context& context, Frame frame) {
        constexpr std::uint64_t alwaysEager = 32;
        constexpr std::uint64_t eagerRange = 100'000;
        const Value set = base->get(context, frame);
        const bool isExplicit = set.is(Shape::Set);
        if (!isExplicit && value::sizeBound(set) > std::max(eagerSize, set.is(Shape::Range) ? eagerRange : alwaysEager))
            return DeferredRule::make(Shape::Filter, set, context, lazy, outer.follow(frame));
        value::ValueList kept(isExplicit ? set.size() : alwaysEager);
        visitElements(set, sweeps, [&](Value element) {
            pattern.bind(frame, element);
            if (!predicate->test(context, frame))
                return value::Turn::Drop;
            kept.add(element);
            return value::Turn::Keep;
        });
        return isExplicit && kept.size() == set.size() ? set : kept.toSortedSet();
    });
}

} // namespace tlastep::eval
