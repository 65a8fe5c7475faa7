#include "core/eval/uses.h"

#include "core/eval/native.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

/// What TLCGet says of the configuration stays the same for a whole run, so it may serve as a constant.
bool asksFixedFact(const Native& native, const Expr& call) {
    if (native.name != "TLCGet" || call.operands.empty() || call[0].op != Op::String)
        return false;
    const std::string& fact = call[0].text;
    return fact == "config" || fact == "revision" || fact.starts_with("-D");
}

} // namespace

void Uses::include(const Uses& part) {
    reads.add(part.reads);
    primed.add(part.primed);
    copied.add(part.copied);
    free.add(part.free);
    freeInEnabled.add(part.freeInEnabled);
    freeOutside.add(part.freeOutside);
    freePrimed.add(part.freePrimed);
    hasEffects = hasEffects || part.hasEffects;
    asksRun = asksRun || part.asksRun;
    primesOther = primesOther || part.primesOther;
    temporal = temporal || part.temporal;
    costly = costly || part.costly;
}

void Uses::includePrimed(const Uses& part) {
    Uses shifted = part;
    shifted.primed.add(std::exchange(shifted.reads, {}));
    shifted.freePrimed.add(part.free);
    shifted.freeOutside.add(part.free);
    shifted.primesOther = part.primesOther || part.asksRun;
    include(shifted);
}

void Uses::includeEnabled(const Uses& action) {
    Uses inside = action;
    // What an argument passed by name assigns is not known here, so then every copied variable may be looked at.
    if (std::ranges::none_of(action.free,
                             [](const Symbol* name) { return name->kind == semantics::NameKind::Parameter; }))
        inside.copied.keepOnly(action.primed);
    inside.reads.add(inside.copied);
    inside.primed = inside.copied = {};
    inside.primesOther = false;
    inside.freeInEnabled = action.free;
    inside.freeOutside = inside.freePrimed = {};
    inside.costly = true;
    include(inside);
}

void Uses::includeArgument(const Uses& argument, const Uses& body, const Symbol* parameter) {
    if (body.freeInEnabled.contains(parameter)) {
        Uses whole = argument;
        whole.reads.add(argument.copied);
        includeEnabled(whole);
    }
    if (body.freeOutside.contains(parameter) || !body.freeInEnabled.contains(parameter))
        include(argument);
    if (body.freePrimed.contains(parameter))
        includePrimed(argument);
}

void Uses::forget(const semantics::Symbols& names) {
    for (const Symbol* name : names) {
        free.remove(name);
        freeInEnabled.remove(name);
        freeOutside.remove(name);
        freePrimed.remove(name);
        strict.remove(name);
    }
}

const Native* Analysis::nativeFor(const Symbol& symbol) {
    const bool ofModule = symbol.kind == semantics::NameKind::Definition && !symbol.hidden && !symbol.local;
    return ofModule ? findNative(symbol.module, symbol.name, symbol.arity) : nullptr;
}

const Uses& Analysis::uses(const Expr& expr) {
    static const Uses nothing;
    if (expr.op < Op::Reference)
        return nothing;
    if (const auto known = byExpr_.find(&expr); known != byExpr_.end())
        return *known->second;
    if (platform::stackIsLow())
        throw Failure(expr.span, Fault::Limit, phrase("definitions nest deeper than the limit of the stack"));
    Uses found = analyse(expr);
    finishedExprs_.push_back(&expr);
    return *(byExpr_[&expr] = &*distinct_.insert(std::move(found)).first);
}

