// Why an expression has its value: the subexpressions that were evaluated, with their values, recorded from a run of
// the evaluator. It is all text, so it can be shown on any thread.
#pragma once

#include "core/text/diagnostic.h"

#include <optional>

namespace tlastep::explore {

struct Explanation {
    /// The subexpression on one line, or for one turn of a quantifier its bindings: `r = r2`.
    std::string text;
    /// In TLA+ notation, cut if long. Empty when evaluation failed inside.
    std::string value;
    /// Set when the value is a Boolean, or this is a conjunct of an action.
    std::optional<bool> truth;
    Place place;
    /// This child is why its parent has its value: a false conjunct, a witness, a side of a comparison.
    bool decisive = false;
    /// How many more turns of a quantifier were evaluated than `children` holds.
    std::size_t omitted = 0;
    std::vector<Explanation> children;
    /// For a turn of a quantifier, each name with its value.
    std::vector<std::pair<std::string, std::string>> bindings;
    /// A conjunct of an action, and not a part of an expression.
    bool isConjunct = false;
    /// A statement of an algorithm. For an `if` or a `while` there is no `truth`, and `value` is that of its test.
    bool isStatement = false;
    /// On the root only.
    std::optional<Diagnostic> error;
    /// On the root of a step, whose `bindings` are its choices.
    std::vector<std::string> reads;
    std::vector<std::string> writes;
};

} // namespace tlastep::explore
