#include "core/model/distinctions.h"

#include "core/semantics/walk.h"
#include "core/value/functions.h"

namespace tlastep {

namespace {

bool holdsModelValue(Value value) {
    if (!value.isObject() || value.is(Shape::WideInteger))
        return value.isModelValue();
    return std::ranges::any_of(std::span(value.object().items(), value.object().wordCount()), holdsModelValue);
}

/// No value if it cannot be evaluated or is too large to write out.
Value valueOf(const Expr& constant, Program& program, Context& context) {
    constexpr std::uint64_t largest = 1000;
    const Workspace::Use use(context.workspace);
    context.enterState({}, 0);
    Value kept;
    try {
        kept = context.store.keep(expandUpTo(context.evaluate(program.compile(constant)), largest));
    } catch (const Failure&) {
        return {};
    }
    return kept && kept.isObject() && kept.object().holdsSymbolic ? Value() : kept;
}

/// Whether a formula could tell model values apart by their order or their names.
bool dependsOnOrder(const Expr& formula, const CompiledModel& parts) {
    constexpr std::array blindModules = {"Naturals", "Integers", "Sequences", "FiniteSets", "Bags"};
    bool found = false;
    parts.forEachReachable({&formula}, [&](const Expr& expr) {
        const Uses uses = parts.program->uses(expr);
        if (!uses.readsState() && uses.free.empty())
            return false;
        const Symbol* called = namesSymbol(expr) ? &parts.program->meaning(expr) : nullptr;
        const bool isNative = called && Analysis::nativeFor(*called);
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
    explicit Influence(const CompiledModel& parts) : parts_(parts), sources_(parts.variables.size()) {}

    void addFormula(const Expr& formula) { addRead(formula, needed_); }

    void addAction(const Expr& action) {
        Program& program = *parts_.program;
        // An action and the parts that it only tests come to the visitor alike.
        parts_.forEachReachable({&action}, [&](const Expr& expr) {
            const bool assigns = expr.op == Op::Equal && expr[0].op == Op::Prime && expr[0][0].op == Op::Reference;
            const std::optional<VariableSet> assigned = assigns ? program.variablesIn(expr[0][0]) : std::nullopt;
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
                    if (expr.op == Op::Reference || std::ranges::count(armsOf(expr), part) == 0)
                        addFormula(*part);
            return true;
        });
    }

    VariableSet needed() const {
        VariableSet all = needed_;
        for (VariableSet before; before != all;) {
            before = all;
            for (const std::size_t variable : before)
                all.add(sources_[variable]);
        }
        return all;
    }

private:
    void addRead(const Expr& expr, VariableSet& variables) const {
        const Uses uses = parts_.program->uses(expr);
        for (const VariableSet* some : {&uses.reads, &uses.primed, &uses.copied})
            variables.add(*some);
    }

    const CompiledModel& parts_;
    VariableSet needed_;
    /// For each variable, those that its next value is computed from.
    std::vector<VariableSet> sources_;
};

} // namespace

std::vector<Value> constantsIn(const CompiledModel& parts, Context& context, const std::vector<const Expr*>& formulas) {
    const Program::Quiet quiet(*parts.program);
    std::vector<Value> values;
    parts.forEachReachable(formulas, [&](const Expr& expr) {
        const bool mayHold = expr.op == Op::ModelValue || expr.op == Op::Set || expr.op == Op::Choose ||
                             (expr.op == Op::Reference && expr.operands.empty());
        if (!mayHold)
            return true;
        const Uses uses = parts.program->uses(expr);
        const bool isConstant = !uses.readsState() && uses.free.empty() && !uses.temporal && uses.isPure();
        const Value value = isConstant ? valueOf(expr, *parts.program, context) : Value();
        if (value && holdsModelValue(value) && std::ranges::count(values, value) == 0)
            values.push_back(value);
        return !value;
    });
    return values;
}

std::vector<const Expr*> formulasOfSteps(const CompiledModel& parts) {
    std::vector<const Expr*> formulas = {parts.next.expr};
    for (const Condition& condition : parts.conditions) {
        if (condition.kind == ConditionKind::Constraint || condition.kind == ConditionKind::ActionConstraint)
            formulas.push_back(condition.expr);
    }
    return formulas;
}

Distinctions distinctionsFor(const CompiledModel& parts, Context& context, const Expr* goal) {
    std::vector<const Expr*> formulas = formulasOfSteps(parts);
    if (goal)
        formulas.push_back(goal);
    Distinctions distinctions;
    if (parts.symmetry.expr && !(goal && dependsOnOrder(*goal, parts)))
        distinctions.fixed = constantsIn(parts, context, formulas);
    if (parts.view.expr) {
        Influence influence(parts);
        influence.addAction(*parts.next.expr);
        for (const Expr* formula : std::span(formulas).subspan(1))
            influence.addFormula(*formula);
        if (VariableSet needed = influence.needed(); needed.size() < parts.variables.size())
            distinctions.variables = std::move(needed);
    }
    return distinctions;
}

} // namespace tlastep
