#include "core/model/action_slips.h"

#include "core/eval/mends.h"
#include "core/model/shared_identifiers.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/semantics/walk.h"

namespace tlastep::model {

namespace {

Diagnostic warningAt(Span span, std::string message, std::string hint) {
    return Diagnostic::at(span, Fault::Spec, std::move(message), Severity::Warning).withHint(std::move(hint));
}

void addOnce(Diagnostics& diagnostics, Diagnostic warning) {
    const auto isSame = [&](const Diagnostic& other) {
        return other.place == warning.place && other.message == warning.message;
    };
    if (std::ranges::none_of(diagnostics, isSame))
        diagnostics.push_back(std::move(warning));
}

std::optional<std::size_t> variableIn(const Expr& expr, const eval::Program& program) {
    const std::optional<eval::VariableSet> listed = expr.op == Op::Reference ? program.variablesIn(expr) : std::nullopt;
    return listed && listed->size() == 1 ? std::optional(*listed->begin()) : std::nullopt;
}

class ConflictFinder {
public:
    ConflictFinder(const CompiledModel& compiled, Diagnostics& diagnostics)
        : compiled_(compiled), program_(*compiled.program), diagnostics_(diagnostics) {}

    struct Mention {
        Span span;
        /// On every way through the action.
        bool always = true;
    };
    using Mentions = std::map<std::size_t, Mention>;
    struct Effects {
        Mentions assigned;
        Mentions kept;
    };

    Effects effectsOf(const Expr& action) {
        if (platform::stackIsLow() || !program_.uses(action).isAction())
            return {};
        switch (action.op) {
        case Op::And:
            return together(action.operands);
        case Op::Or:
            return eitherOf(action.operands);
        case Op::If:
        case Op::Case:
            return eitherOf(eval::armsOf(action));
        case Op::Let:
        case Op::Exists:
            return effectsOf(action[0]);
        case Op::Reference:
            return ofDefinition(program_.meaning(action));
        case Op::Unchanged:
            return keeping(action);
        default:
            return action.op == Op::Equal && action[0].op == Op::Prime ? assigning(action) : Effects();
        }
    }

private:
    Effects ofDefinition(const Symbol& definition) {
        const auto [entry, added] = known_.try_emplace(&definition);
        if (added && definition.body)
            entry->second = effectsOf(*definition.body);
        return entry->second;
    }

    Effects keeping(const Expr& unchanged) const {
        Effects effects;
        for (const std::size_t variable : program_.variablesIn(unchanged[0]).value_or(eval::VariableSet()))
            effects.kept[variable] = {unchanged[0].span};
        return effects;
    }

    Effects assigning(const Expr& equation) const {
        Effects effects;
        const std::optional<std::size_t> variable = variableIn(equation[0][0], program_);
        if (variable && variable != variableIn(equation[1], program_))
            effects.assigned[*variable] = {equation.span};
        return effects;
    }

    Effects eitherOf(const std::vector<const Expr*>& branches) {
        Effects all = effectsOf(*branches.front());
        for (const Expr* branch : std::span(branches).subspan(1)) {
            const Effects part = effectsOf(*branch);
            for (const auto member : {&Effects::assigned, &Effects::kept}) {
                for (auto& [variable, mention] : all.*member)
                    mention.always =
                        mention.always && (part.*member).contains(variable) && (part.*member).at(variable).always;
                for (const auto& [variable, mention] : part.*member)
                    (all.*member).try_emplace(variable, Mention{mention.span, false});
            }
        }
        return all;
    }

    Effects together(const std::vector<const Expr*>& conjuncts) {
        Effects all;
        for (const Expr* conjunct : conjuncts) {
            const Effects part = effectsOf(*conjunct);
            report(all.assigned, part.kept, true);
            report(part.assigned, all.kept, false);
            for (const auto member : {&Effects::assigned, &Effects::kept}) {
                for (const auto& [variable, mention] : part.*member) {
                    if (mention.always || !(all.*member).contains(variable))
                        (all.*member)[variable] = mention;
                }
            }
        }
        return all;
    }

    // One that stands in a branch, as in a helper that many actions share, may never meet the other. That shows only in
    // a search.
    void report(const Mentions& assigned, const Mentions& kept, bool assignsFirst) {
        for (const auto& [variable, assignment] : assigned) {
            const auto keep = kept.find(variable);
            if (keep == kept.end())
                continue;
            const std::string& name = compiled_.variables[variable];
            Diagnostic warning = warningAt(
                keep->second.span,
                phrase("{0} is UNCHANGED here, and is assigned on line {1}, so this step is possible only if it "
                       "leaves {0} as it is",
                       name, assignment.span.place().line),
                phrase("Take {} out of this UNCHANGED.", name));
            if (assignment.always && keep->second.always)
                addOnce(diagnostics_, std::move(warning));
            else
                program_.warnIfContradicted(assignsFirst ? keep->second.span : assignment.span, std::move(warning));
        }
    }

