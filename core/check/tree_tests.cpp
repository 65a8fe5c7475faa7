#include "core/check/tree_tests.h"

#include "core/check/judge.h"
#include "core/eval/program.h"
#include "core/explore/tree_replay.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

#include <fmt/format.h>

#include <algorithm>

namespace tlastep::check {
namespace {

using VerdictKind = TestVerdict::Kind;

/// For each node, whether the test fails if it is gone.
std::vector<bool> neededNodes(const ExploredTree& tree) {
    std::vector<bool> isBeyondBan(tree.size());
    for (NodeId id = 1; id < tree.size(); ++id)
        isBeyondBan[id] = tree[id].tests.isForbidden() || isBeyondBan[tree[id].parent];
    std::vector<bool> isNeeded(tree.size());
    std::vector<bool> hasChild(tree.size());
    for (auto id = static_cast<NodeId>(tree.size() - 1); id > 0; --id) {
        const explore::ExploredNode& node = tree[id];
        if (node.hidden)
            continue;
        isNeeded[id] = !isBeyondBan[id] && (isNeeded[id] || !hasChild[id] || !node.tests.expect.empty());
        isNeeded[node.parent] = isNeeded[node.parent] || isNeeded[id];
        hasChild[node.parent] = true;
    }
    return isNeeded;
}

/// `x[p] is 2 for p = 1`, for each innermost part that decides a formula and is no literal.
void addReasons(const explore::Explanation& part, std::string bindings, std::vector<std::string>& reasons) {
    constexpr std::size_t longestValue = 80;
    const auto isTurn = [](const explore::Explanation& child) { return !child.bindings.empty(); };
    // A quantifier that no one turn decides is decided by all.
    const bool takesAllTurns = std::ranges::any_of(part.children, isTurn) &&
                               std::ranges::none_of(part.children, [&](const explore::Explanation& child) {
                                   return isTurn(child) && child.decisive;
                               });
    const bool goesOn =
        part.truth && (takesAllTurns || std::ranges::any_of(part.children, &explore::Explanation::decisive));
    if (isTurn(part))
        bindings = bindings.empty() ? part.text : phrase("{} and {}", bindings, part.text);
    else if (!goesOn && part.text != part.value)
        reasons.push_back(bindings.empty()
                              ? phrase("{} is {}", part.text, text::cutTo(part.value, longestValue))
                              : phrase("{} is {} for {}", part.text, text::cutTo(part.value, longestValue), bindings));
    for (const explore::Explanation& child : part.children)
        if (goesOn && (takesAllTurns ? isTurn(child) : child.decisive))
            addReasons(child, bindings, reasons);
}

class TreeTester {
public:
    TreeTester(const ExploredTree& tree, const std::shared_ptr<const Model>& model, std::stop_token stop)
        : tree_(tree), model_(model), stop_(std::move(stop)), stepper_(model) {
        stepper_.setStopToken(stop_);
    }

    std::vector<TestVerdict> run() {
        const std::vector<bool> isNeeded = neededNodes(tree_);
        std::vector<TestVerdict> verdicts;
        for (NodeId id = 1; id < tree_.size(); ++id) {
            const explore::ExploredNode& node = tree_[id];
            if (node.hidden)
                continue;
            if (node.lost && isNeeded[id] && !tree_[node.parent].lost)
                verdicts.push_back({id, VerdictKind::Lost, false, phrase("cannot be taken: it {}", *node.lost)});
            if (node.tests.any() && !node.lost)
                moveTo(id);
            for (const std::string& predicate : node.tests.expect) {
                if (!node.lost)
                    verdicts.push_back(testExpectation(id, predicate));
                else if (isNeeded[id])
                    verdicts.push_back(
                        {id, VerdictKind::Unreached, false, phrase("expected {}, but is not reached", predicate)});
            }
            if (node.tests.isForbidden())
                verdicts.push_back(testBan(id));
        }
        return verdicts;
    }

private:
    void moveTo(NodeId id) {
        const State* previous = tree_.previousState(id);
        stepper_.goToState(tree_[id].snapshot.state, tree_[id].level,
                           previous ? std::optional(*previous) : std::nullopt);
    }

