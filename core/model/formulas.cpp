#include "core/model/formulas.h"

#include "core/model/action_slips.h"
#include "core/model/constants.h"
#include "core/model/specification.h"
#include "core/semantics/levels.h"

#include <array>
#include <fmt/core.h>

namespace tlastep {

namespace {

[[noreturn]] void refuse(Span span, std::string message) {
    throw Failure(span, Fault::Config, std::move(message));
}

std::string mendForLevel(const std::string& name, std::string_view role, Level level) {
    if (level == Level::Temporal)
        return "To check it, list it under PROPERTY.";
    if (role == "an invariant")
        return fmt::format(
            "An invariant is about one state. To check every step, define P == [][{}]_vars, and list P under PROPERTY.",
            name);
    return role == "a constraint" ? "List it under ACTION_CONSTRAINT." : "";
}

class FormulaBinder {
public:
    FormulaBinder(CompiledModel& parts, Diagnostics& diagnostics)
        : parts_(parts), extension_(parts.extensions.front()), diagnostics_(diagnostics) {}

    void bind(const Config& config) {
        using Kind = Condition::Kind;
        bindBehaviour(config);
        const auto addConditions = [&](const std::vector<ConfigName>& names, Kind kind, const char* role,
                                       Level highest) {
            for (const ConfigName& name : names)
                with(name, role, highest, [&](const Formula& formula) {
                    parts_.conditions.push_back({formula, kind});
                    if (kind == Kind::Invariant)
                        warnIfConstant(formula, name, "the invariant");
                });
        };
        addConditions(config.invariants, Kind::Invariant, "an invariant", Level::State);
        for (const ConfigName& name : config.properties)
            with(name, "a property", Level::Temporal, [&](const Formula& property) {
                addProperty(property, whole(property));
                if (!warnIfConstant(property, name, "the property") && whole(property).level() == Level::State)
                    warn(name.span,
                         "the property " + name.text +
                             " has no temporal operator, so it is checked only in the initial states",
                         "To check it in every state, list it under INVARIANT; to check that it comes true, write <>" +
                             name.text + ".");
            });
        addConditions(config.constraints, Kind::Constraint, "a constraint", Level::State);
        addConditions(config.actionConstraints, Kind::ActionConstraint, "an action constraint", Level::Action);
        for (const ConfigName& name : config.postconditions)
            with(name, "a postcondition", Level::State,
                 [&](const Formula& formula) { parts_.postconditions.push_back(formula); });
        bindOne(config.symmetry, parts_.symmetry, "a symmetry", Level::Constant);
        bindOne(config.view, parts_.view, "a view", Level::State);
        bindOne(config.periodic, parts_.periodic, "checked now and then", Level::State);
        if (config.alias && !parts_.spec->find(config.alias->text))
            warn(config.alias->span,
                 "the spec does not define the ALIAS " + config.alias->text + ", so states are shown as they are");
        else
            bindOne(config.alias, parts_.alias, "an alias", Level::Action);
        for (const ConfigName& name : config.possible)
            with(name, "listed under _POSSIBLE", Level::Action, [&](const Formula& formula) {
                if (whole(formula).level() == Level::Constant)
                    refuse(name.span, name.text + " cannot be listed under _POSSIBLE: it reads no variable");
                parts_.possibilities.push_back(formula);
            });
    }

private:
    Subformula whole(const Formula& formula) { return {*formula.expr, *parts_.program, extension_}; }

    void warn(Span span, std::string message, std::string hint = {}) {
        diagnostics_.push_back(
            Diagnostic::at(span, Fault::Config, std::move(message), Severity::Warning).withHint(std::move(hint)));
    }

    bool warnIfConstant(const Formula& formula, const ConfigName& name, std::string_view role) {
        const bool isConstant = !whole(formula).uses().readsState();
        if (isConstant)
            warn(name.span, fmt::format("{} {} reads no variable, so it says nothing about any state", role, name.text),
                 "Mention the variables that it is about, or make it an ASSUME.");
        return isConstant;
    }

    /// Looks a name up and hands it to `use`, and reports whatever goes wrong in either.
    void with(const ConfigName& name, std::string_view role, Level highest, FunctionRef<void(const Formula&)> use) {
        const Symbol* symbol = findForConfig(*parts_.spec, name, diagnostics_);
        if (!symbol)
            return;
        try {
            if (symbol->arity > 0 || symbol->kind == NameKind::Instance)
                refuse(name.span,
                       fmt::format("{} cannot be {}: that must be a definition without parameters", name.text, role));
            const Formula formula{name.text, symbol->span, &extension_.reference(*symbol, symbol->span)};
            if (const Level level = whole(formula).level(); level > highest)
                throw Failure(name.span, Fault::Config,
                              fmt::format("{} cannot be {}: it is {}", name.text, role, describeLevel(level)),
                              mendForLevel(name.text, role, level));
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
                 [&](const Formula& spec) { owner = &takeApartSpecification(spec, parts_, diagnostics_); });
        if (!owner || !parts_.init.expr)
            return;
        for (const Site& site : parts_.program->listActions(*parts_.next.expr, *owner)) {
            const Span source = site.isWholeDefinition() ? site.owner->extent : site.formula->span;
            parts_.actions.push_back({site.name(), site.span().place(), source.place()});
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

    CompiledModel& parts_;
    SpecExtension& extension_;
    Diagnostics& diagnostics_;
};

void writeOutline(const CompiledModel& parts) {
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

void bindFormulas(const Config& config, CompiledModel& parts, Diagnostics& diagnostics) {
    for (const Assumption& assumption : parts.spec->root.assumptions)
        parts.assumptions.push_back({assumption.name, assumption.formula->span, assumption.formula});
    parts.checksDeadlock = config.checkDeadlock;
    FormulaBinder(parts, diagnostics).bind(config);
    if (!hasErrors(diagnostics))
        warnOfSlips(parts, diagnostics);
    writeOutline(parts);
}

} // namespace tlastep
