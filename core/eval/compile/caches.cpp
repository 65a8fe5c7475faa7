// The nodes that put a Cache around an expression or an action.
#include "core/eval/cache.h"
#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

namespace {

class RememberedValue final : public Node {
public:
    RememberedValue(const Node* inner, std::unique_ptr<Cache> cache)
        : Node(inner->span()), inner_(inner), cache_(std::move(cache)) {}

    Value compute(Context& context, Frame frame) const override {
        return cache_->meter(context).asleep() ? inner_->get(context, frame) : lookUp(context, frame);
    }
    bool test(Context& context, Frame frame) const override {
        return cache_->meter(context).asleep() ? inner_->test(context, frame) : truthOf(lookUp(context, frame));
    }

private:
    Value lookUp(Context& context, Frame frame) const {
        Cache::Key key{static_cast<Value*>(alloca(cache_->keySize() * sizeof(Value)))};
        const bool hasKey = cache_->readKey(context, frame, key);
        if (const Value recent = hasKey ? cache_->findRecent(context, key) : Value()) {
            cache_->meter(context).hit(key.interned);
            return recent;
        }
        return onMiss(context, frame, key, hasKey);
    }

    [[gnu::noinline]] Value onMiss(Context& context, Frame frame, const Cache::Key& key, bool hasKey) const {
        if (const Cache::Entry* entry = hasKey && cache_->meter(context).isDear() ? cache_->find(key) : nullptr) {
            cache_->meter(context).hit(key.interned);
            cache_->addRecent(context, key, cache_->resultOf(*entry).front());
            return cache_->resultOf(*entry).front();
        }
        const Value value = cache_->onMiss(context, key, [&] { return inner_->get(context, frame); });
        const Value kept = hasKey ? at(span(), [&] { return context.store.keep(value); }) : Value();
        if (!kept)
            return value;
        if (!value.isStable())
            cache_->meter(context).keptResult();
        cache_->addRecent(context, key, kept);
        if (cache_->meter(context).isDear())
            cache_->add(context, key, {&kept, 1});
        return kept;
    }

    const Node* inner_;
    std::unique_ptr<Cache> cache_;
};

/// A definition that reads one variable, as most parts of a refinement mapping do. It is asked for so often that its
/// look-up goes before the call, and needs no meter.
class RecalledDefinition final : public Node {
public:
    RecalledDefinition(const Node* call, const Symbol& definition, std::size_t variable)
        : Node(call->span()), call_(call), name_(Value::fromWord(reinterpret_cast<std::uintptr_t>(&definition))),
          variable_(variable) {}

    Value compute(Context& context, Frame frame) const override {
        const Value read = context.variables[variable_];
        if (!read.isStable() || context.ownVariables)
            return call_->get(context, frame);
        const auto hash = static_cast<std::uint32_t>(base::mixHash(name_.word(), read.word()));
        if (const Value* entry = context.recent.find(hash); entry && entry[0] == name_ && entry[1] == read)
            return entry[2];
        const Value value = call_->get(context, frame);
        const Value kept = at(span(), [&] { return context.store.keep(value); });
        if (kept)
            std::ranges::copy(std::array{name_, read, kept}, context.recent.add(hash, 3));
        return kept ? kept : value;
    }
    bool test(Context& context, Frame frame) const override { return truthOf(compute(context, frame)); }

private:
    const Node* call_;
    /// No cache has so high a number.
    Value name_;
    std::size_t variable_;
};

/// Remembers an action's successors as its site, its multiplicity and the values of the variables that it assigns. It
/// applies only to an action that starts from nothing and completes the state; the other variables are then copies.
class RememberedAction final : public Move {
public:
    RememberedAction(const Move* inner, const Move* then, std::vector<std::size_t> assigned,
                     std::unique_ptr<Cache> cache)
        : inner_(inner), then_(then), assigned_(std::move(assigned)), cache_(std::move(cache)) {}

    bool run(Context& context, Frame frame, Continuation reached) const override {
        const auto goOn = [&] { return then_ ? then_->run(context, frame, reached) : reached(); };
        if (context.unassigned != context.variableCount() || cache_->meter(context).asleep())
            return then_ ? inner_->run(context, frame, goOn) : inner_->run(context, frame, reached);
        Cache::Key key{static_cast<Value*>(alloca(cache_->keySize() * sizeof(Value)))};
        if (!cache_->readKey(context, frame, key))
            return cache_->onMiss(context, key, [&] { return inner_->run(context, frame, goOn); });
        const Cache::Entry* entry = cache_->find(key);
        if (!entry)
            return record(context, frame, key, goOn);
        cache_->meter(context).hit(key.interned);
        return entry->resultSize == 0 || replay(context, cache_->resultOf(*entry), goOn);
    }

private:
    static constexpr unsigned siteBits = 20;
    static constexpr std::size_t mostWords = 4096;

