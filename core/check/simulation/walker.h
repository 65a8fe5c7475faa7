// One worker's random behaviours. Each has random numbers of its own, from the seed and its number, so it is the same
// whoever walks it.
//
// A step is of a random action, so that one with many successors does not crowd out the others. As in TLC, only the
// actions that are tried are evaluated. A relation with effects is evaluated whole.
#pragma once

#include "core/check/examiner.h"
#include "core/check/liveness/liveness.h"
#include "core/check/run.h"
#include "core/check/shortcuts/step_generator.h"

namespace tlastep::check {

/// Adds the last of `count` items so far to a sample in which each has the same chance to be. Returns its place there.
std::optional<std::size_t> placeInSample(eval::Context& context, std::uint64_t count);

class alignas(64) Walker {
public:
    /// `plan` is null for a relation with effects.
    Walker(Run& run, const StateTests& tests, const SimulateOptions& options, const RowLayout& layout,
           const StepPlan* plan, bool checksLiveness);

    eval::Context& context() { return *context_; }
    Examiner& examiner() { return examiner_; }

    /// Tells `arrived` of each state, before it is tested.
    std::optional<Finding> walk(std::uint64_t number, const std::vector<State>& initial, FunctionRef<void()> arrived);
    /// Of the behaviour so far.
    std::size_t length() const { return length_; }
    const value::ValueId* state(std::size_t index) const { return states_.data() + index * width_; }
    std::span<const std::uint32_t> sites() const { return sites_; }

private:
    enum class Choice : std::uint8_t { Taken, NoneWithinConstraints, NoneEnabled };
    struct Offer {
        std::uint32_t site;
        const value::ValueId* next;
    };

    std::optional<Finding> walkOn(FunctionRef<void()> arrived);
    /// None if the plan gives up.
    std::optional<Choice> stepByPlan();
    Choice stepPlainly();
    bool takeAnOffer();
    const value::ValueId* last() const { return state(length_ - 1); }
    std::size_t level() const { return options_.startLevel + length_ - 1; }
    std::vector<State> path() const;

    const StateTests& tests_;
    const SimulateOptions& options_;
    const eval::Procedure& next_;
    std::size_t width_;
    std::unique_ptr<eval::Context> context_;
    Examiner examiner_;
    std::optional<StepGenerator> generator_;
    std::optional<Liveness> liveness_;
    std::size_t length_ = 0;
    std::vector<value::ValueId> states_;
    std::vector<std::uint32_t> sites_;
    std::vector<std::uint64_t> turns_;
    std::vector<Offer> offers_;
    std::vector<value::ValueId> successors_;
    std::vector<std::size_t> starts_;
};

} // namespace tlastep::check
