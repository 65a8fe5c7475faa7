// Literals, and expressions that are computed once.
#include "core/base/hash.h"
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

namespace {

/// A constant set up to this size is worth holding written out.
constexpr std::uint64_t largestListed = 200'000;

class LiteralNode final : public Node {
public:
    LiteralNode(Span span, Value value) : Node(span), value_(value) { becomeConstant(value); }

    Value compute(Context&, Frame) const override { return value_; }
    bool test(Context&, Frame) const override { return truthOf(value_); }

private:
    Value value_;
};

class OnceNode final : public Node {
public:
    /// `shared` is the cell of a definition, in which every node for it meets. `seed` fixes its random values.
    OnceNode(const Node* inner, std::atomic<Value>* shared, std::uint64_t seed, bool observed)
        : Node(inner->span()), inner_(inner), cell_(shared ? *shared : own_), seed_(seed), observed_(observed) {}

    Value compute(Context& context, Frame frame) const override {
        Value value = cell_.load(std::memory_order_acquire);
        if (!value)
            return computeFirst(context, frame);
        // An explanation wants to see inside a formula, and is content with the value of anything else.
        if (!observed_ || !value.isBoolean())
            becomeConstant(value);
        else if (context.tracer)
            value = inner_->get(context, frame);
        return value;
    }
    bool test(Context& context, Frame frame) const override { return truthOf(get(context, frame)); }

private:
    Value computeFirst(Context& context, Frame frame) const {
        const std::uint64_t randomState = std::exchange(context.randomState, seed_);
        const Value value = inner_->get(context, frame);
        const Value kept = holdsCode_.load(std::memory_order_relaxed) ? Value() : keep(context, value);
        context.randomState = randomState;
        Value first;
        if (!kept)
            return value;
        return cell_.compare_exchange_strong(first, kept) ? kept : first;
    }

    /// A lazy filter or function can be kept only if it can be written out.
    Value keep(Context& context, Value value) const {
        Value kept = at(span(), [&] { return context.store.keep(value); });
        if (kept || context.expandingConstant)
            return kept;
        attempt(context, [&] {
            context.expandingConstant = true;
            Tracer* const tracer = std::exchange(context.tracer, nullptr);
            kept = context.store.keep(value::expandUpTo(value, largestListed));
            context.tracer = tracer;
            context.expandingConstant = false;
        });
        holdsCode_.store(!kept, std::memory_order_relaxed);
        return kept;
    }

    const Node* inner_;
    mutable std::atomic<Value> own_;
    std::atomic<Value>& cell_;
    std::uint64_t seed_;
    bool observed_;
    mutable std::atomic<bool> holdsCode_ = false;
};

} // namespace

const Node* Compiler::literal(Span span, Value value) {
    return own<LiteralNode>(span, store_.keep(value));
}

const Node* Compiler::once(const Node* inner, const Symbol* definition) {
    if (!definition && (dynamic_cast<const OnceNode*>(inner) || dynamic_cast<const LiteralNode*>(inner)))
        return inner;
    const std::uint64_t seed = definition ? base::mixHash(definition->span.begin, definition->name.size()) : 0;
    return own<OnceNode>(inner, definition ? &program_.constants_[definition] : nullptr, seed, observed());
}

const Node* Compiler::listed(const Node* set, bool constant) {
    if (!constant || observed())
        return set;
    return once(node(set->span(), [set](Context& context, Frame frame) {
        const Value value = set->get(context, frame);
        return value::sizeBound(value) <= largestListed ? value::explicitSet(value) : value;
    }));
}

} // namespace tlastep::eval
