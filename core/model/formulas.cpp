#include "core/model/formulas.h"

#include "core/model/constants.h"
#include "core/model/subformula.h"
#include "core/semantics/levels.h"

#include <array>
#include <fmt/core.h>

namespace tlastep {

namespace {

[[noreturn]] void refuse(Span span, std::string message) {
    throw Failure(span, Fault::Config, std::move(message));
}

class FormulaBinder {
public:
    FormulaBinder(ModelParts& parts, Diagnostics& diagnostics)
        : parts_(parts), notebook_(parts.notebooks.front()), diagnostics_(diagnostics) {}

    void bind(const Config& config) {
        using Kind = Condition::Kind;
        bindBehaviour(config);
        const auto addConditions = [&](const std::vector<ConfigName>& names, Kind kind, const char* role,
                                       Level highest) {
            for (const ConfigName& name : names)
                with(name, role, highest, [&](const Formula& formula) {
                    parts_.conditions.push_back({formula, kind});
                });
        };
        addConditions(config.invariants, Kind::Invariant, "an invariant", Level::State);
        for (const ConfigName& name : config.properties)
            with(name, "a property", Level::Temporal,
                 [&](const Formula& property) { addProperty(property, whole(property)); });
        addConditions(config.constraints, Kind::Constraint, "a constraint", Level::State);
        addConditions(config.actionConstraints, Kind::ActionConstraint, "an action constraint", Level::Action);
        for (const ConfigName& name : config.postconditions)
            with(name, "a postcondition", Level::State,
                 [&](const Formula& formula) { parts_.postconditions.push_back(formula); });
        bindOne(config.symmetry, parts_.symmetry, "a symmetry", Level::Constant);
        bindOne(config.view, parts_.view, "a view", Level::State);
        bindOne(config.alias, parts_.alias, "an alias", Level::Action);
    }

private:
    Subformula whole(const Formula& formula) { return {*formula.expr, *parts_.program, notebook_}; }

    /// Looks a name up and hands it to `use`, and reports whatever goes wrong in either.
    void with(const ConfigName& name, std::string_view role, Level highest, FunctionRef<void(const Formula&)> use) {
        const Symbol* symbol = findForConfig(*parts_.spec, name, diagnostics_);
        if (!symbol)
            return;
        try {
            if (symbol->arity > 0 || symbol->kind == NameKind::Instance)
                refuse(name.span,
                       fmt::format("{} cannot be {}: that must be a definition without parameters", name.text, role));
            const Formula formula{name.text, symbol->span, &notebook_.reference(*symbol, symbol->span)};
            if (const Level level = whole(formula).level(); level > highest)
                refuse(name.span, fmt::format("{} cannot be {}: it is {}{}", name.text, role, describeLevel(level),
                                              level == Level::Temporal ? "; list it under PROPERTY" : ""));
            use(formula);
        } catch (Failure& failure) {
            diagnostics_.push_back(std::move(failure.diagnostic));
        }
    }

    void bindOne(const std::optional<ConfigName>& name, Formula& into, std::string_view role, Level highest) {
        if (name)
            with(*name, role, highest, [&into](const Formula& formula) { into = formula; });
    }

    void bindBehaviour(const Config& config) {
        const std::optional<ConfigName>& part = config.init ? config.init : config.next;
        if (part && (config.specification || !config.init || !config.next)) {
            diagnostics_.push_back(Diagnostic::at(part->span, Fault::Config,
                                                  config.specification
                                                      ? "a config has either SPECIFICATION, or INIT and NEXT"
                                                      : "INIT and NEXT must be given together"));
            return;
        }
        bindOne(config.init, parts_.init, "the initial predicate", Level::State);
        bindOne(config.next, parts_.next, "the next-state relation", Level::Action);
        const Symbol* owner = parts_.next.expr ? parts_.next.expr->symbol : nullptr;
        if (config.specification)
            with(*config.specification, "the specification", Level::Temporal,
                 [&](const Formula& spec) { owner = &takeApart(spec); });
        if (!owner || !parts_.init.expr)
            return;
        for (const Site& site : parts_.program->listActions(*parts_.next.expr, *owner)) {
            const Span source = site.isWholeDefinition() ? site.owner->extent : site.formula->span;
            parts_.actions.push_back({site.name(), site.span().place(), source.place()});
        }
    }

    /// Returns the definition in which the next-state relation is written.
    const Symbol& takeApart(const Formula& spec) {
        std::vector<Subformula> initial;
        std::optional<Subformula> next;
        addConjuncts(whole(spec), initial, next);
        if (parts_.variables.empty() && (initial.empty() || !next))
            return *spec.expr->symbol;
        if (initial.empty() || !next)
            refuse(spec.span, fmt::format("{} has no {}; a specification has the form Init /\\ [][Next]_vars",
                                          spec.name, initial.empty() ? "initial predicate" : "next-state relation"));
        const auto named = [&](const Subformula& part, const Expr& closed) -> Formula {
            if (part.expr().op == Op::Reference && !part.expr().symbol->hidden)
                return {qualifiedName(*part.expr().symbol), part.expr().symbol->span, &closed};
            return {spec.name, part.expr().span, &closed};
        };
        Expr& all = notebook_.newExpr(Op::And, initial.front().expr().span);
        for (const Subformula& part : initial)
            all.operands.push_back(&part.closed());
        parts_.init = named(initial.front(), all);
        if (parts_.init.name == spec.name)
            parts_.init.name = "Init";
        parts_.next = named(*next, next->closed());
        return *(next->definition() ? next->definition() : spec.expr->symbol);
    }

