#include "core/model/formulas.h"

#include "core/model/action_slips.h"
#include "core/model/constants.h"
#include "core/model/specification.h"
#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/semantics/levels.h"
#include "core/semantics/unknown_names.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

namespace tlastep::model {

namespace {

[[noreturn]] void refuse(Span span, std::string message) {
    throw Failure(span, Fault::Config, std::move(message));
}

/// The use of a definition that brings a prime into `expr`. Null if the prime is written there.
const Expr* actionNamedIn(const Expr& expr) {
    const auto isAction = [](const Expr* part) { return part->level == semantics::Level::Action; };
    const Expr* inner = &expr;
    while (std::ranges::any_of(inner->operands, isAction))
        inner = *std::ranges::find_if(inner->operands, isAction);
    return inner->op == Op::Reference && inner->symbol->body ? inner : nullptr;
}

std::string mendForLevel(const CompiledModel& compiled, const Symbol& symbol, std::string_view role,
                         semantics::Level level) {
    if (level == semantics::Level::Temporal)
        return phrase("To check it, list it under PROPERTY.");
    if (const Expr* action = role == "an invariant" && symbol.body ? actionNamedIn(*symbol.body) : nullptr) {
        const std::string& name = action->symbol->name;
        const std::string mend = semantics::mendForProcessName(name, action->span);
        return phrase("It uses {0}, which is an action: it is about a step, and not about one state.", name) + ' ' +
               (mend.empty()
                    ? phrase("Say it with the variables instead, or write ENABLED {} for \"it can be taken\".", name)
                    : mend);
    }
    if (role == "an invariant")
        return phrase("An invariant is about one state: say with no primes what is true in every state. Only if {0} is "
                      "meant to be about steps, define P == [][{0}]_{1}, and list P under PROPERTY.",
                      symbol.name, allVariablesText(compiled, symbol.span));
    return role == "a constraint" ? phrase("List it under ACTION_CONSTRAINT.") : "";
}

class FormulaBinder {
public:
    FormulaBinder(CompiledModel& compiled, Diagnostics& diagnostics)
        : compiled_(compiled), extension_(compiled.extensions.front()), diagnostics_(diagnostics) {}

    void bind(const syntax::Config& config) {
        using Kind = Condition::Kind;
        bindBehaviour(config);
        const auto addConditions = [&](const std::vector<syntax::ConfigName>& names, Kind kind, const char* role,
                                       semantics::Level highest) {
            for (const syntax::ConfigName& name : names)
                with(name, role, highest, [&](const Formula& formula) {
                    compiled_.conditions.push_back({formula, kind});
                    if (kind == Kind::Invariant)
                        warnIfConstant(formula, name, marked("the invariant"));
                });
        };
        addConditions(config.invariants, Kind::Invariant, marked("an invariant"), semantics::Level::State);
        for (const syntax::ConfigName& name : config.properties)
            with(name, marked("a property"), semantics::Level::Temporal, [&](const Formula& property) {
                addProperty(property, whole(property));
                if (!warnIfConstant(property, name, marked("the property")) &&
                    whole(property).level() == semantics::Level::State)
                    warn(name.span,
                         phrase("the property {} has no temporal operator, so it is checked only in the initial states",
                                name.text),
                         phrase("To check it in every state, list it under INVARIANT; to check that it comes true, "
                                "write <>{}.",
                                name.text));
            });
        addConditions(config.constraints, Kind::Constraint, marked("a constraint"), semantics::Level::State);
        addConditions(config.actionConstraints, Kind::ActionConstraint, marked("an action constraint"),
                      semantics::Level::Action);
        for (const syntax::ConfigName& name : config.postconditions)
            with(name, marked("a postcondition"), semantics::Level::State,
                 [&](const Formula& formula) { compiled_.postconditions.push_back(formula); });
        bindOne(config.symmetry, compiled_.symmetry, marked("a symmetry"), semantics::Level::Constant);
        bindOne(config.view, compiled_.view, marked("a view"), semantics::Level::State);
        bindOne(config.periodic, compiled_.periodic, marked("checked now and then"), semantics::Level::State);
        if (config.alias && !compiled_.spec->find(config.alias->text))
            warn(config.alias->span,
                 phrase("the spec does not define the ALIAS {}, so states are shown as they are", config.alias->text));
        else
            bindOne(config.alias, compiled_.alias, marked("an alias"), semantics::Level::Action);
        for (const syntax::ConfigName& name : config.possible)
            with(name, marked("listed under _POSSIBLE"), semantics::Level::Action, [&](const Formula& formula) {
                if (whole(formula).level() == semantics::Level::Constant)
                    refuse(name.span, phrase("{} cannot be listed under _POSSIBLE: it reads no variable", name.text));
                compiled_.possibilities.push_back(formula);
            });
    }