    const CompiledModel& compiled_;
    eval::Program& program_;
    Diagnostics& diagnostics_;
    std::map<const Symbol*, Effects> known_;
};

/// `x + 1`, `1 - x`, `[x EXCEPT …]`, `Append(x, e)` and the like.
bool looksLikeUpdate(const Expr& value, std::size_t variable, const eval::Program& program) {
    constexpr std::array updates = {"+", "-", "*", "%", "Append", "Tail", "\\o", "@@"};
    const bool isUpdate = value.op == Op::Except || value.op == Op::Not || value.op == Op::Union ||
                          value.op == Op::Difference ||
                          (value.op == Op::Reference && std::ranges::count(updates, value.symbol->name) > 0);
    return isUpdate && std::ranges::any_of(value.operands, [&](const Expr* operand) {
               return variableIn(*operand, program) == variable || looksLikeUpdate(*operand, variable, program);
           });
}

bool areOtherLiterals(const Expr& one, const Expr& other) {
    return one.op == other.op && one.op >= Op::Boolean && one.op <= Op::String &&
           (one.number != other.number || one.text != other.text);
}

void warnOfMissingPrimes(CompiledModel& compiled, Diagnostics& diagnostics) {
    eval::Program& program = *compiled.program;
    const auto assigns = [](const eval::Uses& uses, std::size_t variable) {
        return uses.primed.contains(variable) || uses.copied.contains(variable);
    };
    const eval::Uses whole = program.uses(*compiled.next.expr);
    for (const eval::Site& site : program.actions()) {
        const eval::Uses uses = program.uses(*site.formula);
        const auto isAssigned = [&](std::size_t variable) { return assigns(uses, variable); };
        if (std::ranges::all_of(uses.reads, isAssigned))
            continue;
        std::map<std::size_t, const Expr*> lastTests;
        std::map<std::size_t, const Expr*> firstTests;
        compiled.forEachReachable({site.formula}, [&](const Expr& expr) {
            const std::optional<std::size_t> variable =
                expr.op == Op::Equal ? variableIn(expr[0], program) : std::nullopt;
            if (variable && !isAssigned(*variable)) {
                const Expr* first = firstTests.try_emplace(*variable, &expr).first->second;
                if (areOtherLiterals((*first)[1], expr[1]))
                    lastTests[*variable] = first->span.begin < expr.span.begin ? &expr : first;
            }
            if (variable && !isAssigned(*variable) &&
                (looksLikeUpdate(expr[1], *variable, program) || !assigns(whole, *variable))) {
                const Expr*& last = lastTests[*variable];
                last = !last || last->span.begin < expr.span.begin ? &expr : last;
            }
            return expr.op == Op::And || expr.op == Op::Exists || expr.op == Op::Let ||
                   (expr.op == Op::Reference && expr.level == semantics::Level::Action);
        });
        for (const auto& [variable, test] : lastTests) {
            compiled.missingPrime = eval::mendForMissingPrime(*test);
            addOnce(diagnostics, warningAt(test->span,
                                           phrase("{} gives {} no next value, and this only compares it", site.name(),
                                                  compiled.variables[variable]),
                                           compiled.missingPrime));
        }
    }
}

/// With `INSTANCE Lib`, `Op <- Other` replaces the root's name for Op, and not Lib's own.
void warnOfMissedUses(const CompiledModel& compiled, Diagnostics& diagnostics) {
    for (const syntax::ConfigConstant& setting : compiled.config.constants) {
        const Symbol* target = setting.module ? nullptr : compiled.spec->find(setting.name.text);
        if (!target || !target->original || target->builtIn)
            continue;
        compiled.forEachReachable({compiled.init.expr, compiled.next.expr}, [&](const Expr& expr) {
            if (semantics::namesSymbol(expr) && expr.symbol == target->original &&
                &compiled.program->meaning(expr) == expr.symbol)
                addOnce(
                    diagnostics,
                    warningAt(setting.name.span,
                              phrase("as in TLC, this does not replace {} where the instanced module {} uses it itself",
                                     target->name, target->module),
                              phrase("To replace those uses too, put [{}] after the `{}`.", target->module,
                                     setting.replacement ? "<-" : "=")));
            return true;
        });
    }
}

} // namespace

void warnOfSlips(CompiledModel& compiled, Diagnostics& diagnostics) {
    if (!compiled.init.expr || !compiled.next.expr)
        return;
    ConflictFinder(compiled, diagnostics).effectsOf(*compiled.next.expr);
    warnOfMissingPrimes(compiled, diagnostics);
    warnOfMissedUses(compiled, diagnostics);
    warnOfSharedIdentifiers(compiled, diagnostics);
}

} // namespace tlastep::model
