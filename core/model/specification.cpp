#include "core/model/specification.h"

#include "core/platform/phrase.h"

#include <fmt/format.h>

namespace tlastep::model {

namespace {

/// Tells by its form whether a formula rules out only infinite behaviours, so that any finite one can go on to satisfy
/// it. Only then can the search for states leave it aside.
class LivenessTest {
public:
    /// Of the formula if `positive`, and otherwise of its negation.
    bool isLive(const Subformula& formula, bool positive) {
        const Subformula part = formula.unfolded();
        const Expr& expr = part.expr();
        if (part.level() < semantics::Level::Temporal)
            return expr.op == Op::Boolean && (expr.number != 0) == positive;
        const auto operand = [&](std::size_t index, bool sign) { return isLive(part.operand(index), sign); };
        const auto countLive = [&](const std::vector<const Expr*>& some, bool sign) {
            return static_cast<std::size_t>(
                std::ranges::count_if(some, [&](const Expr* each) { return isLive(part.sibling(*each), sign); }));
        };
        switch (expr.op) {
        case Op::And:
        case Op::Or:
            return countLive(expr.operands, positive) >= ((expr.op == Op::And) == positive ? expr.operands.size() : 1);
        case Op::Not:
            return operand(0, !positive);
        case Op::Implies:
            return positive ? operand(1, true) || operand(0, false) : operand(0, true) && operand(1, false);
        case Op::Equivalent:
            return (operand(0, true) && operand(1, positive)) || (operand(0, false) && operand(1, !positive));
        case Op::If:
        case Op::Case:
            return countLive(eval::armsOf(expr), positive) == eval::armsOf(expr).size();
        case Op::Forall:
        case Op::Exists:
            return operand(0, positive);
        case Op::Always:
        case Op::Eventually:
            return (expr.op == Op::Eventually) == positive || operand(0, positive);
        case Op::Reference: {
            // A recursion is live if all that it does besides recurring is.
            const std::optional<Subformula> body = part.unfoldedOnce();
            if (!body || !open_.emplace(&body->expr(), positive).second)
                return body.has_value();
            const bool live = isLive(*body, positive);
            open_.erase({&body->expr(), positive});
            return live;
        }
        default:
            return expr.op == Op::LeadsTo || expr.op == Op::WeakFairness || expr.op == Op::StrongFairness;
        }
    }

private:
    std::set<std::pair<const Expr*, bool>> open_;
};

class SpecificationReader {
public:
    SpecificationReader(CompiledModel& compiled, Diagnostics& diagnostics)
        : compiled_(compiled), extension_(compiled.extensions.front()), diagnostics_(diagnostics) {}

    const Symbol& read(const Formula& spec) {
        addConjuncts({*spec.expr, *compiled_.program, extension_}, false);
        initial_.insert(initial_.end(), wrappedInitial_.begin(), wrappedInitial_.end());
        if (compiled_.variables.empty() && (initial_.empty() || !next_))
            return *spec.expr->symbol;
        if (initial_.empty() || !next_)
            throw Failure(
                spec.span, Fault::Config,
                initial_.empty()
                    ? phrase("{} has no initial predicate; a specification has the form Init /\\ [][Next]_vars",
                             spec.name)
                    : phrase("{} has no next-state relation; a specification has the form Init /\\ [][Next]_vars",
                             spec.name));
        const auto named = [&](const Subformula& part, const Expr& closed) -> Formula {
            if (part.expr().op == Op::Reference && !part.expr().symbol->hidden)
                return {semantics::qualifiedName(*part.expr().symbol), part.expr().symbol->span, &closed};
            return {spec.name, part.expr().span, &closed};
        };
        Expr& all = extension_.newExpr(Op::And, initial_.front().expr().span);
        for (const Subformula& part : initial_)
            all.operands.push_back(&part.closed());
        compiled_.init = named(initial_.front(), all);
        if (compiled_.init.name == spec.name)
            compiled_.init.name = "Init";
        compiled_.next = named(*next_, next_->closed());
        return *(next_->definition() ? next_->definition() : spec.expr->symbol);
    }

private:
    /// `wrapped` says that the formula stands under a `\A` or a guard.
    void addConjuncts(const Subformula& formula, bool wrapped) {
        const Subformula part = formula.unfolded();
        const Expr& expr = part.expr();
        const auto isGuard = [&](std::size_t index) { return part.operand(index).level() <= semantics::Level::State; };
        if (part.level() <= semantics::Level::State) {
            (wrapped ? wrappedInitial_ : initial_).push_back(part);
        } else if (expr.op == Op::And) {
            for (std::size_t index = 0; index < expr.operands.size(); ++index)
                addConjuncts(part.operand(index), wrapped);
        } else if (expr.op == Op::Always && expr[0].op == Op::Square && !wrapped) {
            setNext(part.operand(0));
        } else if (LivenessTest().isLive(part, true)) {
            compiled_.fairness.push_back(&part.closed());
        } else if (expr.op == Op::Forall && hasConstantDomains(part)) {
            addConjuncts(part.underQuantifier(), true);
        } else if ((expr.op == Op::Implies || expr.op == Op::If) && isGuard(0)) {
            for (std::size_t arm = 1; arm < expr.operands.size(); ++arm)
                addConjuncts(part.underGuard(0, arm == 1, arm), true);
        } else if (expr.op == Op::Or && expr.operands.size() == 2 && (isGuard(0) || isGuard(1))) {
            addConjuncts(isGuard(0) ? part.underGuard(0, false, 1) : part.underGuard(1, false, 0), true);
        } else if (!wrapped || isInForce(part)) {
            refuse(expr);
        }
    }

