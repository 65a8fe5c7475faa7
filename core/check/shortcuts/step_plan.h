// The next-state relation as a list of instances, such as `Send(p1)`, each compiled with its arguments as constants.
// An instance lists its leading guards that read one word of a row each, and the cells that the rest depends on.
//
// Running the instances in order is running the relation, and an instance whose guard is false has no step.
#pragma once

#include "core/check/shortcuts/row_layout.h"

namespace tlastep::check {

struct StepPlan {
    StepPlan(eval::Context& context, const Expr& next, const RowLayout& layout);

    static constexpr std::size_t longestKey = 64;

    struct Guard {
        const eval::Procedure* procedure = nullptr;
        /// Otherwise it counts the ways in which it holds.
        bool isDemand = false;
        /// Its field's place in `guarded`, and its own among the guards of that field.
        std::uint32_t group = 0;
        std::uint32_t number = 0;
    };
    struct Instance {
        const eval::Procedure* procedure = nullptr;
        std::uint32_t site = 0;
        /// The first instance of the same action.
        std::uint32_t action = 0;
        std::vector<Guard> guards;
        /// What decides its steps once the guards hold.
        Fields key;
        /// Anything else keeps its value.
        Fields written;
        std::vector<std::uint32_t> assignedVariables;
        bool mayBeRemembered = false;
    };
    struct GuardedField {
        /// None for the gates that read several.
        std::optional<Field> field;
        std::vector<const eval::Procedure*> guards;
    };

    /// An instance, behind gates that it does not have itself.
    struct Gated {
        std::size_t instance;
        std::vector<const eval::Procedure*> gates;
    };
    /// The instances that together are `action`. None if it has a part that is no instance.
    std::optional<std::vector<Gated>> instancesOf(eval::Context& context, const Expr& action) const;

    const RowLayout& layout;
    std::vector<Instance> instances;
    std::vector<GuardedField> guarded;
    /// A bit for each instance that no constant guard rules out.
    std::vector<std::uint64_t> possible;

private:
    /// Returns false if the instance can never be taken.
    bool addInstance(eval::Context& context, const eval::Part& part);
    /// None unless all that the part reads is in one word.
    std::optional<Field> onlyField(eval::Context& context, const eval::Part& part) const;
    Guard guardOn(std::optional<Field> field, const eval::Procedure& procedure, bool isDemand);

    std::vector<eval::Part> parts_;
};

} // namespace tlastep::check
