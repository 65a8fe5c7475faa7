#include "core/check/tree_tests.h"

#include "core/base/function_ref.h"
#include "core/check/judge.h"
#include "core/eval/program.h"
#include "core/text/words.h"

#include <algorithm>

namespace tlastep::check {
namespace {

using Kind = TestVerdict::Kind;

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
        bindings += (bindings.empty() ? " for " : " and ") + part.text;
    else if (!goesOn && part.text != part.value)
        reasons.push_back(part.text + " is " + text::cutTo(part.value, longestValue) + bindings);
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
                verdicts.push_back({id, Kind::Lost, false, "cannot be taken: it " + *node.lost});
            if (node.tests.any() && !node.lost)
                moveTo(id);
            for (const std::string& predicate : node.tests.expect) {
                if (!node.lost)
                    verdicts.push_back(testExpectation(id, predicate));
                else if (isNeeded[id])
                    verdicts.push_back({id, Kind::Unreached, false, "expected " + predicate + ", but is not reached"});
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
            return TestVerdict{id, Kind::Expectation, false, "expected " + predicate + ", but " + why};
        };
        explore::Explanation why;
        try {
            why = stepper_.explain(predicate);
        } catch (const Failure& wrong) {
            why.error = wrong.diagnostic;
        }
        if (why.error)
            return failure("it cannot be evaluated: " + why.error->message);
        if (why.truth == true)
            return {id, Kind::Expectation, true, "expect " + predicate};
        std::vector<std::string> reasons;
        addReasons(why, {}, reasons);
        if (!why.truth || reasons.empty())
            return failure("it is " + why.value);
        std::string text;
        for (const std::string& reason : std::span(reasons).first(std::min(reasons.size(), mostReasons)))
            text += (text.empty() ? "" : ", ") + reason;
        return failure(text + (reasons.size() > mostReasons ? ", …" : ""));
    }

    TestVerdict testBan(NodeId id) {
        const explore::ExploredNode& node = tree_[id];
        const auto verdict = [id](bool passes, const std::string& text) {
            return TestVerdict{id, Kind::Forbidden, passes, "must not be possible, " + text};
        };
        if (node.lost)
            return verdict(true, "and is not");
        if (node.loop)
            return testBannedLoop(id, verdict);
        if (node.tests.deadlock)
            return node.marks.deadlock ? verdict(false, "but is, and is a deadlock")
                                       : verdict(true, "and is no deadlock now");
        const std::string& name = node.tests.violates;
        bool isChecked = false;
        for (const explore::Verdict& condition : name.empty() ? std::vector<explore::Verdict>() : stepper_.verdicts()) {
            if (condition.name == name && !condition.holds)
                return verdict(false, condition.error ? "but is, and " + name + " cannot be evaluated there"
                                                      : "but is, and violates " + name);
            isChecked = isChecked || condition.name == name;
        }
        if (isChecked)
            return verdict(true, "and no longer violates " + name);
        return hasItsFirstValues(node) ? verdict(false, "but is")
                                       : verdict(true, "and the steps lead to another state now");
    }

    TestVerdict testBannedLoop(NodeId id, FunctionRef<TestVerdict(bool, const std::string&)> verdict) {
        const explore::LoopBack& loop = tree_[id].loop.value();
        if (!loop.exists)
            return verdict(true, "and the loop no longer closes");
        Behaviour lasso{.loopTo = tree_[loop.to].level - 1};
        for (const NodeId earlier : tree_.pathTo(id))
            lasso.steps.push_back({.state = tree_[earlier].snapshot.state});
        const Judgement judgement = judge(model_, lasso, stop_);
        if (!judgement.brokenFairness.empty())
            return verdict(true, "and " + judgement.brokenFairness.front() + " rules the loop out");
        if (!judgement.violated.empty())
            return verdict(false, "but is, and violates " + judgement.violated);
        return judgement.fair && !model_->temporalProperties().empty()
                   ? verdict(true, "and the loop violates nothing now")
                   : verdict(false, "but is");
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