const Uses& Analysis::uses(const Symbol& definition) {
    Summary& summary = byDefinition_[&definition];
    if (summary.done)
        return summary.uses;
    if (summary.open) {
        // The first guess: it depends on nothing and evaluates every argument. Each round can only correct that.
        if (!std::exchange(summary.recursive, true)) {
            summary.uses = {.costly = true};
            for (const Symbol* parameter : definition.parameters) {
                summary.uses.free.add(parameter);
                summary.uses.strict.add(parameter);
            }
        }
        return summary.uses;
    }
    summary.open = true;
    for (const std::size_t exprs = finishedExprs_.size(), definitions = finishedDefinitions_.size();;) {
        Uses found = uses(*definition.body);
        if (summary.recursive) {
            found.include(summary.uses);
            found.strict.keepOnly(summary.uses.strict);
            found.branches = found.branches || summary.uses.branches;
        }
        const bool settled = !summary.recursive || found == summary.uses;
        summary.uses = std::move(found);
        if (settled)
            break;
        for (; finishedExprs_.size() > exprs; finishedExprs_.pop_back())
            byExpr_.erase(finishedExprs_.back());
        for (; finishedDefinitions_.size() > definitions; finishedDefinitions_.pop_back())
            finishedDefinitions_.back()->done = false;
    }
    summary.open = false;
    summary.done = true;
    finishedDefinitions_.push_back(&summary);
    return summary.uses;
}

bool Analysis::isRecursive(const Symbol& definition) {
    uses(definition);
    return byDefinition_[&definition].recursive;
}

bool Analysis::listVariables(const Expr& expr, VariableSet& variables, std::size_t depth) const {
    constexpr std::size_t deepest = 100;
    if (expr.op == Op::Tuple)
        return std::ranges::all_of(expr.operands,
                                   [&](const Expr* part) { return listVariables(*part, variables, depth + 1); });
    if (expr.op != Op::Reference || !expr.operands.empty() || depth > deepest)
        return false;
    const Symbol& symbol = meaning(expr);
    if (symbol.kind == semantics::NameKind::Variable)
        variables.add(symbol.variableIndex);
    return symbol.kind == semantics::NameKind::Variable ||
           (symbol.body && !symbol.replacesVariable && listVariables(*symbol.body, variables, depth + 1));
}

bool Analysis::primesParameters(const Expr& argument, bool orEnables) {
    if (argument.op != Op::Operator)
        return false;
    const Symbol& symbol = meaning(argument);
    return symbol.body && std::ranges::any_of(symbol.parameters, [&](const Symbol* parameter) {
               return orEnables ? uses(symbol).shifts(parameter) : uses(symbol).freePrimed.contains(parameter);
           });
}

Uses Analysis::analyse(const Expr& expr) {
    if (expr.op == Op::Reference || expr.op == Op::Operator)
        return analyseReference(expr);
    if (expr.op >= Op::Prime && expr.op <= Op::Angle)
        return analyseStep(expr);
    if (expr.op == Op::If || expr.op == Op::Case)
        return analyseChoice(expr);

    const Op op = expr.op;
    const bool stopsEarly = op == Op::And || op == Op::Or || op == Op::Implies || op == Op::Except;
    const bool passesBranches = op == Op::And || op == Op::Forall || op == Op::Let;
    Uses all{
        .temporal = op >= Op::Always, .costly = !expr.binders.empty(), .branches = op == Op::Or || op == Op::Exists};
    for (std::size_t index = 0; index < expr.operands.size(); ++index) {
        const Uses& part = uses(expr[index]);
        all.include(part);
        if (expr.binders.empty() && (index == 0 || !stopsEarly))
            all.strict.add(part.strict);
        all.branches = all.branches || (part.branches && (passesBranches || (op == Op::Implies && index == 1)));
    }
    for (const semantics::Binder& binder : expr.binders)
        all.forget(binder.names);
    for (const semantics::Binder& binder : expr.binders) {
        if (binder.domain) {
            all.include(uses(*binder.domain));
            all.strict.add(uses(*binder.domain).strict);
        }
    }
    all.forget(op == Op::Update ? semantics::Symbols{expr.symbol} : expr.definitions);
    return all;
}