    /// A constraint with primes is an action constraint.
    void addExpression(const std::string& text, Condition::Kind kind) {
        using Kind = Condition::Kind;
        try {
            const Expr& expr = compiled_.expression(text);
            const Formula formula{text, expr.span, &expr};
            const semantics::Level level = whole(formula).level();
            if (kind == Kind::Constraint && level == semantics::Level::Action)
                kind = Kind::ActionConstraint;
            else if (level > semantics::Level::State)
                refuse(expr.span, phrase("this cannot be {}: it is {}",
                                         kind == Kind::Invariant ? phrase("an invariant") : phrase("a constraint"),
                                         semantics::describeLevel(level)));
            if (kind == Kind::Invariant)
                warnIfConstant(formula, {text, expr.span}, marked("the invariant"));
            compiled_.conditions.push_back({formula, kind});
        } catch (Failure& failure) {
            diagnostics_.push_back(std::move(failure.diagnostic));
        }
    }

private:
    Subformula whole(const Formula& formula) { return {*formula.expr, *compiled_.program, extension_}; }

    void warn(Span span, std::string message, std::string hint = {}) {
        diagnostics_.push_back(
            Diagnostic::at(span, Fault::Config, std::move(message), Severity::Warning).withHint(std::move(hint)));
    }

    bool warnIfConstant(const Formula& formula, const syntax::ConfigName& name, std::string_view role) {
        const bool isConstant = !whole(formula).uses().readsState();
        if (isConstant)
            warn(name.span,
                 phrase("{} {} reads no variable, so it says nothing about any state", translated(role), name.text),
                 phrase("Mention the variables that it is about, or make it an ASSUME."));
        return isConstant;
    }

    /// Looks a name up and hands it to `use`, and reports whatever goes wrong in either.
    void with(const syntax::ConfigName& name, std::string_view role, semantics::Level highest,
              FunctionRef<void(const Formula&)> use) {
        const Symbol* symbol = findForConfig(*compiled_.spec, name, diagnostics_);
        if (!symbol)
            return;
        try {
            if (symbol->arity > 0 || symbol->kind == semantics::NameKind::Instance)
                refuse(name.span, phrase("{} cannot be {}: that must be a definition without parameters", name.text,
                                         translated(role)));
            const Formula formula{name.text, symbol->span, &extension_.reference(*symbol, symbol->span)};
            if (const semantics::Level level = whole(formula).level(); level > highest)
                throw Failure(
                    name.span, Fault::Config,
                    phrase("{} cannot be {}: it is {}", name.text, translated(role), semantics::describeLevel(level)),
                    mendForLevel(compiled_, *symbol, role, level));
            use(formula);
        } catch (Failure& failure) {
            diagnostics_.push_back(std::move(failure.diagnostic));
        }
    }

    void bindOne(const std::optional<syntax::ConfigName>& name, Formula& into, std::string_view role,
                 semantics::Level highest) {
        if (name)
            with(*name, role, highest, [&into](const Formula& formula) { into = formula; });
    }

    void bindBehaviour(const syntax::Config& config) {
        const std::optional<syntax::ConfigName>& part = config.init ? config.init : config.next;
        if (part && (config.specification || !config.init || !config.next)) {
            diagnostics_.push_back(Diagnostic::at(part->span, Fault::Config,
                                                  config.specification
                                                      ? phrase("a config has either SPECIFICATION, or INIT and NEXT")
                                                      : phrase("INIT and NEXT must be given together")));
            return;
        }
        bindOne(config.init, compiled_.init, marked("the initial predicate"), semantics::Level::State);
        bindOne(config.next, compiled_.next, marked("the next-state relation"), semantics::Level::Action);
        const Symbol* owner = compiled_.next.expr ? compiled_.next.expr->symbol : nullptr;
        if (config.specification)
            with(*config.specification, marked("the specification"), semantics::Level::Temporal,
                 [&](const Formula& spec) { owner = &takeApartSpecification(spec, compiled_, diagnostics_); });
        if (!owner || !compiled_.init.expr)
            return;
        for (const eval::Site& site : compiled_.program->listActions(*compiled_.next.expr, *owner)) {
            const Span source = site.isWholeDefinition() ? site.owner->extent : site.formula->span;
            compiled_.actions.push_back(
                {site.name(), site.span().place(), source.place(), pluscal::storedLineOf(site.span())});
        }
    }

    void warnIfSubscriptIsApart(const Subformula& step) {
        if (step.expr().op != Op::Square)
            return;
        const eval::Uses action = step.operand(0).uses();
        const auto isMentioned = [&](std::size_t variable) {
            return action.reads.contains(variable) || action.primed.contains(variable);
        };
        if (action.primed.empty() || !action.copied.empty() ||
            std::ranges::any_of(step.operand(1).uses().reads, isMentioned))
            return;
        const std::string& name = compiled_.variables[*action.primed.begin()];
        warn(step.expr()[1].span,
             phrase("this subscript leaves out {0}, so a step that changes only {0} passes untested", name),
             phrase("Put {} in the subscript.", name));
    }

