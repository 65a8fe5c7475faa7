#include "core/check/shortcuts/changed_tests.h"

#include "core/eval/unroller.h"

#include <bit>

namespace tlastep::check {

namespace {

std::uint64_t bitOf(std::size_t variable) {
    return std::uint64_t{1} << (variable % 64);
}

} // namespace

ChangedTests::ChangedTests(const std::vector<StateTest>& tests, bool areOfSteps, eval::Context& context)
    : context_(context), width_(context.variableCount()) {
    for (const StateTest& test : tests) {
        if (!test.condition) {
            conjuncts_.push_back({nullptr, &test, 0, true});
            continue;
        }
        for (const eval::Part& part : eval::Unroller(context).conjuncts({test.condition->expr})) {
            const eval::Uses uses = context.program.uses(*part.expr);
            Conjunct& conjunct = conjuncts_.emplace_back(
                Conjunct{&context.program.specialise(*part.expr, part.known, eval::Mode::Value), &test, 0,
                         areOfSteps || !uses.isPure() || uses.isAction(), uses.reads.size() == 1 && width_ <= 64});
            for (const std::size_t variable : uses.reads)
                conjunct.reads |= bitOf(variable);
        }
    }
    for (const Conjunct& conjunct : conjuncts_) {
        someAreAlwaysDue_ = someAreAlwaysDue_ || conjunct.isAlwaysDue;
        (conjunct.readsOne && !conjunct.isAlwaysDue ? readAlone_ : readTogether_) |= conjunct.reads;
    }
    passed_.resize(static_cast<std::size_t>(std::bit_width(readAlone_)) << passedBits, value::noValueId);
}

ChangedTests::Answer ChangedTests::test(const value::ValueId* before, const value::ValueId* after,
                                        FunctionRef<void()> enter) {
    std::uint64_t changed = 0;
    for (std::size_t variable = 0; variable < width_; ++variable)
        changed |= before[variable] != after[variable] ? bitOf(variable) : 0;
    std::uint64_t untried = changed & readAlone_;
    for (std::uint64_t left = untried; left != 0; left &= left - 1) {
        const auto variable = static_cast<std::size_t>(std::countr_zero(left));
        untried &= passedEntry(variable, after[variable]) == after[variable] ? ~bitOf(variable) : ~std::uint64_t{0};
    }
    if (untried == 0 && (changed & readTogether_) == 0 && !someAreAlwaysDue_)
        return Answer::Pass;
    enter();
    try {
        for (const Conjunct& conjunct : conjuncts_) {
            const bool isDue = conjunct.isAlwaysDue || (conjunct.reads & (conjunct.readsOne ? untried : changed)) != 0;
            if (isDue && !(conjunct.procedure ? context_.holds(*conjunct.procedure) : conjunct.test->passes(context_)))
                return Answer::Fail;
        }
    } catch (const Failure&) {
        return Answer::Unknown;
    }
    for (; untried != 0; untried &= untried - 1) {
        const auto variable = static_cast<std::size_t>(std::countr_zero(untried));
        passedEntry(variable, after[variable]) = after[variable];
    }
    return Answer::Pass;
}

} // namespace tlastep::check
