// Tests a successor only by the conjuncts that read a variable which the step has changed. The state before the step
// has passed them all, and a conjunct that reads nothing new says what it said there. A value that has passed all the
// conjuncts on its variable alone is not tested again either.
#pragma once

#include "core/check/state_tests.h"

namespace tlastep::check {

class ChangedTests {
public:
    /// Unknown follows an error, which the tests themselves will tell in full.
    enum class Answer : std::uint8_t { Pass, Fail, Unknown };

    /// For one worker. Tests of steps are all evaluated each time.
    ChangedTests(const std::vector<StateTest>& tests, bool areOfSteps, eval::Context& context);

    /// `enter` readies the context, if anything has to be evaluated.
    Answer test(const value::ValueId* before, const value::ValueId* after, FunctionRef<void()> enter);

private:
    struct Conjunct {
        /// With no procedure, it is the whole test.
        const eval::Procedure* procedure;
        const StateTest* test;
        /// Variables share the 64 bits.
        std::uint64_t reads = 0;
        bool isAlwaysDue = false;
        bool readsOne = false;
    };
    static constexpr unsigned passedBits = 13;

    value::ValueId& passedEntry(std::size_t variable, value::ValueId id) {
        return passed_[variable << passedBits | id * 0x9E3779B1U >> (32 - passedBits)];
    }

    eval::Context& context_;
    std::size_t width_;
    std::vector<Conjunct> conjuncts_;
    /// The variables that some conjunct reads alone, and that some reads with others.
    std::uint64_t readAlone_ = 0;
    std::uint64_t readTogether_ = 0;
    bool someAreAlwaysDue_ = false;
    std::vector<value::ValueId> passed_;
};

} // namespace tlastep::check
