// What is wrong in one state of a path, in a form that can be tested in another.
#pragma once

#include "core/story/path.h"

namespace tlastep::story {

struct Violation {
    /// A Goal is nothing wrong: it is a predicate that somebody looked for.
    enum class Kind { Condition, Deadlock, Error, Goal };

    Kind kind = Kind::Condition;
    /// The index of the state.
    std::size_t step = 0;
    /// The condition's name, the error's message, or the goal.
    std::string name;
    /// Among the model's conditions.
    std::size_t condition = 0;
    bool isAboutStep = false;
    /// Of the error.
    Place place;
    /// The values of the quantified names for which the condition fails.
    std::vector<explore::Choice> instance;

    /// `Safe is violated in state 4, for p = p1`.
    std::string text() const;
};

/// In this state of the path, which is where the Stepper ends up. Only the last state is asked for its successors.
std::optional<Violation> violationAt(explore::Stepper& stepper, const Path& path, std::size_t step);

/// Whether the Stepper's state, or the step to it, has the same fault.
bool recurs(const Violation& violation, explore::Stepper& stepper);

/// `p = p1 and q = p2`
std::string instanceText(const std::vector<explore::Choice>& instance);

} // namespace tlastep::story
