#include "core/explore/case_names.h"

namespace tlastep::explore {

CaseNames::CaseNames(const model::CompiledModel& compiled) : compiled_(compiled) {
    if (!compiled.next.expr)
        return;
    compiled.forEachReachable({compiled.next.expr}, [&](const Expr& expr) {
        if (expr.op == Op::Reference)
            ++callCounts_[&compiled.program->meaning(expr)];
        return true;
    });
    for (const eval::Site& site : compiled.program->actions())
        addSoleCalls(*site.formula, soleCalls_.emplace_back());
}

bool CaseNames::isShared(const Symbol& definition) const {
    const auto found = callCounts_.find(&definition);
    return found != callCounts_.end() && found->second > 1;
}

std::string CaseNames::nameOf(std::size_t site) const {
    const eval::Site& found = compiled_.program->actions()[site];
    if (!found.isWholeDefinition() && soleCalls_[site].size() == 1) {
        if (const Symbol& called = compiled_.program->meaning(*soleCalls_[site].front()); !isShared(called))
            return semantics::qualifiedName(called);
    }
    return semantics::qualifiedName(*found.owner);
}

void CaseNames::addSoleCalls(const Expr& action, std::vector<const Expr*>& calls) const {
    const auto changesNothing = [this](const Expr* part) { return compiled_.program->uses(*part).primed.empty(); };
    std::vector<const Expr*> ways;
    if (action.op == Op::Reference) {
        // The resolver reaches into an instance with parameters through a definition of its own.
        if (const Symbol& called = compiled_.program->meaning(action); called.body && called.hidden)
            ways = {called.body};
        else if (called.body)
            calls.push_back(&action);
    } else if (action.op == Op::And) {
        ways = eval::flatten(action, Op::And);
        std::erase_if(ways, changesNothing);
        ways.resize(ways.size() == 1 ? 1 : 0);
    } else if (action.op == Op::If || action.op == Op::Case) {
        ways = eval::armsOf(action);
    } else if (action.op == Op::Or || action.op == Op::Let || action.op == Op::Exists) {
        ways = action.operands;
    }
    for (const Expr* way : ways)
        addSoleCalls(*way, calls);
}

} // namespace tlastep::explore
