#include "core/check/shortcuts/step_plan.h"

namespace tlastep::check {

namespace {

std::vector<std::uint32_t> listed(const eval::VariableSet& variables) {
    return {variables.begin(), variables.end()};
}

} // namespace

StepPlan::StepPlan(eval::Context& context, const Expr& next) : parts_(eval::Unroller(context).disjuncts(next)) {
    possible.resize((parts_.size() + 63) / 64);
    std::map<std::pair<std::size_t, const Expr*>, std::uint32_t> actions;
    for (std::uint32_t index = 0; index < parts_.size(); ++index) {
        if (addInstance(context, parts_[index]))
            possible[index / 64] |= std::uint64_t{1} << (index % 64);
        const eval::Part& part = parts_[index];
        instances.back().action =
            actions.try_emplace({part.site.value_or(0), part.site ? nullptr : part.expr}, index).first->second;
    }
}

StepPlan::Guard StepPlan::guardOn(std::optional<std::size_t> variable, const eval::Procedure& procedure,
                                  bool isDemand) {
    auto group = std::ranges::find(guarded, variable, &GuardedVariable::variable);
    if (group == guarded.end())
        group = guarded.insert(group, {variable});
    auto guard = std::ranges::find(group->guards, &procedure);
    if (guard == group->guards.end())
        guard = group->guards.insert(guard, &procedure);
    return {&procedure, isDemand, static_cast<std::uint32_t>(group - guarded.begin()),
            static_cast<std::uint32_t>(guard - group->guards.begin())};
}

bool StepPlan::addInstance(eval::Context& context, const eval::Part& part) {
    eval::Program& program = context.program;
    eval::Unroller unroller(context);
    Instance& instance = instances.emplace_back(
        Instance{&program.specialise(*part.expr, part.known, part.site ? eval::Mode::Next : eval::Mode::Split),
                 static_cast<std::uint32_t>(part.site.value_or(0))});
    for (const eval::Part& gate : part.gates) {
        const eval::VariableSet reads = program.uses(*gate.expr).reads;
        const bool readsOne = reads.size() == 1 && program.takesShortcuts();
        instance.guards.push_back(guardOn(readsOne ? std::optional(*reads.begin()) : std::nullopt,
                                          program.specialise(*gate.expr, gate.known, eval::Mode::Count), false));
    }
    eval::Uses rest;
    bool isLeading = program.takesShortcuts();
    for (const eval::Part& conjunct : unroller.conjuncts(part)) {
        const eval::Uses uses = program.uses(*conjunct.expr);
        if (isLeading && !uses.readsState()) {
            const Value ways = unroller.constantValue(conjunct, eval::Mode::Count);
            if (ways == Value::small(0) && instance.guards.empty())
                return false;
            isLeading = ways && ways != Value::small(0);
        } else if (isLeading && uses.isPure() && !uses.isAction() && uses.reads.size() == 1) {
            instance.guards.push_back(guardOn(
                *uses.reads.begin(), program.specialise(*conjunct.expr, conjunct.known, eval::Mode::Count), false));
            // A guard that can hold in several ways decides how often each step counts.
            if (!uses.branches)
                continue;
        } else if (std::exchange(isLeading, false) && uses.costly) {
            if (const std::optional<std::size_t> first = unroller.firstVariable(*conjunct.expr))
                instance.guards.push_back(guardOn(
                    *first, program.specialise(*conjunct.expr, conjunct.known, eval::Mode::Demand, *first), true));
        }
        rest.include(uses);
    }
    // A variable that one branch copies and another assigns is stored with each step, and so is part of the key.
    rest.copied.keepOnly(rest.primed);
    rest.reads.add(rest.copied);
    instance.key = listed(rest.reads);
    instance.assigned = listed(rest.primed);
    instance.mayBeRemembered = program.takesShortcuts() && rest.isPure() &&
                               instance.key.size() < std::min(context.variableCount(), longestKey);
    return true;
}

std::optional<std::vector<StepPlan::Gated>> StepPlan::instancesOf(eval::Context& context, const Expr& action) const {
    std::vector<Gated> found;
    for (const eval::Part& part : eval::Unroller(context).disjuncts(action)) {
        const auto own = std::ranges::find_if(parts_, [&](const eval::Part& each) {
            return each.isSameAs(part) && (each.gates.empty() || each.gates == part.gates);
        });
        if (own == parts_.end())
            return {};
        Gated& gated = found.emplace_back(Gated{static_cast<std::size_t>(own - parts_.begin())});
        for (const eval::Part& gate : std::span(part.gates).subspan(own->gates.size()))
            gated.gates.push_back(&context.program.specialise(*gate.expr, gate.known, eval::Mode::Value));
    }
    return found;
}

} // namespace tlastep::check
