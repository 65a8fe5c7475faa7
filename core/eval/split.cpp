#include "core/eval/split.h"

namespace tlastep::eval {

std::vector<const Expr*> armsOf(const Expr& choice) {
    std::vector<const Expr*> arms;
    for (std::size_t index = 1; index < choice.operands.size(); ++index) {
        if (index % 2 == 1 || index + 1 == choice.operands.size())
            arms.push_back(&choice[index]);
    }
    return arms;
}

std::vector<const Expr*> branchesOf(const Expr& fork) {
    return fork.op == Op::Or ? flatten(fork, Op::Or) : fork.operands;
}

std::string Site::name() const {
    return semantics::qualifiedName(*owner) + suffix();
}

std::string Site::suffix() const {
    return isWholeDefinition() ? "" : " line " + std::to_string(formula->span.literalPlace().line);
}

std::vector<const Expr*> flatten(const Expr& expr, Op op) {
    std::vector<const Expr*> parts;
    for (std::vector<const Expr*> waiting = {&expr}; !waiting.empty();) {
        const Expr* part = waiting.back();
        waiting.pop_back();
        if (part->op == op)
            waiting.insert(waiting.end(), part->operands.rbegin(), part->operands.rend());
        else
            parts.push_back(part);
    }
    return parts;
}

const Symbol* Splitter::calledDefinition(const Expr& expr) const {
    if (expr.op != Op::Reference)
        return nullptr;
    const Symbol& symbol = analysis_.meaning(expr);
    return symbol.body && !Analysis::nativeFor(symbol) ? &symbol : nullptr;
}

bool Splitter::splitsInside(const Symbol& definition) {
    return !analysis_.isRecursive(definition) && splits(*definition.body);
}

bool Splitter::splits(const Expr& expr) {
    switch (expr.op) {
    case Op::Or:
        return true;
    case Op::Let:
    case Op::Exists:
    case Op::Square:
        return splits(expr[0]);
    case Op::If:
    case Op::Case:
        return std::ranges::any_of(armsOf(expr),
                                   [this](const Expr* arm) { return analysis_.uses(*arm).isAction() && splits(*arm); });
    case Op::And:
        return choiceAmong(flatten(expr, Op::And)).has_value();
    default:
        const Symbol* definition = calledDefinition(expr);
        return definition && (!definition->hidden || splitsInside(*definition));
    }
}

void Splitter::tally(const Expr& expr, Tally& found) {
    const Symbol* definition = calledDefinition(expr);
    if (expr.op == Op::Or || expr.op == Op::Let || expr.op == Op::Exists) {
        for (const Expr* operand : expr.operands)
            tally(*operand, found);
    } else if (definition && analysis_.uses(expr).isAction()) {
        // A definition that is itself a choice among named actions counts as those.
        Tally inside;
        if (splitsInside(*definition))
            tally(*definition->body, inside);
        found.named += std::max<std::size_t>(inside.named, definition->hidden ? 0 : 1);
    } else if (expr.op == Op::And && splits(expr)) {
        found.named += 2;
    } else {
        ++found.unnamed;
    }
}

std::optional<std::size_t> Splitter::choiceAmong(const std::vector<const Expr*>& conjuncts) {
    const auto isAction = [this](const Expr* conjunct) { return analysis_.uses(*conjunct).isAction(); };
    const bool othersAreGuards = std::ranges::count_if(conjuncts, isAction) == 1;
    std::optional<std::size_t> choice;
    std::size_t branching = 0;
    for (std::size_t index = 0; index < conjuncts.size(); ++index) {
        const Expr& conjunct = *conjuncts[index];
        if (!isAction(&conjunct))
            continue;
        Tally found;
        tally(conjunct, found);
        const bool branches = conjunct.op == Op::Or || conjunct.op == Op::Exists;
        // `\E v \in S : Send(v)` beside other assignments is a helper's call, and behind guards alone it is a choice.
        const bool isChoice =
            found.named >= 2 || (branches && othersAreGuards && found.unnamed == 0 && found.named == 1);
        branching += isChoice || branches ? 1 : 0;
        if (isChoice)
            choice = index;
    }
    return branching == 1 ? choice : std::nullopt;
}

void Splitter::addSite(const Expr& formula, const Symbol& owner) {
    if (siteIndex_.emplace(&formula, sites_.size()).second)
        sites_.push_back({&owner, &formula});
}

void Splitter::addSites(const Expr& expr, const Symbol& owner) {
    if (!splits(expr))
        return addSite(expr, owner);
    if (const Symbol* definition = calledDefinition(expr)) {
        if (visited_.contains(definition))
            return;
        visited_.add(definition);
        if (splitsInside(*definition))
            return addSites(*definition->body, definition->hidden ? owner : *definition);
        return addSite(*definition->body, *definition);
    }
    if (expr.op == Op::And) {
        const std::vector<const Expr*> conjuncts = flatten(expr, Op::And);
        return addSites(*conjuncts[choiceAmong(conjuncts).value_or(0)], owner);
    }
    if (expr.op == Op::Square) {
        addSites(expr[0], owner);
        return addSite(expr[1], owner);
    }
    for (const Expr* part : expr.op == Op::If || expr.op == Op::Case ? armsOf(expr) : expr.operands)
        addSites(*part, owner);
}

std::optional<std::size_t> Splitter::siteOf(const Expr& formula) const {
    const auto found = siteIndex_.find(&formula);
    return found == siteIndex_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace tlastep::eval