    void addProperty(const Formula& property, const Subformula& formula) {
        using Kind = Condition::Kind;
        const Subformula part = formula.unfolded();
        const Expr& expr = part.expr();
        const auto add = [&](const Subformula& tested, Kind kind) {
            compiled_.conditions.push_back({{property.name, property.span, &tested.closed()}, kind});
        };
        if (part.level() <= semantics::Level::State) {
            add(part, Kind::InitialProperty);
        } else if (part.level() == semantics::Level::Action) {
            refuse(expr.span,
                   phrase("{} is an action; to check it on every step, write it as [][A]_vars", property.name));
        } else if (expr.op == Op::And) {
            for (std::size_t index = 0; index < expr.operands.size(); ++index)
                addProperty(property, part.operand(index));
        } else if (expr.op == Op::Forall && hasConstantDomains(part)) {
            addProperty(property, part.underQuantifier());
        } else if (expr.op == Op::Always && part.operand(0).level() < semantics::Level::Temporal) {
            warnIfSubscriptIsApart(part.operand(0).unfolded());
            add(part.operand(0),
                part.operand(0).level() == semantics::Level::Action ? Kind::ActionProperty : Kind::Invariant);
        } else {
            compiled_.temporalProperties.push_back({property.name, property.span, &part.closed()});
        }
    }

    CompiledModel& compiled_;
    semantics::SpecExtension& extension_;
    Diagnostics& diagnostics_;
};

void writeOutline(const CompiledModel& compiled) {
    auto& outline = compiled.program->outline;
    constexpr std::array byKind = {"invariants", "constraints", "impliedinits", "impliedactions", "actionconstraints"};
    for (const char* category : byKind)
        outline[category];
    for (const char* category : {"inits", "temporals", "impliedtemporals", "variables"})
        outline[category];
    const auto add = [&](const char* category, const Formula& formula) {
        const Symbol* named = compiled.spec->find(formula.name);
        outline[category].emplace_back(formula.name, named && named->body ? named->body->span : formula.span);
    };
    if (compiled.init.expr)
        add("inits", compiled.init);
    for (const Condition& condition : compiled.conditions)
        add(byKind.at(static_cast<std::size_t>(condition.kind)), condition);
    for (const Formula& property : compiled.temporalProperties)
        add("impliedtemporals", property);
    for (const Expr* conjunct : compiled.fairness)
        add("temporals", {"UnnamedAction", conjunct->span});
    for (const Symbol* variable : compiled.spec->resolution.variables)
        add("variables", {variable->name, variable->span});
}

} // namespace

syntax::Config conventionalConfig(const semantics::ResolvedSpec& spec) {
    const auto defined = [&spec](const char* name) -> std::optional<syntax::ConfigName> {
        const Symbol* symbol = spec.find(name);
        if (!symbol || symbol->kind != semantics::NameKind::Definition || symbol->arity > 0)
            return {};
        return syntax::ConfigName{name, symbol->span};
    };
    syntax::Config config;
    const Symbol* whole = spec.find("Spec");
    const bool hides = whole && whole->body && whole->body->op == Op::TemporalExists;
    if (whole && whole->level == semantics::Level::Temporal && !hides)
        config.specification = defined("Spec");
    if (!config.specification && defined("Init") && defined("Next")) {
        config.init = defined("Init");
        config.next = defined("Next");
    }
    if (const std::optional<syntax::ConfigName> invariant = defined("Inv"); invariant && spec.scratch)
        config.invariants = {*invariant};
    return config;
}

std::string allVariablesText(const CompiledModel& compiled, Span use) {
    const Symbol* vars = compiled.spec->find("vars");
    if (vars && vars->body && vars->arity == 0 && (vars->span.source != use.source || vars->span.begin < use.begin) &&
        compiled.program->variablesIn(*vars->body).value_or(eval::VariableSet()).size() == compiled.variables.size())
        return "vars";
    return compiled.variables.size() == 1 ? compiled.variables.front()
                                          : fmt::format("<<{}>>", fmt::join(compiled.variables, ", "));
}

void bindFormulas(const ModelOptions& options, CompiledModel& compiled, Diagnostics& diagnostics) {
    const syntax::Config& config = compiled.config;
    for (const semantics::Assumption& assumption : compiled.spec->root.assumptions)
        compiled.assumptions.push_back({assumption.name, assumption.formula->span, assumption.formula});
    compiled.checksDeadlock = config.checkDeadlock;
    FormulaBinder binder(compiled, diagnostics);
    binder.bind(config);
    for (const std::string& invariant : options.invariants)
        if (std::ranges::count(options.unchecked, invariant) == 0)
            binder.addExpression(invariant, Condition::Kind::Invariant);
    for (const std::string& constraint : options.constraints)
        binder.addExpression(constraint, Condition::Kind::Constraint);
    if (!text::hasErrors(diagnostics))
        warnOfSlips(compiled, diagnostics);
    writeOutline(compiled);
}

} // namespace tlastep::model
