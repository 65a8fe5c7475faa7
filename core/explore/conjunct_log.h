// The conjuncts that one action, or one gate, tried, as a tree with one entry for each conjunct of the text. A conjunct
// under a quantifier is tried many times, and counts as holding if it ever did. What blocks the action is then the
// innermost conjuncts that never held: on each way through it, the guard that was furthest along.
#pragma once

#include "core/eval/context.h"
#include "core/explore/recorder.h"
#include "core/explore/stepper.h"

#include <deque>

namespace tlastep::explore {

class ConjunctLog {
public:
    ConjunctLog(eval::Context& context, Recorder& recorder) : context_(context), recorder_(recorder) {}

    /// `binding` is that of the innermost `\E` inside the action, or null.
    bool conjunct(const Expr& expr, bool negated, const eval::Waypoint* binding, eval::Continuation run);
    bool held(eval::Continuation rest);
    /// Evaluates a guard that was not reached, so that it can be shown as true or false all the same.
    void laterGuard(const Expr& expr, FunctionRef<bool()> test);

    std::vector<Blocker> blockers() const;
    std::vector<Explanation> explain() const;

private:
    using Bindings = std::vector<std::pair<const Symbol*, Value>>;

    struct Entry {
        const Expr* expr = nullptr;
        Entry* parent = nullptr;
        bool negated = false;
        bool held = false;
        /// None for a guard that was only evaluated to be shown.
        std::size_t attempts = 0;
        /// Of the first attempt, and dropped if a later one did better.
        Recorded values;
        Bindings bindings;
        std::vector<Entry*> children;

        std::string text(bool literal = false) const;
    };

    static Blocker blockerOf(const Entry& entry);
    static void addReasons(const Entry& entry, bool literal, Blocker& blocker);
    static void addBlockers(const Entry& entry, std::vector<Blocker>& blockers);
    static Explanation explain(const Entry& entry);
    static std::vector<Explanation> explainChildren(const Entry& entry);

    eval::Context& context_;
    Recorder& recorder_;
    Entry root_;
    std::deque<Entry> entries_;
    Entry* current_ = &root_;
};

/// A Blocker with no values.
Blocker blockerAt(Span span);

} // namespace tlastep::explore
