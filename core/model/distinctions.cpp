#include "core/model/distinctions.h"

#include "core/semantics/walk.h"
#include "core/value/functions.h"

namespace tlastep::model {

namespace {

bool holdsModelValue(Value value) {
    if (!value.isObject() || value.is(Shape::WideInteger))
        return value.isModelValue();
    return std::ranges::any_of(std::span(value.object().items(), value.object().wordCount()), holdsModelValue);
}

/// No value if it cannot be evaluated or is too large to write out.
Value valueOf(const Expr& constant, eval::Program& program, eval::Context& context) {
    constexpr std::uint64_t largest = 1000;
    const value::Workspace::Use use(context.workspace);
    context.enterState({}, 0);
    Value kept;
    try {
        kept = context.store.keep(value::expandUpTo(context.evaluate(program.compile(constant)), largest));
    } catch (const Failure&) {
        return {};
    }
    return kept && kept.isObject() && kept.object().holdsSymbolic ? Value() : kept;
}

/// Whether a formula could tell model values apart by their order or their names.
bool dependsOnOrder(const Expr& formula, const CompiledModel& compiled) {
    constexpr std::array blindModules = {"Naturals", "Integers", "Sequences", "FiniteSets", "Bags"};
    bool found = false;
    compiled.forEachReachable({&formula}, [&](const Expr& expr) {
        const eval::Uses uses = compiled.program->uses(expr);
        if (!uses.readsState() && uses.free.empty())
            return false;
        const Symbol* called = semantics::namesSymbol(expr) ? &compiled.program->meaning(expr) : nullptr;
        const bool isNative = called && eval::Analysis::nativeFor(*called);
        found = found || expr.op == Op::Choose ||
                (isNative && std::ranges::count(blindModules, called->module) == 0 && called->name != "@@" &&
                 called->name != ":>");
        return !found;
    });
    return found;
}

/// Finds the variables that can bear on which steps are possible, or on the next value of one that does.
class Influence {
public:
    explicit Influence(const CompiledModel& compiled) : compiled_(compiled), sources_(compiled.variables.size()) {}

    void addFormula(const Expr& formula) { addRead(formula, needed_); }

    void addAction(const Expr& action) {
        eval::Program& program = *compiled_.program;
        // An action and the parts that it only tests come to the visitor alike.
        compiled_.forEachReachable({&action}, [&](const Expr& expr) {
            const bool assigns = expr.op == Op::Equal && expr[0].op == Op::Prime && expr[0][0].op == Op::Reference;
            const std::optional<eval::VariableSet> assigned = assigns ? program.variablesIn(expr[0][0]) : std::nullopt;
            if (assigned) {
                for (const std::size_t variable : *assigned)
                    addRead(expr[1], sources_[variable]);
                return false;
            }
            if (expr.op == Op::Unchanged && program.variablesIn(expr[0]))
                return false;
            const bool isStructure = expr.op == Op::And || expr.op == Op::Or || expr.op == Op::Exists ||
                                     expr.op == Op::Let || expr.op == Op::If || expr.op == Op::Case ||
                                     expr.op == Op::Reference;
            if (!isStructure || !program.uses(expr).isAction()) {
                addFormula(expr);
                return false;
            }
            if (expr.op == Op::Reference || expr.op == Op::If || expr.op == Op::Case)
                for (const Expr* part : expr.operands)
                    if (expr.op == Op::Reference || std::ranges::count(eval::armsOf(expr), part) == 0)
                        addFormula(*part);
            return true;
        });
    }

    eval::VariableSet needed() const {
        eval::VariableSet all = needed_;
        for (eval::VariableSet before; before != all;) {
            before = all;
            for (const std::size_t variable : before)
                all.add(sources_[variable]);
        }
        return all;
    }

private:
    void addRead(const Expr& expr, eval::VariableSet& variables) const {
        const eval::Uses uses = compiled_.program->uses(expr);
        for (const eval::VariableSet* some : {&uses.reads, &uses.primed, &uses.copied})
            variables.add(*some);
    }

    const CompiledModel& compiled_;
    eval::VariableSet needed_;
    /// For each variable, those that its next value is computed from.
    std::vector<eval::VariableSet> sources_;
};

} // namespace

std::vector<Value> constantsIn(const CompiledModel& compiled, eval::Context& context,
                               const std::vector<const Expr*>& formulas) {
    const eval::Program::Quiet quiet;
    std::vector<Value> values;
    compiled.forEachReachable(formulas, [&](const Expr& expr) {
        const bool mayHold = expr.op == Op::ModelValue || expr.op == Op::Set || expr.op == Op::Choose ||
                             (expr.op == Op::Reference && expr.operands.empty());
        if (!mayHold)
            return true;
        const eval::Uses uses = compiled.program->uses(expr);
        const bool isConstant = !uses.readsState() && uses.free.empty() && !uses.temporal && uses.isPure();
        const Value value = isConstant ? valueOf(expr, *compiled.program, context) : Value();
        if (value && holdsModelValue(value) && std::ranges::count(values, value) == 0)
            values.push_back(value);
        return !value;
    });
    return values;
}

std::vector<const Expr*> formulasOfSteps(const CompiledModel& compiled) {
    std::vector<const Expr*> formulas = {compiled.next.expr};
    for (const Condition& condition : compiled.conditions) {
        if (condition.kind == ConditionKind::Constraint || condition.kind == ConditionKind::ActionConstraint)
            formulas.push_back(condition.expr);
    }
    return formulas;
}

Distinctions distinctionsFor(const CompiledModel& compiled, eval::Context& context, const Expr* goal) {
    std::vector<const Expr*> formulas = formulasOfSteps(compiled);
    if (goal)
        formulas.push_back(goal);
    Distinctions distinctions;
    if (compiled.symmetry.expr && !(goal && dependsOnOrder(*goal, compiled)))
        distinctions.fixed = constantsIn(compiled, context, formulas);
    if (compiled.view.expr) {
        Influence influence(compiled);
        influence.addAction(*compiled.next.expr);
        for (const Expr* formula : std::span(formulas).subspan(1))
            influence.addFormula(*formula);
        if (eval::VariableSet needed = influence.needed(); needed.size() < compiled.variables.size())
            distinctions.variables = std::move(needed);
    }
    return distinctions;
}

} // namespace tlastep::model
