// Tests a successor only by the conjuncts that read a cell which the step has changed. The state before the step has
// passed them all, and a conjunct that reads nothing new says what it said there. A value that has passed all the
// conjuncts on its cell alone is not tested again either.
#pragma once

#include "core/check/shortcuts/step_memo.h"
#include "core/check/state_tests.h"

namespace tlastep::check {

class ChangedTests {
public:
    /// Unknown follows an error, which the tests themselves will tell in full.
    enum class Answer : std::uint8_t { Pass, Fail, Unknown };

    /// For one worker. Tests of steps are all evaluated each time.
    ChangedTests(const std::vector<StateTest>& tests, bool areOfSteps, const RowLayout& layout, eval::Context& context);

    /// `enter` readies the context, if anything has to be evaluated.
    Answer test(const value::ValueId* before, const value::ValueId* after, FunctionRef<void()> enter);

private:
    struct Conjunct {
        /// With neither a procedure nor a range, it is the whole test.
        const eval::Procedure* procedure = nullptr;
        const StateTest* test = nullptr;
        /// Cells share the 64 bits.
        std::uint64_t reads = 0;
        bool isAlwaysDue = false;
        bool readsOne = false;
        /// For a slot's share of `f \in [S -> T]`: T.
        Value range;
        std::size_t cell = 0;
        /// If it has any, the answer is remembered by them, which spares putting a split state together.
        Fields key;
    };
    static constexpr unsigned passedBits = 13;

    void add(const eval::Part& part, bool isAlwaysDue);
    bool addRanges(const eval::Part& part);
    bool holds(const Conjunct& conjunct, const value::ValueId* after, FunctionRef<void()> enter);
    std::uint32_t& passedEntry(std::size_t cell, std::uint32_t held) {
        return passed_[cell << passedBits | held * 0x9E3779B1U >> (32 - passedBits)];
    }

    eval::Context& context_;
    const RowLayout& layout_;
    std::vector<Conjunct> conjuncts_;
    /// The cells that some conjunct reads alone, and that some reads with others.
    std::uint64_t readAlone_ = 0;
    std::uint64_t readTogether_ = 0;
    /// Those cells, each with its bit.
    std::vector<std::pair<Field, std::uint64_t>> watched_;
    bool someAreAlwaysDue_ = false;
    bool hasEntered_ = false;
    std::vector<std::uint32_t> passed_;
    StepMemo memo_;
};

} // namespace tlastep::check
