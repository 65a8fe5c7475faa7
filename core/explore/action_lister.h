// One walk of the next-state relation that lists every action with its successors, its blockers or its error.
#pragma once

#include "core/explore/conjunct_log.h"
#include "core/explore/route_recorder.h"
#include "core/model/compiled_model.h"

#include <unordered_map>

namespace tlastep::explore {

class ActionLister final : public Trail {
public:
    /// The context must be in the state to list, or in none for the initial states. `accepts` says whether a successor
    /// passes the query's predicate.
    ActionLister(const model::CompiledModel& compiled, RouteRecorder& routes, eval::Context& context,
                 const ActionQuery& query, FunctionRef<bool(const State&)> accepts, Recorder::Bounds bounds);

    ActionList run();
    /// The conjuncts that were tried for the actions that were listed.
    std::vector<Explanation> takeConjuncts() { return std::move(conjuncts_); }
    bool explains = false;

    bool gate(eval::Continuation tryGuards, eval::Continuation skipGuards) override;
    bool quantifier(eval::Continuation tryValues, eval::Continuation skipValues) override;
    bool pass(eval::Continuation rest) override;
    bool action(std::size_t site, FunctionRef<eval::ActionLabel()> label, eval::Continuation run) override;
    bool conjunct(const Expr& expr, bool negated, eval::Continuation run) override;
    bool held(eval::Continuation rest) override;
    void laterGuard(const Expr& expr, FunctionRef<bool()> test) override;

private:
    struct Gate {
        ConjunctLog log;
        bool passed = false;
        std::optional<Diagnostic> error;
    };
    struct Listed {
        Action action;
        std::set<std::vector<std::uint64_t>> seen;
        bool labelMatches = true;
        CaptionDraft heading;
        /// One for each step.
        std::vector<CaptionDraft> drafts;
    };

    /// Runs `work` under a Gate of its own, which gets the error if there is one.
    bool within(Gate& gate, eval::Continuation work);
    bool tryAction(Action heading, Span formula, eval::Continuation run);
    bool reached();
    bool isLikeQuery(const eval::Waypoint& waypoint);
    void writeCaptions();
    ActionList finish();

    const model::CompiledModel& compiled_;
    RouteRecorder& routes_;
    eval::Context& context_;
    const ActionQuery& query_;
    FunctionRef<bool(const State&)> accepts_;
    Recorder recorder_;
    std::vector<Gate*> gates_;
    /// The gate that did not open, while the actions behind it are listed.
    const Gate* closed_ = nullptr;
    std::deque<Listed> listed_;
    std::unordered_map<std::string, Listed*> byLabel_;
    std::size_t shown_ = 0;
    Listed* running_ = nullptr;
    Span runningFormula_;
    bool hasMoreActions_ = false;
    std::vector<Explanation> conjuncts_;
};

} // namespace tlastep::explore
