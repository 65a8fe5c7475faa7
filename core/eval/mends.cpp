#include "core/eval/mends.h"

#include "core/platform/phrase.h"
#include "core/semantics/walk.h"
#include "core/syntax/one_line.h"
#include "core/syntax/slips.h"

namespace tlastep::eval {

namespace {

/// An expression's text, or a letter in its place if that would be too long to read in a hint.
std::string brief(const Expr& expr, const char* letter = "e") {
    constexpr std::size_t longest = 40;
    std::string text = syntax::asWritten(expr.span);
    return text.size() <= longest ? text : letter;
}

/// `f[k].a'` taken apart.
struct Target {
    const Expr* variable = nullptr;
    std::string path;
    bool isPrimed = false;
};

Target targetIn(const Expr& expr) {
    Target place;
    for (const Expr* part = &expr;; part = &(*part)[0]) {
        if (part->op == Op::Reference && part->operands.empty() && part->level == semantics::Level::State)
            place.variable = part;
        if (part->op != Op::Prime && part->op != Op::Apply)
            return place;
        if (part->op == Op::Prime)
            place.isPrimed = true;
        else if (const Expr& key = (*part)[1]; key.op == Op::String && !key.span.text().starts_with('"'))
            place.path.insert(0, "." + key.text);
        else
            place.path.insert(0, "[" + brief(key, "k") + "]");
    }
}

bool isAssignment(const Expr& expr) {
    return expr.op == Op::Equal && expr[0].op == Op::Prime && expr[0][0].op == Op::Reference;
}

std::string mendForLooseOperator(const Expr& whole) {
    return phrase("`=` binds tighter than the operator after it, so only `{}` gives {} a value. Put parentheses "
                  "around the whole value: {} = (…).",
                  brief(whole[0], "x' = e"), brief(whole[0][0]), brief(whole[0][0]));
}

} // namespace

std::string mendForTest(const Expr& conjunct, bool isInitial) {
    if ((conjunct.op == Op::Equivalent || conjunct.op == Op::Implies) && isAssignment(conjunct[0]))
        return mendForLooseOperator(conjunct);
    if (conjunct.op != Op::Equal && conjunct.op != Op::In)
        return {};
    const Target left = targetIn(conjunct[0]);
    if (left.variable && !left.path.empty() && left.isPrimed != isInitial) {
        const std::string name = brief(*left.variable);
        if (isInitial)
            return phrase("A variable gets its value whole, and not a part at a time. Write {} = {}.", name,
                          left.path.starts_with('.') ? "[a |-> …, b |-> …]" : "[k \\in S |-> …]");
        return phrase("A variable gets its next value whole. To change one part, write {0}{1}' = [{1} EXCEPT !{2} "
                      "= {3}].",
                      conjunct.op == Op::In ? "\\E v \\in " + brief(conjunct[1], "S") + " : " : "", name, left.path,
                      conjunct.op == Op::In ? "v" : brief(conjunct[1]));
    }
    const Target right = targetIn(conjunct[1]);
    if (conjunct.op == Op::Equal && right.variable && right.path.empty() && right.isPrimed && !left.isPrimed)
        return phrase("The variable must be on the left to get its value: write {} = {}.", brief(conjunct[1]),
                      brief(conjunct[0]));
    return {};
}

std::string mendForCondition(const Expr& choice) {
    return phrase("The condition of {} only tests, and gives no variable a value. To take an action A where it is "
                  "possible, write IF ENABLED A THEN A /\\ … ELSE …; to test a next value, assign it first.",
                  choice.op == Op::If ? phrase("an IF") : phrase("a CASE"));
}

std::string mendForMissingPrime(const Expr& equation) {
    return phrase("`{}` on line {} only tests {}. If it is meant to change it, write {}' = {}, with a prime.",
                  brief(equation, "="), equation.span.place().line, brief(equation[0]), brief(equation[0]),
                  brief(equation[1]));
}

std::string mendForUnassigned(const Symbol& owner, std::size_t variable, Program& program) {
    if (!owner.body)
        return {};
    if (std::string mend = syntax::mendForMisalignment(owner.body->span); !mend.empty())
        return mend;
    const auto isTheVariable = [&](const Expr& expr) {
        return expr.op == Op::Reference && program.variablesIn(expr) == VariableSet{variable};
    };
    const Uses whole = program.uses(*owner.body);
    const bool isNeverAssigned = !whole.primed.contains(variable) && !whole.copied.contains(variable);
    std::string mend;
    const auto meaning = [&](const Expr& reference) -> const Symbol& { return program.meaning(reference); };
    semantics::forEachReachable({owner.body}, meaning, [&](const Expr& expr) {
        const bool isInfix = expr.op == Op::Or && expr.span.begin == expr[0].span.begin;
        if (isInfix && isAssignment(expr[0]) && isTheVariable(expr[0][0][0]) &&
            expr[1].level < semantics::Level::Action)
            mend = mendForLooseOperator(expr);
        else if (isNeverAssigned && expr.op == Op::Equal && isTheVariable(expr[0]))
            mend = mendForMissingPrime(expr);
        return expr.op == Op::And || expr.op == Op::Or || expr.op == Op::Exists || expr.op == Op::Let ||
               expr.level == semantics::Level::Action;
    });
    return mend;
}

} // namespace tlastep::eval
