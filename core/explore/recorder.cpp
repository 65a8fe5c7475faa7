#include "core/explore/recorder.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"
#include "core/value/print.h"

#include <algorithm>
#include <utility>

namespace tlastep::explore {

namespace {

constexpr std::size_t longestValue = 400;

void prune(Recorded& entry, std::size_t levels) {
    if (levels == 0) {
        entry.children.clear();
        entry.turns = 0;
    }
    for (Recorded& child : entry.children)
        prune(child, levels - 1);
}

std::string valueText(const Recorded& entry) {
    return entry.stable ? value::toText(entry.stable, longestValue) : entry.temporaryText;
}

bool isTurn(const Recorded& entry) {
    return !entry.bindings.empty();
}

bool isDecisive(const Recorded& parent, std::size_t index) {
    const Recorded& child = parent.children[index];
    const bool last = index + 1 == parent.children.size();
    if (!parent.stable && parent.temporaryText.empty())
        return last;
    if (isTurn(parent) || !parent.expr)
        return true;
    const bool truth = parent.stable.asBoolean();
    switch (parent.expr->op) {
    case Op::And:
        return truth || last;
    case Op::Or:
        return !truth || last;
    case Op::Forall:
    case Op::Exists:
        // With a witness, that is the reason. Without one it is the set, and every turn alike.
        return truth == (parent.expr->op == Op::Exists) ? last : !isTurn(child);
    case Op::Choose:
        return last;
    case Op::Apply:
        // Of `f[k]`, the rest of `f` is beside the point.
        return child.expr != &(*parent.expr)[0];
    default:
        return !isTurn(child);
    }
}

} // namespace

Explanation Recorded::explain() const {
    Explanation shown{.text = isTurn(*this) ? "" : syntax::asWritten(expr->span),
                      .value = valueText(*this),
                      .place = expr->span.place(),
                      .bindings = bindings};
    for (const auto& [name, value] : bindings)
        shown.text.append(shown.text.empty() ? "" : ", ").append(name).append(" = ").append(value);
    if (stable.isBoolean())
        shown.truth = stable.asBoolean();
    shown.omitted = turns - static_cast<std::size_t>(std::ranges::count_if(children, isTurn));
    for (std::size_t index = 0; index < children.size(); ++index) {
        Explanation child = children[index].explain();
        child.decisive = isDecisive(*this, index);
        children[index].addTo(shown.children, std::move(child));
    }
    // A LET, or a wrapper that the resolver made, says the same as what is inside it.
    if (!shown.children.empty() && shown.children.back().text == shown.text)
        return std::move(shown.children.back());
    return shown;
}

void Recorded::addTo(std::vector<Explanation>& siblings, Explanation shown) const {
    if (pluscal::partOf(expr->span).isPlumbing()) {
        for (Explanation& child : shown.children) {
            child.decisive = shown.decisive;
            siblings.push_back(std::move(child));
        }
    } else if (shown.text != shown.value) {
        // `{1, 2}` is `{1, 2}`, which helps nobody.
        siblings.push_back(std::move(shown));
    }
}

void Recorded::collectValues(std::vector<std::pair<std::string, std::string>>& values, bool literal) const {
    if (!literal && pluscal::partOf(expr->span).isPlumbing())
        return;
    const auto add = [&values](const std::pair<std::string, std::string>& value) {
        constexpr std::size_t most = 4;
        if (values.size() < most && !value.second.empty() && value.first != value.second &&
            std::ranges::count(values, value) == 0)
            values.push_back(value);
    };
    // A large witness, such as a message, says all that the values below it would. A mere name does not.
    constexpr std::size_t longestName = 12;
    std::ranges::for_each(bindings, add);
    if (std::ranges::any_of(bindings, [](const auto& bound) { return bound.second.size() > longestName; }))
        return;
    // An algorithm's words have no primes to say that the step has already changed a variable.
    const bool isAssignedBefore = expr->level == semantics::Level::Action && pluscal::partOf(expr->span).action;
    if (!isTurn(*this) && (!stable.isBoolean() || children.empty() || expr->op == Op::Apply ||
                           (expr->op == Op::Prime && !literal && pluscal::partOf(expr->span).action)))
        add({literal ? syntax::oneLine(expr->span)
                     : syntax::asWritten(expr->span) + (isAssignedBefore ? phrase(", by then,") : ""),
             valueText(*this)});
    for (std::size_t index = 0; stable.isBoolean() && index < children.size(); ++index) {
        if (isDecisive(*this, index))
            children[index].collectValues(values, literal);
    }
}

Value Recorder::record(Recorded entry, FunctionRef<Value()> evaluate) {
    Recorded* const parent = std::exchange(parent_, &entry);
    ++depth_;
    const auto leave = [&] {
        --depth_;
        parent_ = parent;
        constexpr std::size_t mostChildren = 500;
        if (isTurn(entry) ? parent->turns++ >= bounds_.turns : parent->children.size() >= mostChildren)
            parent->children.pop_back();
        parent->children.push_back(std::move(entry));
    };
    Value value;
    try {
        value = evaluate();
    } catch (...) {
        leave();
        throw;
    }
    if (value.isStable())
        entry.stable = value;
    else
        entry.temporaryText = value::toText(value, longestValue);
    constexpr std::size_t levelsBelowValue = 3;
    if (!value.isBoolean())
        prune(entry, levelsBelowValue);
    leave();
    return value;
}

Value Recorder::expression(const Expr& expr, FunctionRef<Value()> evaluate) {
    return depth_ >= bounds_.depth ? evaluate() : record({&expr}, evaluate);
}

Value Recorder::turn(const Expr& loop, std::span<const Value> values, FunctionRef<Value()> evaluate) {
    if (depth_ >= bounds_.depth)
        return evaluate();
    constexpr std::size_t longestBinding = 120;
    Recorded entry{&loop[0]};
    auto value = values.begin();
    for (const semantics::Binder& binder : loop.binders) {
        for (const Symbol* name : binder.names)
            entry.bindings.emplace_back(name->name, value::toText(*value++, longestBinding));
    }
    return record(std::move(entry), evaluate);
}

} // namespace tlastep::explore
