#include "core/eval/loops.h"

#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

/// The combinations of positions in which the largest is `shell`, and level `pinned` is the first to have it.
struct Shell {
    bool visit(std::size_t level) const {
        if (level == domains.size())
            return body() != value::Turn::Stop;
        const std::uint64_t end = std::min(value::sizeBound(domains[level]), level < pinned ? shell : shell + 1);
        for (std::uint64_t position = level == pinned ? shell : 0; position < end; ++position) {
            const Value domain = domains[level];
            const auto offset = static_cast<std::int64_t>(position);
            loop.levels[level].pattern.bind(frame, domain.is(Shape::Set)
                                                       ? domain.items()[position]
                                                       : value::makeInteger(domain.object()[0].asInteger() + offset));
            value::Workspace::current().poll();
            if (!visit(level + 1))
                return false;
        }
        return true;
    }

    const Loop& loop;
    Frame frame;
    const std::vector<Value>& domains;
    FunctionRef<value::Turn()> body;
    std::uint64_t shell;
    std::size_t pinned;
};

} // namespace

void Pattern::unpack(Frame frame, Value element) const {
    const Value tuple =
        !element.isSequence() && element.kind() == ValueKind::Function ? value::explicitFunction(element) : element;
    if (!tuple.isSequence() || tuple.size() != width)
        value::failExpected(phrase("a tuple of {} to bind the names", width), element);
    std::ranges::copy(tuple.items(), frame + slot);
}

void Loop::checkDomain(Value domain, const Level& level) {
    at(level.domain->span(), [domain] { value::expectEnumerable(domain); });
}

bool Loop::forEachCombination(Context& context, Frame frame, FunctionRef<value::Turn()> body) const {
    for (const Level& level : levels)
        frame[level.domainSlot] = domainOf(context, frame, level);
    context.workspace.poll();
    return descend(frame, levels.size() - 1, body) != value::Turn::Stop;
}

value::Turn Loop::descend(Frame frame, std::size_t level, FunctionRef<value::Turn()> body) const {
    const Pattern pattern = levels[level].pattern;
    bool keeps = false;
    const bool finished = visitElements(frame[levels[level].domainSlot], sweeps || level > 1, [&](Value element) {
        pattern.bind(frame, element);
        const value::Turn turn = level == 0 ? body() : descend(frame, level - 1, body);
        keeps = keeps || turn == value::Turn::Keep;
        return turn;
    });
    if (!finished)
        return value::Turn::Stop;
    return keeps ? value::Turn::Keep : value::Turn::Drop;
}

bool Loop::forEachEvenly(Context& context, Frame frame, FunctionRef<value::Turn()> body) const {
    std::vector<Value> domains;
    std::uint64_t longest = 0;
    for (const Level& level : levels) {
        const Value domain = domainOf(context, frame, level);
        domains.push_back(domain.is(Shape::Range) ? domain : value::explicitSet(domain));
        longest = std::max(longest, value::sizeBound(domains.back()));
    }
    if (std::ranges::any_of(domains, [](Value domain) { return value::sizeBound(domain) == 0; }))
        return true;
    value::Sweep sweep;
    for (std::uint64_t shell = 0; shell < longest; ++shell) {
        for (std::size_t pinned = 0; pinned < levels.size(); ++pinned) {
            if (shell < value::sizeBound(domains[pinned]) &&
                !Shell{*this, frame, domains, body, shell, pinned}.visit(0))
                return false;
            sweep.drop();
        }
    }
    return true;
}

} // namespace tlastep::eval
