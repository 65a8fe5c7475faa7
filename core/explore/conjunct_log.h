// The conjuncts that one action, or one gate, tried, as a tree with one entry for each conjunct of the text. A conjunct
// under a quantifier is tried many times, and counts as holding if it ever did. What blocks the action is then the
// innermost conjuncts that never held: on each way through it, the guard that was furthest along.
#pragma once

#include "core/eval/context.h"
#include "core/explore/recorder.h"
#include "core/explore/stepper.h"

#include <deque>

namespace tlastep {

class ConjunctLog {
public:
    ConjunctLog(Context& context, Recorder& recorder) : context_(context), recorder_(recorder) {}

    bool conjunct(const Expr& expr, bool negated, Continuation run);
    bool held(Continuation rest);

    std::vector<Blocker> blockers() const;
    std::vector<Explanation> explain() const;

private:
    struct Entry {
        const Expr* expr = nullptr;
        Entry* parent = nullptr;
        bool negated = false;
        bool held = false;
        std::size_t attempts = 0;
        /// Of the first attempt, and dropped if a later one did better.
        Recorded values;
        std::vector<Entry*> children;

        std::string text() const;
    };

    static void addBlockers(const Entry& entry, std::vector<Blocker>& blockers);
    static Explanation explain(const Entry& entry);

    Context& context_;
    Recorder& recorder_;
    Entry root_;
    std::deque<Entry> entries_;
    Entry* current_ = &root_;
};

/// A Blocker with no values.
Blocker blockerAt(Span span);

} // namespace tlastep