    TestVerdict testExpectation(NodeId id, const std::string& predicate) {
        constexpr std::size_t mostReasons = 4;
        const auto failure = [&](const std::string& why) {
            return TestVerdict{id, VerdictKind::Expectation, false, phrase("expected {}, but {}", predicate, why)};
        };
        explore::Explanation why;
        try {
            why = stepper_.explain(predicate);
        } catch (const Failure& wrong) {
            why.error = wrong.diagnostic;
        }
        if (why.error)
            return failure(phrase("it cannot be evaluated: {}", why.error->message));
        if (why.truth == true)
            return {id, VerdictKind::Expectation, true, phrase("expect {}", predicate)};
        std::vector<std::string> reasons;
        addReasons(why, {}, reasons);
        if (!why.truth || reasons.empty())
            return failure(phrase("it is {}", why.value));
        if (reasons.size() > mostReasons) {
            reasons.resize(mostReasons);
            reasons.emplace_back("…");
        }
        return failure(fmt::to_string(fmt::join(reasons, ", ")));
    }

    static TestVerdict ban(NodeId id, bool passes, const std::string& text) {
        return {id, VerdictKind::Forbidden, passes, phrase("must not be possible, {}", text)};
    }

    TestVerdict testBan(NodeId id) {
        const explore::ExploredNode& node = tree_[id];
        if (node.lost)
            return testLostBan(id);
        if (!node.loop)
            return testBannedState(id, hasItsFirstValues(node));
        if (!node.loop->exists)
            return node.marks.error ? ban(id, false, phrase("but the spec fails in this state"))
                                    : ban(id, true, phrase("and the loop no longer closes"));
        std::vector<State> states;
        for (const NodeId earlier : tree_.pathTo(id))
            states.push_back(tree_[earlier].snapshot.state);
        return testBannedLoop(id, states);
    }

    TestVerdict testLostBan(NodeId id) {
        const std::vector<NodeId> path = tree_.pathTo(id);
        const explore::ExploredNode& cut =
            tree_[*std::ranges::find_if(path, [&](NodeId each) { return tree_[each].lost.has_value(); })];
        const std::string why = phrase("state {} {}", cut.level, cut.lost.value());
        const explore::Loss loss = explore::lossOf(*cut.lost);
        if (loss == explore::Loss::Blocked)
            return ban(id, true, phrase("and is not"));
        if (loss == explore::Loss::Error)
            return ban(id, false, phrase("but cannot be tested: the step to {}", why));
        // An action with a new name and a new text may still do the same.
        std::vector<State> states;
        try {
            states = followValues(path);
            if (const auto& loop = tree_[id].loop;
                !states.empty() && loop && loop->to != id && !stepper_.stepTo(states[tree_[loop->to].level - 1]))
                states.clear();
        } catch (const Failure& failure) {
            return ban(id, false, phrase("but cannot be tested: {}", failure.diagnostic.message));
        }
        if (!states.empty())
            return tree_[id].loop ? testBannedLoop(id, states) : testBannedState(id, true);
        TestVerdict verdict = ban(id, true, phrase("and is not, but only because the step to {}", why));
        verdict.isDoubtful = true;
        return verdict;
    }

    /// The nodes' states, if any actions lead through them. The Stepper ends in the last.
    std::vector<State> followValues(const std::vector<NodeId>& path) {
        std::vector<State> states;
        stepper_.restart();
        for (const NodeId id : path) {
            const State state = translate(tree_[id].snapshot, *model_);
            if (tree_[id].lost && (!explore::isComplete(state) || !stepper_.stepTo(state)))
                return {};
            stepper_.goToState(state, states.size() + 1, states.empty() ? std::nullopt : std::optional(states.back()));
            states.push_back(state);
        }
        return states;
    }

