#include "core/check/search/symmetry_audit.h"

#include "core/model/distinctions.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"
#include "core/value/print.h"

namespace tlastep::check {

namespace {

class Auditor {
public:
    Auditor(Run& run, const Search& search, const StateTests& tests)
        : compiled_(run.compiled()), context_(run.context()), search_(search), identity_(search.identity()),
          next_(compiled_.program->compile(*compiled_.next.expr, eval::Mode::Split)), formulas_{compiled_.next.expr} {
        for (const auto* some : {&tests.constraints, &tests.ofStates})
            addTests(*some, ofStates_);
        for (const auto* some : {&tests.actionConstraints, &tests.ofSteps})
            addTests(*some, ofSteps_);
    }

    std::optional<std::string> audit() {
        const auto isPure = [this](const Expr* formula) { return compiled_.program->uses(*formula).isPure(); };
        if (identity_.permutationCount() == 0 || search_.size() == 0 || !std::ranges::all_of(formulas_, isPure))
            return {};
        const std::size_t states = search_.size();
        const std::size_t others = identity_.permutationCount() - 1;
        // Finding one identity takes time in proportion to the permutations, if they are listed.
        const std::size_t affordable = identity_.listsGroup() ? 200'000 / others + 1 : 40;
        const std::size_t usual = std::max(states / 200, std::min<std::size_t>(1000, affordable));
        const std::size_t trials = hasLopsidedConstant() ? 50 * usual + 2 * states : usual;
        const bool triesAll = states * others <= trials;
        for (std::size_t trial = 0; trial < std::min(trials, states * others); ++trial) {
            // Half go to the first states, where the values have seldom been mixed yet.
            const std::uint64_t draw = base::mixHash(base::mixHash(trial, 1), trial);
            const std::size_t among = trial % 2 == 0 ? std::min(states, trial / 4 + 1) : states;
            const std::size_t state = triesAll ? trial / others : (draw >> 24U) % among;
            if (std::optional<std::string> warning = compare(state, 1 + (triesAll ? trial : draw) % others))
                return warning;
        }
        return {};
    }

private:
    void addTests(const std::vector<StateTest>& tests, std::vector<const StateTest*>& into) {
        for (const StateTest& test : tests) {
            if (test.condition) {
                into.push_back(&test);
                formulas_.push_back(test.condition->expr);
            }
        }
    }

    bool hasLopsidedConstant() {
        const std::vector<Value> constants = model::constantsIn(compiled_, context_, formulas_);
        for (std::size_t permutation = 1; permutation < identity_.permutationCount(); ++permutation) {
            const value::Workspace::Use use(context_.workspace);
            const auto moves = [&](Value value) { return identity_.imageUnder(context_, permutation, value) != value; };
            if (std::ranges::any_of(constants, moves))
                return true;
        }
        return false;
    }

    /// The identity of each successor, with what the tests of steps say of the step to it.
    std::set<std::vector<std::uint64_t>> stepsFrom(const State& state, std::size_t level,
                                                   const std::vector<const StateTest*>& tests) {
        std::vector<State> successors;
        context_.enterState(state, level);
        context_.run(next_, [&] {
            const std::span<const Value> next = context_.completeStep();
            successors.emplace_back(next.begin(), next.end());
            return true;
        });
        std::set<std::vector<std::uint64_t>> steps;
        State identity(identity_.width());
        for (const State& successor : successors) {
            identity_.compute(context_, successor, level + 1, identity.data());
            std::vector<std::uint64_t> words(identity.size());
            std::ranges::transform(identity, words.begin(), &Value::word);
            for (const StateTest* test : tests) {
                context_.enterState(state, level);
                context_.setNext(successor);
                words.push_back(test->passes(context_) ? 1 : 0);
            }
            steps.insert(std::move(words));
        }
        return steps;
    }

    /// What becomes of the state once it is permuted, if that is anything.
    std::string differenceBetween(const State& state, const State& image, std::size_t level) {
        try {
            for (const StateTest* test : ofStates_) {
                context_.enterState(image, level);
                if (!test->passes(context_))
                    return phrase("{} no longer holds", test->condition->name);
            }
            if (stepsFrom(state, level, ofSteps_) == stepsFrom(image, level, ofSteps_))
                return "";
            for (const StateTest* test : ofSteps_) {
                if (stepsFrom(state, level, {}) == stepsFrom(image, level, {}) &&
                    stepsFrom(state, level, {test}) != stepsFrom(image, level, {test}))
                    return phrase("{} says otherwise of its steps", test->condition->name);
            }
            return phrase("it has other steps");
        } catch (const Failure& failure) {
            if (failure.diagnostic.fault == Fault::Limit)
                throw;
            return phrase("the spec cannot be evaluated there");
        }
    }

    std::optional<std::string> compare(std::size_t number, std::size_t permutation) {
        const value::Workspace::Use use(context_.workspace);
        context_.workspace.poll();
        const State state = search_.state(static_cast<StateNumber>(number));
        State image;
        for (const Value value : state)
            image.push_back(identity_.imageUnder(context_, permutation, value));
        const std::string difference = image == state ? "" : differenceBetween(state, image, search_.levelOf(number));
        if (difference.empty())
            return {};
        constexpr std::size_t longest = 60;
        std::vector<std::string> moved;
        for (std::size_t index = 0; index < state.size() && moved.size() < 2; ++index) {
            if (state[index] != image[index])
                moved.push_back(compiled_.variables[index] + " = " + value::toText(state[index], longest));
        }
        return phrase("The spec breaks the symmetry {}, so the search may have missed states and violations. In a "
                      "reachable state with {}, change {}, and {}. Take SYMMETRY out of the model, or take those "
                      "values out of its set.",
                      compiled_.symmetry.name, text::listed(moved), identity_.describePermutation(permutation),
                      difference);
    }

    const model::CompiledModel& compiled_;
    eval::Context& context_;
    const Search& search_;
    const model::Identity& identity_;
    const eval::Procedure& next_;
    std::vector<const Expr*> formulas_;
    std::vector<const StateTest*> ofStates_;
    std::vector<const StateTest*> ofSteps_;
};

} // namespace

std::optional<std::string> auditSymmetry(Run& run, const Search& search, const StateTests& tests) {
    return Auditor(run, search, tests).audit();
}

} // namespace tlastep::check
