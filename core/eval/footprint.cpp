#include "core/eval/footprint.h"

namespace tlastep::eval {

namespace {

class FootprintWalk {
public:
    FootprintWalk(Context& context, Footprint& footprint)
        : context_(context), program_(context.program), unroller_(context), footprint_(footprint) {}

    using Known = std::vector<KnownName>;

    void visit(const Expr& expr, const Known& known) {
        context_.workspace.checkStack();
        if (!program_.uses(expr).readsState() || visitPlace(expr, known))
            return;
        if (expr.op == Op::Equal && expr[0].op == Op::Prime) {
            if (const std::optional<std::size_t> variable = variableNamedBy(expr[0][0], program_))
                return visitAssigned(*variable, expr[1], known);
        }
        const bool hasSubscript = expr.op == Op::Unchanged || expr.op == Op::Square || expr.op == Op::Angle;
        const bool onlyCopies = hasSubscript && program_.variablesIn(*expr.operands.back());
        for (const Expr* operand : std::span(expr.operands).first(expr.operands.size() - (onlyCopies ? 1 : 0)))
            visit(*operand, known);
        for (const semantics::Binder& binder : expr.binders) {
            if (binder.domain)
                visit(*binder.domain, known);
        }
        if (expr.op == Op::Reference || expr.op == Op::Operator)
            visitBody(expr, known);
    }

private:
    /// Beyond so many calls, arguments are taken as unknown, and each body is visited once more at most.
    static constexpr std::size_t mostCalls = 500;

    Value constant(const Expr& expr, const Known& known) {
        const Value value = unroller_.constantValue(unroller_.inner({nullptr, known}, expr));
        return value && (!value.isObject() || !value.object().holdsSymbolic) ? value : Value();
    }

    void touch(std::size_t variable, std::span<const Expr* const> keys, const Known& known) {
        Touch touched{variable};
        for (const Expr* key : keys) {
            const Value value = constant(*key, known);
            if (!value)
                break;
            touched.keys.push_back(value);
        }
        if (std::ranges::count(footprint_, touched) == 0)
            footprint_.push_back(std::move(touched));
        for (const Expr* key : keys)
            visit(*key, known);
    }

    /// Returns false unless `expr` is a variable, perhaps applied to keys.
    bool visitPlace(const Expr& expr, const Known& known) {
        std::vector<const Expr*> keys;
        const Expr* root = &expr;
        for (; root->op == Op::Apply || root->op == Op::Prime; root = &(*root)[0]) {
            if (root->op == Op::Apply)
                keys.insert(keys.begin(), &(*root)[1]);
        }
        const std::optional<std::size_t> variable = variableNamedBy(*root, program_);
        if (variable)
            touch(*variable, keys, known);
        return variable.has_value();
    }

    void visitAssigned(std::size_t variable, const Expr& value, const Known& known) {
        context_.workspace.checkStack();
        if (variableNamedBy(value, program_) == variable)
            return;
        if (value.op == Op::If) {
            visit(value[0], known);
            visitAssigned(variable, value[1], known);
            visitAssigned(variable, value[2], known);
        } else if (value.op == Op::Except && variableNamedBy(value[0], program_) == variable) {
            for (const Expr* update : std::span(value.operands).subspan(1)) {
                touch(variable, std::span(update->operands).first(update->operands.size() - 1), known);
                visit(*update->operands.back(), known);
            }
        } else {
            touch(variable, {}, known);
            visit(value, known);
        }
    }

    void visitBody(const Expr& call, const Known& known) {
        const Symbol& definition = program_.meaning(call);
        if (!definition.body || Analysis::nativeFor(definition) || !program_.uses(*definition.body).readsState())
            return;
        Known inner;
        if (visited_.size() < mostCalls && !program_.isRecursive(definition)) {
            for (const KnownName& name : known) {
                if (definition.local && std::ranges::count(definition.parameters, name.name) == 0)
                    inner.push_back(name);
            }
            for (std::size_t index = 0; index < call.operands.size(); ++index) {
                if (const Value argument = constant(call[index], known))
                    inner.push_back({definition.parameters[index], argument});
            }
        }
        if (std::ranges::count(visited_, std::pair(&definition, inner)) > 0)
            return;
        visited_.emplace_back(&definition, inner);
        visit(*definition.body, inner);
    }

    Context& context_;
    Program& program_;
    Unroller unroller_;
    Footprint& footprint_;
    std::vector<std::pair<const Symbol*, Known>> visited_;
};

} // namespace

void addFootprint(Context& context, const Part& part, Footprint& footprint) {
    const value::Workspace::Use use(context.workspace);
    context.workspace.poll();
    FootprintWalk(context, footprint).visit(*part.expr, part.known);
}

std::optional<std::size_t> variableNamedBy(const Expr& expr, const Program& program) {
    constexpr std::size_t mostRenamings = 64;
    const Expr* named = &expr;
    for (std::size_t count = 0; count < mostRenamings && named && named->op == Op::Reference && named->operands.empty();
         ++count) {
        const Symbol& symbol = program.meaning(*named);
        if (symbol.kind == semantics::NameKind::Variable)
            return symbol.variableIndex;
        named = Analysis::nativeFor(symbol) ? nullptr : symbol.body;
    }
    return {};
}

} // namespace tlastep::eval