    /// Of the Stepper's state.
    TestVerdict testBannedState(NodeId id, bool isSameState) {
        const explore::StepTests& tests = tree_[id].tests;
        if (tests.deadlock) {
            const explore::Marks marks = explore::markState(stepper_);
            return marks.deadlock ? ban(id, false, phrase("but is, and is a deadlock"))
                   : marks.error  ? ban(id, false, phrase("but is, and the spec fails there"))
                                  : ban(id, true, phrase("and is no deadlock now"));
        }
        const std::string& name = tests.violates;
        bool isChecked = false;
        for (const explore::Verdict& condition : name.empty() ? std::vector<explore::Verdict>() : stepper_.verdicts()) {
            if (condition.name == name && !condition.holds)
                return ban(id, false,
                           condition.error ? phrase("but is, and {} cannot be evaluated there", name)
                                           : phrase("but is, and violates {}", name));
            isChecked = isChecked || condition.name == name;
        }
        if (isChecked)
            return ban(id, true, phrase("and no longer violates {}", name));
        if (isSameState)
            return ban(id, false, phrase("but is"));
        TestVerdict verdict = ban(id, true, phrase("and is not, but its steps now lead to other values"));
        verdict.isDoubtful = true;
        return verdict;
    }

    TestVerdict testBannedLoop(NodeId id, const std::vector<State>& states) {
        Behaviour lasso{.loopTo = tree_[tree_[id].loop.value().to].level - 1};
        for (const State& state : states)
            lasso.steps.push_back({.state = state});
        const Judgement judgement = judge(model_, lasso, stop_);
        if (!judgement.brokenFairness.empty())
            return ban(id, true, phrase("and {} rules the loop out", judgement.brokenFairness.front()));
        if (!judgement.violated.empty())
            return ban(id, false, phrase("but is, and violates {}", judgement.violated));
        if (!judgement.warnings.empty())
            return ban(id, false, phrase("but is. {}", judgement.warnings.front()));
        return model_->temporalProperties().empty() ? ban(id, false, phrase("but is"))
                                                    : ban(id, true, phrase("and the loop violates nothing now"));
    }

    /// In the variables that it had then.
    bool hasItsFirstValues(const explore::ExploredNode& node) const {
        return !node.original || std::ranges::equal(translate(node.original, *model_), node.snapshot.state,
                                                    [](Value first, Value now) { return !first || first == now; });
    }

    const ExploredTree& tree_;
    std::shared_ptr<const Model> model_;
    std::stop_token stop_;
    explore::Stepper stepper_;
};

} // namespace

std::vector<TestVerdict> testTree(const ExploredTree& tree, const std::shared_ptr<const Model>& model,
                                  const std::stop_token& stop) {
    const eval::Program::Quiet quiet;
    return TreeTester(tree, model, stop).run();
}

explore::StepTests forbidding(const explore::ExploredNode& node, const Model& model) {
    return {.expect = node.tests.expect,
            .forbidden = true,
            .violates = node.marks.violated,
            .deadlock = node.marks.violated.empty() && node.marks.deadlock && model.checksDeadlock()};
}

std::vector<NodeId> undecidedCounterexamples(const ExploredTree& tree, const Model& model) {
    std::vector<NodeId> found;
    std::vector<bool> isSettled(tree.size());
    for (NodeId id = 1; id < tree.size(); ++id) {
        const explore::ExploredNode& node = tree[id];
        const bool isWrong = !node.marks.violated.empty() || (node.marks.deadlock && model.checksDeadlock()) ||
                             (node.loop && node.loop->exists && node.loop->brokenFairness.empty());
        // A step from the console is no step of the spec, so what follows it says nothing about the spec.
        const bool counts = !isSettled[node.parent] && !node.improvised && !node.hidden && !node.lost;
        if (counts && isWrong && !node.tests.forbidden)
            found.push_back(id);
        isSettled[id] = !counts || isWrong || node.tests.isForbidden();
    }
    return found;
}

} // namespace tlastep::check