    template <class GoOn>
    bool replay(Context& context, std::span<const Value> successors, const GoOn& goOn) const {
        Value* const next = context.next;
        const std::size_t count = context.variableCount();
        const std::uint64_t multiplicity = context.multiplicity;
        for (std::size_t index = 0; index < count; ++index)
            next[index] = context.variables[index];
        context.unassigned = 0;
        bool more = true;
        for (const Value* word = successors.data(); more && word != successors.data() + successors.size();) {
            context.site = word->word() & ((1U << siteBits) - 1);
            context.multiplicity = multiplicity * (word++->word() >> siteBits);
            for (const std::size_t index : assigned_)
                next[index] = *word++;
            more = goOn();
            context.restamp(next);
        }
        for (std::size_t index = 0; index < count; ++index)
            next[index] = Value();
        context.unassigned = count;
        context.multiplicity = multiplicity;
        return more;
    }

    bool record(Context& context, Frame frame, const Cache::Key& key, Continuation goOn) const {
        std::vector<Value> successors;
        bool complete = true;
        const std::uint64_t outer = std::exchange(context.multiplicity, 1);
        const auto note = [&] {
            complete = complete && context.unassigned == 0 && successors.size() < mostWords &&
                       !attempt(context, [&] { context.internNext(); });
            if (complete) {
                successors.push_back(Value::fromWord(context.multiplicity << siteBits | context.site));
                for (const std::size_t index : assigned_)
                    successors.push_back(context.next[index]);
            }
            const std::uint64_t own = std::exchange(context.multiplicity, context.multiplicity * outer);
            const bool more = goOn();
            context.multiplicity = own;
            return more;
        };
        const bool finished = cache_->onMiss(context, key, [&] { return inner_->run(context, frame, note); });
        context.multiplicity = outer;
        if (finished && complete)
            cache_->add(context, key, successors);
        return finished;
    }

    const Move* inner_;
    /// Null at the end of a procedure.
    const Move* then_;
    std::vector<std::size_t> assigned_;
    std::unique_ptr<Cache> cache_;
};

std::vector<FrameRoute> routesTo(const std::vector<const Binding*>& slots, const Scope& scope) {
    std::vector<FrameRoute> routes;
    routes.reserve(slots.size());
    for (const Binding* slot : slots)
        routes.push_back(scope.routeTo(*slot));
    return routes;
}

std::vector<std::size_t> unite(VariableSet first, const VariableSet& second) {
    first.add(second);
    return {first.begin(), first.end()};
}

} // namespace

bool Compiler::mayRemember(const Needs& needed) const {
    return takesShortcuts() && needed.uses.isPure() && !needed.readsOtherFrames;
}

const Node* Compiler::remembered(const Node* inner, const Needs& needed, const Scope& scope) {
    if (!mayRemember(needed) || needed.isConstant())
        return inner;
    const Uses& uses = needed.uses;
    return own<RememberedValue>(inner, std::make_unique<Cache>(program_.cacheCount_++, unite(uses.reads, uses.copied),
                                                               unite(uses.primed, uses.copied),
                                                               routesTo(needed.slots, scope)));
}

const Node* Compiler::recalled(const Node* call, const Symbol& definition) {
    const Uses& uses = analysis_.uses(definition);
    const bool fits = flavour_ == Flavour::Inlined && takesShortcuts() && definition.arity == 0 && uses.free.empty() &&
                      uses.costly && uses.isPure() && !uses.isAction() && uses.reads.size() == 1;
    return fits ? own<RecalledDefinition>(call, definition, *uses.reads.begin()) : call;
}

const Move* Compiler::remembered(const Expr& expr, const Scope& scope, const Move* then,
                                 FunctionRef<const Move*(const Move*)> compile) {
    const Needs needed = needs(expr, scope);
    // A variable that one branch copies and another assigns is stored with each successor, and so is part of the key.
    VariableSet mixed = needed.uses.copied;
    mixed.keepOnly(needed.uses.primed);
    std::vector<std::size_t> key = unite(needed.uses.reads, mixed);
    // No state is expanded twice, so a key that holds all of it never comes again.
    const bool wholeState = key == unite(needed.uses.copied, needed.uses.primed);
    if (!mayRemember(needed) || wholeState)
        return compile(then);
    moves_.push_back(std::make_unique<RememberedAction>(
        compile(end_), then == end_ ? nullptr : then, unite(needed.uses.primed, {}),
        std::make_unique<Cache>(program_.cacheCount_++, std::move(key), std::vector<std::size_t>(),
                                routesTo(needed.slots, scope))));
    return moves_.back().get();
}

} // namespace tlastep::eval
