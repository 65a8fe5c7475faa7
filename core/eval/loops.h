// Binding names to the elements of sets, for quantifiers, comprehensions and the branching of actions.
#pragma once

#include "core/eval/node.h"
#include "core/value/functions.h"

namespace tlastep::eval {

/// Where one Binder's names go: a slot, or for a tuple pattern one for each name.
struct Pattern {
    std::uint32_t slot = 0;
    /// 0 for a plain name.
    std::uint32_t width = 0;

    void bind(Frame frame, Value element) const {
        if (width == 0) [[likely]]
            frame[slot] = element;
        else
            unpack(frame, element);
    }
    void unpack(Frame frame, Value element) const;
};

/// Calls `visit`, which returns a Turn, for each element. A short explicit set is not worth a Sweep unless `sweeps`.
template <class Visit>
[[gnu::always_inline]] inline bool visitElements(Value set, bool sweeps, const Visit& visit) {
    constexpr std::size_t shortSet = 64;
    if (sweeps || !set.is(Shape::Set) || set.size() > shortSet)
        return value::forEachElement(set, visit);
    for (const Value element : set.items()) {
        if (visit(element) == value::Turn::Stop)
            return false;
    }
    return true;
}

/// The binders of one expression.
struct Loop {
    struct Level {
        Pattern pattern;
        const Node* domain = nullptr;
        /// Where the domain is kept while a loop with several levels runs.
        std::uint32_t domainSlot = 0;
    };

    std::vector<Level> levels;
    /// The bound names have consecutive slots.
    std::uint32_t firstSlot = 0;
    std::uint32_t slotCount = 0;
    /// The body has loops of its own, so its temporaries can mount up.
    bool sweeps = false;

    /// Calls `body`, which returns a Turn, with each combination bound. As in TLC the first name varies fastest.
    template <class Body>
    [[gnu::always_inline]] bool forEach(Context& context, Frame frame, const Body& body) const {
        if (levels.size() > 1)
            return forEachCombination(context, frame, body);
        const Pattern pattern = levels.front().pattern;
        return visitElements(domainOf(context, frame, levels.front()), sweeps, [&](Value element) {
            pattern.bind(frame, element);
            return body();
        });
    }
    /// The scratch dialect's order, in which no name runs far ahead of the others.
    bool forEachEvenly(Context& context, Frame frame, FunctionRef<value::Turn()> body) const;

    static Value domainOf(Context& context, Frame frame, const Level& level) {
        const Value domain = level.domain->get(context, frame);
        if (!domain.is(Shape::Set) && !domain.is(Shape::Range))
            checkDomain(domain, level);
        return domain;
    }

private:
    static void checkDomain(Value domain, const Level& level);
    bool forEachCombination(Context& context, Frame frame, FunctionRef<value::Turn()> body) const;
    value::Turn descend(Frame frame, std::size_t level, FunctionRef<value::Turn()> body) const;
};

} // namespace tlastep::eval
