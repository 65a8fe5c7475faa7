#include "core/check/shortcuts/changed_tests.h"

#include "core/value/sets.h"

#include <bit>

namespace tlastep::check {

namespace {

constexpr std::size_t maskBits = 64;

std::uint64_t bitOf(std::size_t cell) {
    return std::uint64_t{1} << (cell % maskBits);
}

} // namespace

ChangedTests::ChangedTests(const std::vector<StateTest>& tests, bool areOfSteps, const RowLayout& layout,
                           eval::Context& context)
    : context_(context), layout_(layout) {
    for (const StateTest& test : tests) {
        if (!test.condition) {
            conjuncts_.push_back({.test = &test, .isAlwaysDue = true});
            continue;
        }
        for (const eval::Part& part : eval::Unroller(context).conjuncts({test.condition->expr}, layout.split())) {
            const eval::Uses uses = context.program.uses(*part.expr);
            const bool isAlwaysDue = areOfSteps || !uses.isPure() || uses.isAction();
            if (isAlwaysDue || !addRanges(part))
                add(part, isAlwaysDue);
        }
    }
    for (Conjunct& conjunct : conjuncts_) {
        conjunct.readsOne = conjunct.readsOne && layout.cells().size() <= maskBits;
        someAreAlwaysDue_ = someAreAlwaysDue_ || conjunct.isAlwaysDue;
        (conjunct.readsOne && !conjunct.isAlwaysDue ? readAlone_ : readTogether_) |= conjunct.reads;
    }
    for (std::size_t cell = 0; cell < layout.cells().size(); ++cell) {
        if (((readAlone_ | readTogether_) & bitOf(cell)) != 0)
            watched_.emplace_back(layout.cells()[cell], bitOf(cell));
    }
    passed_.resize(static_cast<std::size_t>(std::bit_width(readAlone_)) << passedBits, value::noValueId);
}

void ChangedTests::add(const eval::Part& part, bool isAlwaysDue) {
    const Cells cells = layout_.cellsReadBy(context_, part);
    Conjunct conjunct{.procedure = &context_.program.specialise(*part.expr, part.known, eval::Mode::Value),
                      .isAlwaysDue = isAlwaysDue,
                      .readsOne = cells.size() == 1};
    for (const std::size_t cell : cells)
        conjunct.reads |= bitOf(cell);
    if (!layout_.isWhole() && !isAlwaysDue && cells.size() < std::min(layout_.cells().size(), StepPlan::longestKey))
        conjunct.key = layout_.fieldsOf(cells);
    conjuncts_.push_back(std::move(conjunct));
}

bool ChangedTests::addRanges(const eval::Part& part) {
    const Expr& expr = *part.expr;
    const auto variable = expr.op == Op::In ? eval::variableNamedBy(expr[0], context_.program) : std::nullopt;
    if (!variable || !layout_.split().contains(*variable))
        return false;
    eval::Unroller unroller(context_);
    const Value set = unroller.constantValue(unroller.inner(part, expr[1]));
    const auto ranges = set ? layout_.rangesIn(*variable, set) : std::nullopt;
    if (!ranges)
        return false;
    for (const auto& [cell, range] : *ranges)
        conjuncts_.push_back({.reads = bitOf(cell), .readsOne = true, .range = range, .cell = cell});
    return true;
}

bool ChangedTests::holds(const Conjunct& conjunct, const value::ValueId* after, FunctionRef<void()> enter) {
    if (conjunct.range)
        return value::contains(conjunct.range, layout_.valueAt(conjunct.cell, after));
    const auto evaluate = [&] {
        if (!std::exchange(hasEntered_, true))
            enter();
        return conjunct.procedure ? context_.holds(*conjunct.procedure) : conjunct.test->passes(context_);
    };
    if (conjunct.key.empty())
        return evaluate();
    const StepMemo::Key key = memo_.keyOf(conjunct.key, static_cast<std::size_t>(&conjunct - conjuncts_.data()), after);
    if (const std::uint32_t* const known = memo_.find(key, after))
        return known[1] != 0;
    const bool answer = evaluate();
    *memo_.add(key, after, 1) = answer ? 1 : 0;
    return answer;
}

ChangedTests::Answer ChangedTests::test(const value::ValueId* before, const value::ValueId* after,
                                        FunctionRef<void()> enter) {
    const Fields& cells = layout_.cells();
    std::uint64_t changed = 0;
    for (const auto& [field, bit] : watched_)
        changed |= field.in(before) != field.in(after) ? bit : 0;
    std::uint64_t untried = changed & readAlone_;
    for (std::uint64_t left = untried; left != 0; left &= left - 1) {
        const auto cell = static_cast<std::size_t>(std::countr_zero(left));
        const std::uint32_t held = cells[cell].in(after);
        untried &= passedEntry(cell, held) == held ? ~bitOf(cell) : ~std::uint64_t{0};
    }
    if (untried == 0 && (changed & readTogether_) == 0 && !someAreAlwaysDue_)
        return Answer::Pass;
    hasEntered_ = false;
    try {
        for (const Conjunct& conjunct : conjuncts_) {
            const bool isDue = conjunct.isAlwaysDue || (conjunct.reads & (conjunct.readsOne ? untried : changed)) != 0;
            if (isDue && !holds(conjunct, after, enter))
                return Answer::Fail;
        }
    } catch (const Failure&) {
        return Answer::Unknown;
    }
    for (; untried != 0; untried &= untried - 1) {
        const auto cell = static_cast<std::size_t>(std::countr_zero(untried));
        passedEntry(cell, cells[cell].in(after)) = cells[cell].in(after);
    }
    return Answer::Pass;
}

} // namespace tlastep::check