    void addConjuncts(const Subformula& formula, std::vector<Subformula>& initial, std::optional<Subformula>& next) {
        const Subformula part = formula.unfolded();
        const Expr& expr = part.expr();
        if (part.level() <= Level::State) {
            initial.push_back(part);
        } else if (expr.op == Op::And) {
            for (std::size_t index = 0; index < expr.operands.size(); ++index)
                addConjuncts(part.operand(index), initial, next);
        } else if (expr.op == Op::Always && expr[0].op == Op::Square) {
            if (next)
                refuse(expr.span, "a specification can have only one conjunct of the form [][Next]_vars");
            next = part.sibling(expr[0][0]);
        } else if (expr.op == Op::TemporalExists || expr.op == Op::TemporalForall) {
            refuse(expr.span,
                   "a specification that hides variables with \\EE or \\AA cannot be run; use the inner one");
        } else if (part.level() == Level::Action ||
                   (expr.op == Op::Always && part.operand(0).level() <= Level::State)) {
            refuse(expr.span, "a specification's conjuncts must be initial predicates, [][Next]_vars or fairness");
        } else {
            parts_.fairness.push_back(&part.closed());
        }
    }

    void addProperty(const Formula& property, const Subformula& formula) {
        using Kind = Condition::Kind;
        const Subformula part = formula.unfolded();
        const Expr& expr = part.expr();
        const auto add = [&](const Subformula& tested, Kind kind) {
            parts_.conditions.push_back({{property.name, property.span, &tested.closed()}, kind});
        };
        if (part.level() <= Level::State) {
            add(part, Kind::InitialProperty);
        } else if (part.level() == Level::Action) {
            refuse(expr.span, property.name + " is an action; to check it on every step, write it as [][A]_vars");
        } else if (expr.op == Op::And) {
            for (std::size_t index = 0; index < expr.operands.size(); ++index)
                addProperty(property, part.operand(index));
        } else if (expr.op == Op::Forall && hasConstantDomains(part)) {
            addProperty(property, part.underQuantifier());
        } else if (expr.op == Op::Always && part.operand(0).level() < Level::Temporal) {
            add(part.operand(0), part.operand(0).level() == Level::Action ? Kind::ActionProperty : Kind::Invariant);
        } else {
            parts_.temporalProperties.push_back({property.name, property.span, &part.closed()});
        }
    }

    static bool hasConstantDomains(const Subformula& quantifier) {
        return std::ranges::all_of(quantifier.expr().binders, [&](const Binder& binder) {
            return binder.domain && quantifier.sibling(*binder.domain).level() == Level::Constant;
        });
    }

    ModelParts& parts_;
    Notebook& notebook_;
    Diagnostics& diagnostics_;
};

void writeOutline(const ModelParts& parts) {
    auto& outline = parts.program->outline;
    constexpr std::array byKind = {"invariants", "constraints", "impliedinits", "impliedactions", "actionconstraints"};
    for (const char* category : byKind)
        outline[category];
    for (const char* category : {"inits", "temporals", "impliedtemporals", "variables"})
        outline[category];
    const auto add = [&](const char* category, const Formula& formula) {
        const Symbol* named = parts.spec->find(formula.name);
        outline[category].emplace_back(formula.name, named && named->body ? named->body->span : formula.span);
    };
    if (parts.init.expr)
        add("inits", parts.init);
    for (const Condition& condition : parts.conditions)
        add(byKind.at(static_cast<std::size_t>(condition.kind)), condition);
    for (const Formula& property : parts.temporalProperties)
        add("impliedtemporals", property);
    for (const Expr* conjunct : parts.fairness)
        add("temporals", {"UnnamedAction", conjunct->span});
    for (const Symbol* variable : parts.spec->resolution.variables)
        add("variables", {variable->name, variable->span});
}

} // namespace

Config conventionalConfig(const ResolvedSpec& spec) {
    const auto defined = [&spec](const char* name) -> std::optional<ConfigName> {
        const Symbol* symbol = spec.find(name);
        if (!symbol || symbol->kind != NameKind::Definition || symbol->arity > 0)
            return {};
        return ConfigName{name, symbol->span};
    };
    Config config;
    const Symbol* whole = spec.find("Spec");
    const bool hides = whole && whole->body && whole->body->op == Op::TemporalExists;
    if (whole && whole->level == Level::Temporal && !hides)
        config.specification = defined("Spec");
    if (!config.specification && defined("Init") && defined("Next")) {
        config.init = defined("Init");
        config.next = defined("Next");
    }
    if (const std::optional<ConfigName> invariant = defined("Inv"); invariant && spec.scratch)
        config.invariants = {*invariant};
    return config;
}

void bindFormulas(const Config& config, ModelParts& parts, Diagnostics& diagnostics) {
    for (const Assumption& assumption : parts.spec->root.assumptions)
        parts.assumptions.push_back({assumption.name, assumption.formula->span, assumption.formula});
    parts.checksDeadlock = config.checkDeadlock;
    FormulaBinder(parts, diagnostics).bind(config);
    writeOutline(parts);
}

} // namespace tlastep
