#include "core/semantics/levels.h"

#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::semantics {

namespace {

class LevelCheck {
public:
    explicit LevelCheck(Expr& expr) : expr_(expr) {}

    std::optional<Diagnostic> run() {
        switch (expr_.op) {
        case Op::Reference:
        case Op::Operator:
            checkReference();
            break;
        case Op::Prime:
        case Op::Unchanged:
            limit(expr_[0], Level::State,
                  expr_.op == Op::Prime ? marked("only a state expression can be primed")
                                        : marked("UNCHANGED needs a state expression"));
            expr_.level =
                expr_[0].level == Level::Constant && expr_[0].levelFrom.empty() ? Level::Constant : Level::Action;
            break;
        case Op::Enabled:
            limit(expr_[0], Level::Action, marked("ENABLED needs an action"));
            expr_.level = Level::State;
            break;
        case Op::Square:
        case Op::Angle:
            checkSubscripted(expr_[0], expr_[1], Level::Action);
            break;
        case Op::WeakFairness:
        case Op::StrongFairness:
            checkSubscripted(expr_[1], expr_[0], Level::Temporal);
            break;
        default:
            if (expr_.op >= Op::Always)
                checkTemporal();
            else
                checkOrdinary();
        }
        return std::move(error_);
    }

private:
    void fail(const Expr& at, std::string message) {
        if (!error_)
            error_ = Diagnostic::at(at.span, Fault::Spec, std::move(message));
    }

    void limit(const Expr& operand, Level highest, std::string_view rule) {
        if (operand.level > highest)
            fail(operand, phrase("{}, and this is {}", translated(rule), describeLevel(operand.level)));
        for (const Symbol* parameter : operand.levelFrom)
            parameter->maxLevel = std::min(parameter->maxLevel, highest);
    }

    void inherit(const Expr& operand, const Symbols& except = {}) {
        expr_.level = std::max(expr_.level, operand.level);
        for (const Symbol* parameter : operand.levelFrom) {
            if (std::ranges::count(expr_.levelFrom, parameter) == 0 && std::ranges::count(except, parameter) == 0)
                expr_.levelFrom.push_back(parameter);
        }
    }

    void checkReference() {
        const Symbol& symbol = *expr_.symbol;
        expr_.level = symbol.level;
        if (symbol.kind == NameKind::Parameter)
            expr_.levelFrom = {&symbol};
        if (symbol.body)
            inherit(*symbol.body, symbol.parameters);
        for (std::size_t index = 0; index < expr_.operands.size(); ++index) {
            const Symbol* parameter = symbol.body ? symbol.parameters[index] : nullptr;
            if (parameter && parameter->maxLevel < Level::Temporal)
                limit(expr_[index], parameter->maxLevel,
                      phrase("{} takes at most {} for {}", symbol.name, describeLevel(parameter->maxLevel),
                             parameter->name));
            if (!parameter || std::ranges::count(symbol.body->levelFrom, parameter) > 0)
                inherit(expr_[index]);
        }
    }

    void checkSubscripted(const Expr& action, const Expr& subscript, Level level) {
        limit(action, Level::Action, marked("an action is needed here"));
        limit(subscript, Level::State, marked("a subscript must be a state expression"));
        expr_.level = level;
    }

    void checkTemporal() {
        for (const Expr* operand : expr_.operands) {
            if (operand->level != Level::Action)
                continue;
            if (expr_.op == Op::Always && operand->op != Op::Square)
                fail(*operand, phrase("[] can be applied to an action only in the form [][A]_v"));
            else if (expr_.op == Op::Eventually && operand->op != Op::Angle)
                fail(*operand, phrase("<> can be applied to an action only in the form <><<A>>_v"));
            else if (expr_.op == Op::LeadsTo || expr_.op == Op::WhilePlus)
                fail(*operand, phrase("an action cannot be an operand of this temporal operator"));
        }
        expr_.level = Level::Temporal;
    }

    void checkOrdinary() {
        const Op op = expr_.op;
        const bool connective = op >= Op::And && op <= Op::Equivalent;
        const bool takesTemporal = connective || op == Op::Let || op == Op::If || op == Op::Case || op == Op::Forall ||
                                   op == Op::Exists || op == Op::Function || op == Op::Record;
        for (const Binder& binder : expr_.binders) {
            if (binder.domain) {
                limit(*binder.domain, Level::Action, marked("a set is needed here"));
                inherit(*binder.domain);
            }
        }
        for (const Expr* operand : expr_.operands) {
            if (!takesTemporal)
                limit(*operand, Level::Action, marked("a value is needed here"));
            inherit(*operand);
        }
        for (const Expr* operand : expr_.operands) {
            if (connective && expr_.level == Level::Temporal && operand->level == Level::Action)
                fail(*operand,
                     phrase("an action cannot be combined with a temporal formula; write it as [][A]_v or <><<A>>_v"));
        }
    }

    Expr& expr_;
    std::optional<Diagnostic> error_;
};

} // namespace

std::optional<Diagnostic> assignLevel(Expr& expr) {
    return LevelCheck(expr).run();
}

std::string_view describeLevel(Level level) {
    switch (level) {
    case Level::Constant:
        return translated(marked("a constant expression"));
    case Level::State:
        return translated(marked("a state expression"));
    case Level::Action:
        return translated(marked("an action (it has a prime)"));
    default:
        return translated(marked("a temporal formula"));
    }
}

} // namespace tlastep::semantics
