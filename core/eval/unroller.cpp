#include "core/eval/unroller.h"

#include "core/value/sets.h"

namespace tlastep::eval {

namespace {

/// Each part may be compiled, so there must not be many more of them than a long search can pay for.
constexpr std::size_t mostParts = 2048;
constexpr std::size_t mostBindings = 128;

bool knows(const Part& part, const Symbol* name) {
    return std::ranges::count(part.known, name, &KnownName::name) > 0;
}

} // namespace

Part Unroller::inner(const Part& outer, const Expr& expr, std::vector<KnownName> more) {
    more.insert(more.end(), outer.known.begin(), outer.known.end());
    Part part{&expr, {}, outer.site};
    for (const Symbol* name : program_.uses(expr).free) {
        if (const auto found = std::ranges::find(more, name, &KnownName::name); found != more.end())
            part.known.push_back(*found);
    }
    return part;
}

Value Unroller::constantValue(const Part& part, Mode mode) {
    const Uses uses = program_.uses(*part.expr);
    if (part.expr->op == Op::Operator || uses.readsState() || !uses.isPure() || uses.free.size() != part.known.size())
        return {};
    const value::Workspace::Use use(context_.workspace);
    const bool inParallel = std::exchange(context_.workspace.inParallel, true);
    Value found;
    try {
        context_.enterState({}, 0);
        found = context_.store.keep(context_.evaluate(program_.specialise(*part.expr, part.known, mode)));
    } catch (const Failure&) {
        found = {};
    } catch (const value::OutOfTurn&) {
        found = {};
    }
    context_.workspace.inParallel = inParallel;
    return found;
}

std::optional<Part> Unroller::entered(const Part& part) {
    const Expr& call = part.expr->op == Op::Let ? (*part.expr)[0] : *part.expr;
    const auto ifClosed = [this](Part body) {
        return program_.uses(*body.expr).free.size() == body.known.size() ? std::optional(std::move(body))
                                                                          : std::nullopt;
    };
    if (&call != part.expr) {
        if (std::optional<Part> body = ifClosed(inner(part, call)))
            return body;
    }
    if (call.op != Op::Reference || knows(part, call.symbol))
        return {};
    const Symbol& definition = program_.meaning(call);
    if (!definition.body || Analysis::nativeFor(definition) || definition.replacesVariable ||
        program_.isRecursive(definition) || !program_.uses(call).readsState())
        return {};
    std::vector<KnownName> arguments;
    for (std::size_t index = 0; index < call.operands.size(); ++index) {
        const Value argument = program_.uses(call[index]).branches ? Value() : constantValue(inner(part, call[index]));
        if (!argument)
            return {};
        arguments.push_back({definition.parameters[index], argument});
    }
    return ifClosed(inner(part, *definition.body, std::move(arguments)));
}

// As in Loop, the first name varies fastest.
std::vector<Part> Unroller::bindings(const Part& exists) {
    std::vector<std::vector<KnownName>> combinations(1);
    for (const semantics::Binder& binder : exists.expr->binders) {
        const Value set = binder.domain && !binder.isTuple ? constantValue(inner(exists, *binder.domain)) : Value();
        if (!set || set.kind() != ValueKind::Set || value::sizeBound(set) > mostBindings / combinations.size())
            return {};
        const value::Workspace::Use use(context_.workspace);
        Value elements;
        if (attempt(context_, [&] { elements = context_.store.keep(value::explicitSet(set)); }) || !elements ||
            elements.size() == 0)
            return {};
        const std::vector<std::vector<KnownName>> shorter = std::exchange(combinations, {});
        for (const Value element : elements.items()) {
            for (const std::vector<KnownName>& names : shorter)
                combinations.emplace_back(names).push_back({binder.names.front(), element});
        }
    }
    std::vector<Part> parts;
    for (std::vector<KnownName>& names : combinations)
        parts.push_back(inner(exists, (*exists.expr)[0], std::move(names)));
    return parts;
}

std::vector<Part> Unroller::distributed(const Part& conjunction) {
    const std::vector<const Expr*> all = flatten(*conjunction.expr, Op::And);
    const std::optional<std::size_t> at = program_.choiceAmong(all);
    if (!at)
        return {};
    Part choice = inner(conjunction, *all[*at]);
    for (const Expr* guard : std::span(all).first(*at)) {
        if (const Uses uses = program_.uses(*guard); uses.isAction() || !uses.isPure() || uses.branches)
            return {};
        choice.gates.push_back(inner({guard, conjunction.known}, *guard));
    }
    std::vector<Part> branches;
    addDisjuncts(std::move(choice), branches);
    std::vector<const Expr*> conjuncts(all.begin() + static_cast<std::ptrdiff_t>(*at), all.end());
    for (Part& branch : branches) {
        if (conjuncts.size() == 1)
            break;
        // The new conjunction might not divide as the old one does.
        if (!branch.site)
            return {};
        conjuncts.front() = branch.expr;
        branch.expr = &program_.conjunctionOf(conjuncts);
        branch.known = inner(conjunction, *branch.expr, std::move(branch.known)).known;
    }
    return branches;
}

void Unroller::addDisjuncts(Part part, std::vector<Part>& found) {
    context_.workspace.poll();
    context_.workspace.checkStack();
    const Expr& expr = *part.expr;
    if (!part.site && !program_.splits(expr))
        part.site = program_.siteOf(expr);
    std::vector<Part> branches;
    if (partCount_ < mostParts && program_.uses(expr).isAction()) {
        if (expr.op == Op::Exists) {
            branches = bindings(part);
        } else if (expr.op == Op::Or) {
            for (const Expr* branch : flatten(expr, Op::Or))
                branches.push_back(inner(part, *branch));
        } else if (expr.op == Op::And) {
            branches = distributed(part);
        } else if (std::optional<Part> body = entered(part)) {
            branches.push_back(std::move(*body));
        }
    }
    if (branches.empty()) {
        ++partCount_;
        found.push_back(part);
    }
    for (Part& branch : branches) {
        branch.gates.insert(branch.gates.begin(), part.gates.begin(), part.gates.end());
        if (expr.op == Op::And)
            found.push_back(std::move(branch));
        else
            addDisjuncts(std::move(branch), found);
    }
}

void Unroller::addConjuncts(const Part& part, const VariableSet& unrolled, std::vector<Part>& found) {
    context_.workspace.poll();
    context_.workspace.checkStack();
    if (part.expr->op == Op::And) {
        for (const Expr* conjunct : flatten(*part.expr, Op::And))
            addConjuncts(inner(part, *conjunct), unrolled, found);
        return;
    }
    if (part.expr->op == Op::Forall && found.size() < mostBindings) {
        VariableSet reads = program_.uses(*part.expr).reads;
        reads.keepOnly(unrolled);
        const std::vector<Part> turns = reads.empty() ? std::vector<Part>() : bindings(part);
        for (const Part& turn : turns)
            addConjuncts(turn, unrolled, found);
        if (!turns.empty())
            return;
    }
    const std::optional<Part> body = found.size() < mostParts ? entered(part) : std::nullopt;
    if (body)
        addConjuncts(*body, unrolled, found);
    else
        found.push_back(part);
}

std::vector<Part> Unroller::disjuncts(const Expr& action) {
    const value::Workspace::Use use(context_.workspace);
    std::vector<Part> found;
    addDisjuncts({&action}, found);
    return found;
}

std::vector<Part> Unroller::conjuncts(const Part& whole, const VariableSet& unrolled) {
    const value::Workspace::Use use(context_.workspace);
    std::vector<Part> found;
    addConjuncts({whole.expr, whole.known}, unrolled, found);
    return found;
}

std::optional<std::size_t> Unroller::firstVariable(const Expr& expr) {
    const VariableSet reads = program_.uses(expr).reads;
    if (reads.size() <= 1)
        return reads.empty() ? std::nullopt : std::optional(*reads.begin());
    std::vector<const Expr*> parts;
    for (const semantics::Binder& binder : expr.binders)
        parts.push_back(binder.domain);
    if (expr.op == Op::Reference && program_.meaning(expr).body && !program_.isRecursive(program_.meaning(expr)))
        parts.push_back(program_.meaning(expr).body);
    parts.insert(parts.end(), expr.operands.begin(), expr.operands.end());
    for (const Expr* part : parts) {
        if (const std::optional<std::size_t> variable = part ? firstVariable(*part) : std::nullopt)
            return variable;
    }
    return {};
}

} // namespace tlastep::eval
