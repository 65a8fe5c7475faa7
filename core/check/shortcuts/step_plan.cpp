#include "core/check/shortcuts/step_plan.h"

namespace tlastep::check {

StepPlan::StepPlan(eval::Context& context, const Expr& next, const RowLayout& layout)
    : layout(layout), parts_(eval::Unroller(context).disjuncts(next)) {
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

std::optional<Field> StepPlan::onlyField(eval::Context& context, const eval::Part& part) const {
    const Fields fields = layout.fieldsOf(layout.cellsReadBy(context, part));
    return fields.size() == 1 ? std::optional(fields.front()) : std::nullopt;
}

StepPlan::Guard StepPlan::guardOn(std::optional<Field> field, const eval::Procedure& procedure, bool isDemand) {
    auto group = std::ranges::find(guarded, field, &GuardedField::field);
    if (group == guarded.end())
        group = guarded.insert(group, {field});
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
    for (const eval::Part& gate : part.gates)
        instance.guards.push_back(guardOn(program.takesShortcuts() ? onlyField(context, gate) : std::nullopt,
                                          program.specialise(*gate.expr, gate.known, eval::Mode::Count), false));
    eval::Uses rest;
    eval::Footprint footprint;
    bool isLeading = program.takesShortcuts();
    for (const eval::Part& conjunct : unroller.conjuncts(part)) {
        const eval::Uses uses = program.uses(*conjunct.expr);
        if (isLeading && !uses.readsState()) {
            const Value ways = unroller.constantValue(conjunct, eval::Mode::Count);
            if (ways == Value::small(0) && instance.guards.empty())
                return false;
            isLeading = ways && ways != Value::small(0);
        } else if (const std::optional<Field> field =
                       isLeading && uses.isPure() && !uses.isAction() ? onlyField(context, conjunct) : std::nullopt) {
            instance.guards.push_back(
                guardOn(field, program.specialise(*conjunct.expr, conjunct.known, eval::Mode::Count), false));
            // A guard that can hold in several ways decides how often each step counts.
            if (!uses.branches)
                continue;
        } else if (std::exchange(isLeading, false) && uses.costly) {
            const std::optional<std::size_t> first = unroller.firstVariable(*conjunct.expr);
            if (first && !layout.split().contains(*first))
                instance.guards.push_back(
                    guardOn(layout.fieldsOf(layout.cellsOf({*first}, {})).front(),
                            program.specialise(*conjunct.expr, conjunct.known, eval::Mode::Demand, *first), true));
        }
        rest.include(uses);
        if (!layout.isWhole())
            eval::addFootprint(context, conjunct, footprint);
    }
    // What one branch may leave alone and another assign is stored with each step, and so is part of the key.
    rest.copied.add(layout.split());
    rest.copied.keepOnly(rest.primed);
    rest.reads.add(rest.copied);
    const Cells read = layout.cellsOf(rest.reads, footprint);
    instance.key = layout.fieldsOf(read);
    instance.written = layout.fieldsOf(layout.cellsOf(rest.primed, footprint));
    instance.assignedVariables = {rest.primed.begin(), rest.primed.end()};
    instance.mayBeRemembered = program.takesShortcuts() && rest.isPure() && read.size() < layout.cells().size() &&
                               instance.key.size() < longestKey;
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
