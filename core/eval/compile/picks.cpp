// `x' \in S` with conjuncts after it that filter it. See pruning.h.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"
#include "core/eval/pruning.h"

namespace tlastep::eval {

namespace {

class PrunedPick final : public Move {
public:
    struct Parts {
        Span span;
        std::size_t variable;
        const Node* set;
        /// The conjuncts that filter, and the first of them if they look only at the size.
        const Move* filter;
        const Move* sizeFilter;
        const Move* then;
        /// The pick with no pruning.
        const Move* plain;
    };

    explicit PrunedPick(const Parts& parts) : parts_(parts) {}

    bool run(Context& context, Frame frame, Continuation reached) const override {
        // ENABLED wants only the first.
        if (context.next[parts_.variable] || context.inEnabled)
            return parts_.plain->run(context, frame, reached);
        const Value set = parts_.set->get(context, frame);
        const auto goOn = [&](Value element) {
            return assignAndGoOn(context, parts_.variable, element, parts_.then, frame, reached);
        };
        return at(parts_.span, [&] {
            const bool prunes = mayBePruned(set);
            if (prunes && parts_.sizeFilter && set.is(Shape::Subsets))
                return forEachOfFitSize(
                    set, [&](Value subset) { return probe(context, frame, parts_.sizeFilter, subset); }, goOn);
            return visitElements(prunes ? pruned(context, frame, set) : set, false,
                                 [&](Value element) { return goOn(element) ? value::Turn::Drop : value::Turn::Stop; });
        });
    }

private:
    Value pruned(Context& context, Frame frame, Value set) const {
        // After an attempt that did not pay, so many go without.
        constexpr int pause = 32;
        if (const int left = paused_.load(std::memory_order_relaxed); left > 0) {
            paused_.store(left - 1, std::memory_order_relaxed);
            return set;
        }
        const Value kept = prunedSet(set, [&](Value element) { return probe(context, frame, parts_.filter, element); });
        if (!kept)
            paused_.store(pause, std::memory_order_relaxed);
        return kept ? kept : set;
    }

    bool probe(Context& context, Frame frame, const Move* filter, Value element) const {
        const RestorableContext before = context;
        const std::size_t site = context.site;
        auto* const next = static_cast<Value*>(alloca(context.variableCount() * sizeof(Value)));
        std::copy_n(context.next, context.variableCount(), next);
        // A probe comes out of order, so it may do nothing whose order shows.
        const bool inParallel = std::exchange(context.workspace.inParallel, true);
        bool passes = true;
        try {
            passes = !assignAndGoOn(context, parts_.variable, element, filter, frame, [] { return false; });
        } catch (const Failure&) {
            passes = true;
        } catch (const value::OutOfTurn&) {
            passes = true;
        }
        context.workspace.inParallel = inParallel;
        static_cast<RestorableContext&>(context) = before;
        context.site = site;
        std::copy_n(next, context.variableCount(), context.next);
        context.restamp(context.next);
        return passes;
    }

    Parts parts_;
    mutable std::atomic<int> paused_ = 0;
};

} // namespace

std::optional<std::size_t> Compiler::assignedBy(const Expr& expr, const Scope& scope, Mode mode) {
    const auto [left, home] = unalias(expr, scope);
    if ((left->op == Op::Prime) == (mode == Mode::Init))
        return {};
    return variableOf(mode == Mode::Init ? *left : (*left)[0], *home);
}

bool Compiler::looksAt(const Expr& expr, const Scope& scope, Mode mode, std::size_t variable) {
    const Uses uses = needs(expr, scope).uses;
    return mode == Mode::Init ? uses.reads.contains(variable)
                              : uses.primed.contains(variable) || uses.copied.contains(variable);
}

bool Compiler::looksOnlyAtSize(const Expr& expr, const Scope& scope, Mode mode, std::size_t variable) {
    if (!looksAt(expr, scope, mode, variable))
        return true;
    const Native* native = expr.op == Op::Reference ? Analysis::nativeFor(analysis_.meaning(expr)) : nullptr;
    if (native && native->name == "Cardinality" && assignedBy(expr[0], scope, mode) == variable)
        return true;
    const bool passesOn = native ? native->module == "Naturals" : expr.op >= Op::And && expr.op <= Op::NotIn;
    return passesOn && std::ranges::all_of(expr.operands, [&](const Expr* operand) {
               return looksOnlyAtSize(*operand, scope, mode, variable);
           });
}

const Move* Compiler::prunedPick(std::span<const Expr* const> exprs, const Scope& scope, Mode mode, const Move* plain,
                                 const Move* then) {
    const Expr& pick = *exprs.front();
    const bool isPick = pick.op == Op::Subset || (pick.op == Op::In && pick[1].op != Op::Set);
    const std::optional<std::size_t> variable =
        isPick && prunesPicks_ && takesShortcuts() ? assignedBy(pick[0], scope, mode) : std::nullopt;
    if (!variable)
        return plain;
    std::size_t end = 1;
    for (std::size_t index = 1; index < exprs.size() && needs(*exprs[index], scope).uses.isPure(); ++index)
        end = looksAt(*exprs[index], scope, mode, *variable) ? index + 1 : end;
    if (end == 1)
        return plain;
    // A filter prunes no picks of its own, which would double the code with each one.
    const auto chain = [&](std::size_t last) {
        const bool prunes = std::exchange(prunesPicks_, false);
        const Move* filter = end_;
        for (const Expr* const* each = &exprs[last - 1]; each != exprs.data(); --each) {
            // As an action, `\A` would list all of a subset before its first test.
            const Uses uses = needs(**each, scope).uses;
            const bool isTest =
                (mode == Mode::Init ? uses.reads : uses.primed) == VariableSet{*variable} && uses.copied.empty();
            filter = isTest ? guard(**each, scope, filter) : conjunct(**each, scope, mode, filter);
        }
        prunesPicks_ = prunes;
        return filter;
    };
    std::size_t sized = 1;
    while (sized < end && looksOnlyAtSize(*exprs[sized], scope, mode, *variable))
        ++sized;
    while (sized > 1 && !looksAt(*exprs[sized - 1], scope, mode, *variable))
        --sized;
    moves_.push_back(std::make_unique<PrunedPick>(PrunedPick::Parts{
        pick.span, *variable, offeredBy(pick, scope), chain(end), sized > 1 ? chain(sized) : nullptr, then, plain}));
    return moves_.back().get();
}

} // namespace tlastep::eval
