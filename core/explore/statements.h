// Explanations and captions in the words of a PlusCal algorithm: its statements, and none of what its translation adds.
#pragma once

#include "core/explore/processes.h"
#include "core/explore/stepper.h"
#include "core/semantics/expr.h"

namespace tlastep::explore {

/// ` › Send`, for a branch of an `either`. Empty for any other disjunct.
std::string branchCaption(const Expr& fork, const Expr& branch);
/// What tells a disjunct or a body from others after an edit.
std::string identifyingText(const Expr& expr);

/// A conjunct of an action as it was tried, and explained for TLA+.
struct TriedConjunct {
    const Expr& expr;
    std::size_t attempts = 0;
    Explanation shown;
};

/// Adds it to its siblings: as it is, as its statement, or as the statements inside it.
void addConjunct(std::vector<Explanation>& siblings, TriedConjunct conjunct);

/// Rewords what stops a conjunct at `span` of a translation. Its values are still to be added.
void rewordBlocker(Blocker& blocker, const Expr& conjunct, Span span);

/// Of a process that cannot move: `is done`, or `waits at Lock for ~busy`. `action` is that of its label, or null.
std::string describeRest(const Standing& standing, const Action* action);

} // namespace tlastep::explore