Uses Analysis::analyseChoice(const Expr& expr) {
    Uses all;
    for (const Expr* operand : expr.operands) {
        all.include(uses(*operand));
        all.branches = all.branches || uses(*operand).branches;
    }
    if (expr.op == Op::If) {
        all.strict = uses(expr[1]).strict;
        all.strict.keepOnly(uses(expr[2]).strict);
    }
    all.strict.add(uses(expr[0]).strict);
    return all;
}

Uses Analysis::analyseStep(const Expr& expr) {
    Uses all{.branches = expr.op == Op::Square};
    const auto includeUnchanged = [&](const Expr& operand) {
        VariableSet variables;
        if (listVariables(operand, variables)) {
            all.copied.add(variables);
            all.free.add(uses(operand).free);
        } else {
            all.include(uses(operand));
            all.includePrimed(uses(operand));
        }
    };
    switch (expr.op) {
    case Op::Prime:
        all.includePrimed(uses(expr[0]));
        break;
    case Op::Unchanged:
        includeUnchanged(expr[0]);
        break;
    case Op::Square:
    case Op::Angle:
        all.include(uses(expr[0]));
        includeUnchanged(expr[1]);
        break;
    case Op::Enabled:
        all.includeEnabled(uses(expr[0]));
        break;
    default:
        all.include(uses(expr[0]));
        all.include(uses(expr[1]));
        all.freePrimed.add(all.free);
        all.reads.add(all.copied);
        all.primed.add(all.copied);
        all.costly = true;
    }
    return all;
}

Uses Analysis::analyseReference(const Expr& expr) {
    const Symbol& symbol = meaning(expr);
    Uses all;
    if (symbol.kind == semantics::NameKind::Variable) {
        all.reads = {symbol.variableIndex};
        return all;
    }
    const Native* native = nativeFor(symbol);
    const bool hasBody = symbol.body && !native;
    const Uses body = hasBody ? uses(symbol) : Uses();
    if (hasBody) {
        all = body;
        all.forget(symbol.parameters);
        // Only a call evaluates the body, and a function's only when it is applied.
        if (expr.op == Op::Operator || symbol.isFunction)
            all.strict = {};
        // Replaced by a constant, a variable is a variable still to ENABLED, so it must not be folded.
        if (symbol.replacesVariable && all.reads.empty())
            all.asksRun = true;
        // As in TLC, a constant definition has one value however random it is.
        if (symbol.arity == 0 && !symbol.local && !all.readsState())
            all.hasEffects = false;
    } else if (native) {
        all.hasEffects = native->purity == Purity::Effect;
        all.asksRun = native->purity == Purity::AsksRun && !asksFixedFact(*native, expr);
        all.costly = native->purity == Purity::Costly;
    }
    const bool isName = symbol.kind == semantics::NameKind::Parameter || symbol.kind == semantics::NameKind::Bound;
    if (isName || (symbol.local && expr.definitions.empty()))
        all.free.add(&symbol);
    if (isName)
        all.freeOutside.add(&symbol);
    if (isName && expr.op == Op::Reference) {
        all.strict.add(&symbol);
        all.branches = symbol.kind == semantics::NameKind::Parameter && symbol.arity > 0;
    }

    // An operator argument that primes its own parameters may be applied to any other argument, or to anything that
    // the body reads.
    const bool primesAnything =
        std::ranges::any_of(expr.operands, [this](const Expr* operand) { return primesParameters(*operand, false); });
    if (primesAnything)
        all.includePrimed(Uses(all));
    for (std::size_t index = 0; index < expr.operands.size(); ++index) {
        const Uses& argument = uses(expr[index]);
        const Symbol* parameter = hasBody ? symbol.parameters[index] : nullptr;
        all.includeArgument(argument, body, parameter);
        all.branches = all.branches || (argument.branches && !native);
        if (primesAnything)
            all.includePrimed(argument);
        if (parameter ? body.strict.contains(parameter) : native && !native->isLazy(index))
            all.strict.add(argument.strict);
    }
    return all;
}

} // namespace tlastep::eval
