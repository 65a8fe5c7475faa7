// One worker's way through a StepPlan, from the row of a state to those of its successors. Where the guards
// and the memo have all the answers, nothing is evaluated and no value is looked at.
//
// It gives the relation's steps in the relation's order, or gives up: after an error, the caller runs the relation
// itself, which meets the error again and tells it in full.
#pragma once

#include "core/check/shortcuts/guard_table.h"
#include "core/check/shortcuts/step_memo.h"

namespace tlastep::check {

class StepGenerator {
public:
    struct Step {
        std::uint32_t instance;
        std::uint32_t site;
        /// How many times TLC would generate it.
        std::uint32_t multiplicity;
    };

    StepGenerator(const StepPlan& plan, eval::Context& context);

    /// Returns false if it gives up. Needs the Workspace to be in use, and may leave the context in this state.
    bool generate(const value::ValueId* state, std::size_t level);

    /// The same an instance at a time. After begin(), only an open instance may have steps, and each call of
    /// generateFrom() drops the steps of the last.
    void begin(const value::ValueId* state, std::size_t level);
    template <class Visit>
    bool forEachOpen(const Visit& visit) const {
        for (std::size_t word = 0; word < plan_.possible.size(); ++word) {
            std::uint64_t open = plan_.possible[word];
            for (const GuardTable::Row& row : rows_)
                open &= ~row.blocked(word);
            for (; open != 0; open &= open - 1) {
                if (!visit(64 * word + static_cast<std::size_t>(std::countr_zero(open))))
                    return false;
            }
        }
        return true;
    }
    bool generateFrom(std::size_t instance);

    const StepPlan& plan() const { return plan_; }
    std::span<const Step> steps() const { return {steps_.data(), count_}; }
    const value::ValueId* state() const { return state_; }
    const value::ValueId* successor(std::size_t step) const { return successors_.data() + step * width_; }

private:
    /// Whether a shortcut pays. One that mostly does not sleeps for a while.
    class Meter {
    public:
        bool isAsleep() { return sleep_ > 0 && sleep_-- > 0; }
        void earn(std::int32_t amount) { credit_ = std::min(credit_ + amount, fullCredit); }
        void pay() {
            if (--credit_ > 0)
                return;
            credit_ = fullCredit;
            sleep_ = 16 * fullCredit;
        }

    private:
        static constexpr std::int32_t fullCredit = 4096;

        std::int32_t credit_ = fullCredit;
        std::int32_t sleep_ = 0;
    };

    void enter();
    bool passesGuards(std::size_t number);
    bool meetsDemand(const StepPlan::Guard& demand, Meter& meter);
    /// Its fields are null if the memo is not to be asked.
    StepMemo::Key keyOf(std::size_t number);
    bool addSteps(const StepMemo::Key& key);
    void remember(const StepMemo::Key& key, std::size_t firstStep);
    bool evaluate(std::size_t number);
    value::ValueId* addStep(Step step);

    const StepPlan& plan_;
    eval::Context& context_;
    std::size_t width_;
    std::vector<GuardTable> tables_;
    std::vector<GuardTable::Row> rows_;
    StepMemo memo_;
    /// For each instance.
    std::vector<Meter> memoMeters_;
    std::vector<Meter> demandMeters_;
    const value::ValueId* state_ = nullptr;
    std::size_t level_ = 0;
    /// Stands for the value of a guard that reads several variables, so that its answer lasts for one state.
    std::uint64_t serial_ = 0;
    bool hasEntered_ = false;
    std::size_t count_ = 0;
    std::vector<Step> steps_;
    std::vector<value::ValueId> successors_;
    /// Of the instances whose guards hold.
    std::vector<StepMemo::Key> keys_;
};

} // namespace tlastep::check
