#include "core/explore/read_tracer.h"

#include "core/eval/program.h"
#include "core/value/scalars.h"

namespace tlastep::explore {

namespace {

/// Whether the result is the first operand with something added or taken away.
bool altersFirstOperand(const Expr& expr, const Symbol* called) {
    constexpr std::array natives = {"Append", "Tail", "\\o", "@@"};
    return expr.op == Op::Except || expr.op == Op::Union || expr.op == Op::Difference ||
           (called && called->builtIn && std::ranges::count(natives, called->name) > 0);
}

std::optional<StatePlace> takeOut(std::optional<StatePlace>& place) {
    std::optional<StatePlace> taken = place;
    place.reset();
    return taken;
}

bool isDecidedByLastPart(const Expr& expr, Value value) {
    return ((expr.op == Op::And || expr.op == Op::Forall) && value == Value::boolean(false)) ||
           ((expr.op == Op::Or || expr.op == Op::Exists) && value == Value::boolean(true));
}

bool covers(const StatePlace& outer, const StatePlace& inner) {
    if (outer.variable != inner.variable || outer.keys.size() > inner.keys.size() ||
        !std::equal(outer.keys.begin(), outer.keys.end(), inner.keys.begin()))
        return false;
    return !outer.isDomain || (inner.isDomain && outer.keys.size() == inner.keys.size());
}

} // namespace

Value ReadTracer::within(Operands& operands, FunctionRef<Value()> evaluate) {
    Operands* const outer = std::exchange(current_, &operands);
    const std::size_t witnesses = witnesses_.size();
    const std::size_t filtered = filtered_.size();
    try {
        const Value value = evaluate();
        current_ = outer;
        if (value == Value::boolean(false)) {
            witnesses_.resize(witnesses);
            filtered_.resize(filtered);
        }
        return value;
    } catch (...) {
        current_ = outer;
        throw;
    }
}

Value ReadTracer::expression(const Expr& expr, FunctionRef<Value()> evaluate) {
    Operands operands;
    const std::size_t firstRead = lastReads_ = reads_.size();
    const Value value = within(operands, evaluate);
    if (onlyDecisive_ && isDecidedByLastPart(expr, value))
        reads_.erase(reads_.begin() + static_cast<std::ptrdiff_t>(firstRead),
                     reads_.begin() + static_cast<std::ptrdiff_t>(lastReads_));
    lastReads_ = firstRead;
    Operand result = resultOf(expr, operands);
    result.expr = &expr;
    result.value = value;
    read(operands);
    current_->push_back(std::move(result));
    return value;
}

Value ReadTracer::turn(const Expr& loop, std::span<const Value> values, FunctionRef<Value()> evaluate) {
    Operands operands;
    const std::size_t firstRead = reads_.size();
    const Value value = within(operands, evaluate);
    read(operands);
    lastReads_ = firstRead;
    const bool selects = loop.op == Op::Exists || loop.op == Op::Choose || loop.op == Op::Filter;
    for (const Value bound : selects&& value == Value::boolean(true) ? values : std::span<const Value>())
        if (bound && bound.isObject() && bound.isStable())
            (loop.op == Op::Filter ? filtered_ : witnesses_).push_back(bound);
    return value;
}

ReadTracer::Operand ReadTracer::resultOf(const Expr& expr, Operands& operands) {
    const Symbol* called = expr.op == Op::Reference ? &context_.program.meaning(expr) : nullptr;
    const auto takeOver = [](Operand& from) {
        return Operand{.place = takeOut(from.place), .isAltered = from.isAltered};
    };
    if (called && called->kind == semantics::NameKind::Variable)
        return context_.variables == context_.next ? Operand() : Operand{.place = StatePlace{called->variableIndex}};
    if (operands.empty())
        return {};
    if (expr.op == Op::Apply)
        return {.place = partOf(expr[0], valueOf(expr[1], operands), operands)};
    if (expr.op == Op::In || expr.op == Op::NotIn) {
        if (std::optional<StatePlace> element = partOf(expr[1], valueOf(expr[0], operands), operands))
            reads_.push_back(std::move(*element));
        return {};
    }
    Operand& first = operands.front();
    if (expr.op == Op::Domain && first.place && !first.isAltered) {
        first.place->isDomain = true;
        return takeOver(first);
    }
    if (altersFirstOperand(expr, called) && first.expr == &expr[0] && first.place) {
        if (expr.op == Op::Except)
            readOldValues(expr, *first.place, operands);
        first.isAltered = true;
        return takeOver(first);
    }
    // A LET definition or an argument is evaluated once for all of its uses, so it is read whole.
    const bool givesLast = expr.op == Op::Let || (called && !called->local && operands.back().expr == called->body) ||
                           (expr.op == Op::If && operands.back().expr != &expr[0]);
    return givesLast ? takeOver(operands.back()) : Operand();
}

Value ReadTracer::valueOf(const Expr& expr, const Operands& operands) const {
    if (expr.op == Op::String)
        return context_.store.string(expr.text);
    if (expr.op == Op::Number)
        return context_.store.keep(value::makeInteger(expr.number));
    const auto found = std::ranges::find(operands, &expr, &Operand::expr);
    return found == operands.end() ? Value() : context_.store.keep(found->value);
}

std::optional<StatePlace> ReadTracer::partOf(const Expr& whole, Value key, Operands& operands) const {
    const auto found = std::ranges::find_if(operands, [&](const Operand& operand) {
        return operand.expr == &whole || (whole.op == Op::Domain && operand.expr == &whole[0]);
    });
    if (!key || found == operands.end() || !found->place || found->isAltered)
        return {};
    std::optional<StatePlace> part = takeOut(found->place);
    part->keys.push_back(key);
    part->isDomain = false;
    return part;
}

void ReadTracer::readOldValues(const Expr& except, const StatePlace& base, const Operands& operands) {
    for (const Expr* update : std::span(except.operands).subspan(1)) {
        if (!context_.program.uses(*update->operands.back()).free.contains(update->symbol))
            continue;
        StatePlace& old = reads_.emplace_back(base);
        for (std::size_t index = 0; index + 1 < update->operands.size(); ++index) {
            const Value key = valueOf((*update)[index], operands);
            if (!key)
                break;
            old.keys.push_back(key);
        }
    }
}

void ReadTracer::read(Operands& operands) {
    for (Operand& operand : operands) {
        if (operand.place)
            reads_.push_back(std::move(*operand.place));
        operand.place.reset();
    }
}

void ReadTracer::pass(const eval::Waypoint& waypoint) {
    if (waypoint.kind == eval::Waypoint::Kind::Assignment && !outermost_.empty()) {
        std::optional<StatePlace>& source = outermost_.back().place;
        if (outermost_.back().expr == &(*waypoint.expr)[1] && source && source->variable == waypoint.index &&
            source->keys.empty() && !source->isDomain)
            source.reset();
    } else if (waypoint.kind == eval::Waypoint::Kind::Binding) {
        std::size_t slot = 0;
        for (const semantics::Binder& binder : waypoint.expr->binders) {
            const Value chosen = binder.isTuple ? Value() : context_.store.keep(waypoint.values[slot]);
            if (std::optional<StatePlace> element = partOf(*binder.domain, chosen, outermost_))
                reads_.push_back(std::move(*element));
            slot += binder.names.size();
        }
    } else {
        return;
    }
    read(outermost_);
    outermost_.clear();
}

Footprint ReadTracer::finish() {
    read(outermost_);
    std::ranges::stable_sort(reads_, {}, [](const StatePlace& place) {
        return std::tuple(place.variable, place.keys.size(), place.isDomain);
    });
    std::vector<StatePlace> places;
    for (StatePlace& place : reads_) {
        if (std::ranges::none_of(places, [&](const StatePlace& known) { return covers(known, place); }))
            places.push_back(std::move(place));
    }
    return {.reads = std::move(places), .witnesses = std::move(witnesses_), .filtered = std::move(filtered_)};
}

} // namespace tlastep::explore
