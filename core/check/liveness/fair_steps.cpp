#include "core/check/liveness/fair_steps.h"

#include "core/value/order.h"

namespace tlastep::check {

bool FairSteps::add(eval::Context& context, std::size_t condition, const Expr& action,
                    const eval::VariableSet& subscript) {
    const auto instances = context.program.uses(action).isPure() ? plan_.instancesOf(context, action) : std::nullopt;
    if (!instances)
        return false;
    for (const auto& [instance, guards] : *instances) {
        auto gates = std::ranges::find(gates_, guards, &Gates::guards);
        if (gates == gates_.end())
            gates = gates_.insert(gates, {guards});
        conditionsOf_[instance].push_back(
            {condition, {subscript.begin(), subscript.end()}, static_cast<std::size_t>(gates - gates_.begin())});
    }
    return true;
}

void FairSteps::mark(const Expansion& expansion, eval::Context& context, FunctionRef<void(std::size_t)> enabled,
                     FunctionRef<void(std::size_t, std::size_t)> taken) {
    context.enterState(expansion.state, expansion.level);
    for (Gates& gates : gates_)
        gates.areOpen =
            std::ranges::all_of(gates.guards, [&](const eval::Procedure* guard) { return context.holds(*guard); });
    const StepGenerator& generator = *expansion.generator;
    for (std::size_t step = 0; step < generator.steps().size(); ++step) {
        const value::ValueId* const next = generator.successor(step);
        for (const Condition& condition : conditionsOf_[generator.steps()[step].instance]) {
            const auto changed = std::ranges::find_if(condition.subscript, [&](std::size_t variable) {
                return next[variable] != generator.state()[variable];
            });
            if (changed == condition.subscript.end() || !gates_[condition.gates].areOpen ||
                value::equal(expansion.state[*changed], context.store.fromId(next[*changed])))
                continue;
            enabled(condition.number);
            for (std::size_t successor = 0; successor < expansion.size(); ++successor) {
                if (value::areSameIds(generator.successor(expansion.steps[successor]), next, expansion.state.size()))
                    taken(condition.number, successor);
            }
        }
    }
}

} // namespace tlastep::check