    void setNext(const Subformula& square) {
        if (next_)
            throw Failure(square.expr().span, Fault::Config,
                          phrase("a specification can have only one conjunct of the form [][Next]_vars"));
        next_ = square.operand(0);
        const eval::VariableSet watched = square.operand(1).uses().reads;
        std::vector<std::string_view> missing;
        for (std::size_t index = 0; index < compiled_.variables.size(); ++index) {
            if (!watched.contains(index))
                missing.push_back(compiled_.variables[index]);
        }
        if (!missing.empty())
            diagnostics_.push_back(
                Diagnostic::at(square.expr()[1].span, Fault::Config,
                               phrase("this subscript leaves out {0}. The specification then lets {0} change in "
                                      "any way at all, and those steps are not explored",
                                      fmt::join(missing, ", ")),
                               Severity::Warning)
                    .withHint(phrase("List every variable in the subscript.")));
    }

    /// False if the constants switch it off.
    bool isInForce(const Subformula& conjunct) {
        const Subformula never = conjunct.sibling(extension_.newExpr(Op::Boolean, conjunct.expr().span));
        if (never.level() > semantics::Level::Constant)
            return true;
        const std::unique_ptr<eval::Context> context = compiled_.newContext();
        const value::Workspace::Use use(context->workspace);
        return !context->holds(compiled_.program->compile(never.closed()));
    }

    [[noreturn]] static void refuse(const Expr& conjunct) {
        if (conjunct.op == Op::TemporalExists || conjunct.op == Op::TemporalForall)
            throw Failure(
                conjunct.span, Fault::Config,
                phrase("a specification that hides variables with \\EE or \\AA cannot be run; use the inner one"));
        throw Failure(conjunct.span, Fault::Config,
                      phrase("a specification's conjuncts must be initial predicates, one [][Next]_vars, or fairness, "
                             "and this rules out states or steps in another way"),
                      phrase("Make it part of Init and Next, or list it under CONSTRAINT or ACTION_CONSTRAINT. To "
                             "check that it holds, list it under PROPERTY."));
    }

    CompiledModel& compiled_;
    semantics::SpecExtension& extension_;
    Diagnostics& diagnostics_;
    std::vector<Subformula> initial_;
    /// These mostly test what the others have assigned, so they come last.
    std::vector<Subformula> wrappedInitial_;
    std::optional<Subformula> next_;
};

} // namespace

const Symbol& takeApartSpecification(const Formula& specification, CompiledModel& compiled, Diagnostics& diagnostics) {
    return SpecificationReader(compiled, diagnostics).read(specification);
}

bool hasConstantDomains(const Subformula& quantifier) {
    return std::ranges::all_of(quantifier.expr().binders, [&](const semantics::Binder& binder) {
        return binder.domain && quantifier.sibling(*binder.domain).level() == semantics::Level::Constant;
    });
}

} // namespace tlastep::model
