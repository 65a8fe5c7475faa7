#include "core/model/endless_uses.h"

#include "core/platform/deep_thread.h"
#include "core/semantics/walk.h"

#include <algorithm>
#include <set>

namespace tlastep::model {

namespace {

/// Whether an expression is sure to evaluate its part with this index among partsOf().
bool surelyEvaluates(const Expr& expr, std::size_t index) {
    const Op op = expr.op;
    if (!expr.binders.empty())
        return index + 1 < semantics::partsOf(expr).size();
    return index == 0 || !(op == Op::And || op == Op::Or || op == Op::Implies || op == Op::If || op == Op::Case);
}

bool mentionsBoundName(const Expr& expr) {
    const bool isBound =
        semantics::namesSymbol(expr) && (expr.symbol->kind == semantics::NameKind::Parameter ||
                                         expr.symbol->kind == semantics::NameKind::Bound || expr.symbol->local);
    return isBound ||
           std::ranges::any_of(semantics::partsOf(expr), [](const Expr* part) { return mentionsBoundName(*part); });
}

class EndlessUseFinder {
public:
    EndlessUseFinder(const Symbol& replacement, const eval::Overrides& overrides)
        : replacement_(replacement), overrides_(overrides), arguments_(replacement.parameters) {}

    std::vector<const Expr*> find() {
        const Expr* body = replacement_.body;
        // A function recurs on its key, as an operator does on its arguments.
        if (body->op == Op::Function && arguments_.empty()) {
            isFunction_ = true;
            for (const semantics::Binder& binder : body->binders) {
                arguments_.insert(arguments_.end(), binder.names.begin(), binder.names.end());
                walk(*binder.domain, false);
            }
            body = &(*body)[0];
        }
        for (const Symbol* argument : arguments_)
            standsFor_[argument] = argument;
        hasBaseCase_ = !arguments_.empty() && !alwaysRecurs(*body);
        walk(*body, false);
        return std::move(endless_);
    }

private:
    bool recurs(const Expr& expr) const {
        return semantics::namesSymbol(expr) && &overrides_.meaning(expr) == &replacement_ &&
               expr.symbol->origin != replacement_.origin;
    }

    /// The definition that an expression calls, unless that is the replacement.
    const Symbol* helperOf(const Expr& expr) const {
        const Symbol* called = semantics::namesSymbol(expr) ? &overrides_.meaning(expr) : nullptr;
        return called && called != &replacement_ && called->body && !called->builtIn ? called : nullptr;
    }

    bool alwaysRecurs(const Expr& expr) {
        if (recurs(expr) || platform::stackIsLow())
            return recurs(expr);
        if (const Symbol* helper = helperOf(expr)) {
            const auto [entry, added] = alwaysRecurs_.try_emplace(helper, false);
            if (added)
                entry->second = alwaysRecurs(*helper->body);
            return entry->second;
        }
        if (expr.op == Op::If)
            return alwaysRecurs(expr[0]) || (alwaysRecurs(expr[1]) && alwaysRecurs(expr[2]));
        const std::vector<const Expr*> parts = semantics::partsOf(expr);
        for (std::size_t index = 0; index < parts.size(); ++index) {
            if (surelyEvaluates(expr, index) && alwaysRecurs(*parts[index]))
                return true;
        }
        return false;
    }

    const Symbol* argumentIn(const Expr& expr) const {
        const auto found =
            expr.op == Op::Reference || expr.op == Op::Operator ? standsFor_.find(expr.symbol) : standsFor_.end();
        return found == standsFor_.end() || !expr.operands.empty() ? nullptr : found->second;
    }

    bool areTheSameArguments(const std::vector<const Expr*>& given) const {
        return std::ranges::equal(given, arguments_, {}, [this](const Expr* each) { return argumentIn(*each); });
    }

    void note(const Expr& reference, bool escapable, const std::vector<const Expr*>& given) {
        if (!hasBaseCase_ || !escapable || areTheSameArguments(given))
            endless_.push_back(&reference);
    }

    /// `escapable` says that some condition on the way here depends on the arguments.
    void walk(const Expr& expr, bool escapable) {
        if (platform::stackIsLow())
            return;
        if (isFunction_ && expr.op == Op::Apply && recurs(expr[0])) {
            note(expr[0], escapable, expr[1].op == Op::Tuple ? expr[1].operands : std::vector{&expr[1]});
            return walk(expr[1], escapable);
        }
        if (recurs(expr))
            note(expr, escapable, expr.operands);
        const Symbol* helper = helperOf(expr);
        for (std::size_t index = 0; helper && index < expr.operands.size(); ++index)
            standsFor_.try_emplace(helper->parameters[index], argumentIn(expr[index]));
        if (helper && entered_.emplace(helper, escapable).second)
            walk(*helper->body, escapable);

        const std::vector<const Expr*> parts = semantics::partsOf(expr);
        bool decided = false;
        for (std::size_t index = 0; index < parts.size(); ++index) {
            // A helper may leave an argument unused, on the strength of an earlier one.
            const bool isSure = surelyEvaluates(expr, index) && !helper;
            walk(*parts[index], escapable || (decided && !isSure));
            const bool isCondition = (expr.op != Op::If && expr.op != Op::Case) || index % 2 == 0;
            decided = decided || (isCondition && !escapable && mentionsBoundName(*parts[index]));
        }
    }

    const Symbol& replacement_;
    const eval::Overrides& overrides_;
    semantics::Symbols arguments_;
    bool isFunction_ = false;
    bool hasBaseCase_ = false;
    /// For a helper's parameter, the replacement's argument that is handed to it unchanged.
    std::map<const Symbol*, const Symbol*> standsFor_;
    std::map<const Symbol*, bool> alwaysRecurs_;
    std::set<std::pair<const Symbol*, bool>> entered_;
    std::vector<const Expr*> endless_;
};

} // namespace

std::vector<const Expr*> findEndlessUses(const Symbol& replacement, const eval::Overrides& overrides) {
    return replacement.body ? EndlessUseFinder(replacement, overrides).find() : std::vector<const Expr*>();
}

} // namespace tlastep::model
