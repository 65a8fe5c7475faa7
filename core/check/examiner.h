// Applies a run's tests to the states and steps that one worker comes to, given as rows.
//
// Its shortcuts are taken only beside other workers. Whatever has an effect whose order shows is done again in turn,
// the plain way, and so is whatever fails.
#pragma once

#include "core/check/shortcuts/changed_tests.h"

namespace tlastep::check {

class Examiner {
public:
    /// From a state that has passed the tests, and whose level this is.
    struct Step {
        const value::ValueId* before;
        const value::ValueId* after;
        std::size_t level;
    };

    Examiner(const StateTests& tests, const RowLayout& layout, eval::Context& context)
        : tests_(tests), layout_(&layout), context_(context) {}

    /// The rows are in this layout from now on. Steps are tested only in a whole one.
    void follow(const RowLayout& layout, bool takesShortcuts);

    // These need the Workspace to be in use, and throw the tests' Failures.
    bool isWithinConstraints(const Step& step) {
        return (tests_.constraints.empty() || passes(tests_.constraints, &Shortcuts::constraints, step)) &&
               (tests_.actionConstraints.empty() ||
                passes(tests_.actionConstraints, &Shortcuts::actionConstraints, step));
    }
    const StateTest* failingAfter(const Step& step) {
        return tests_.ofStates.empty() ? nullptr : failing(tests_.ofStates, &Shortcuts::ofStates, step);
    }
    const StateTest* failingOn(const Step& step) {
        return tests_.ofSteps.empty() ? nullptr : failing(tests_.ofSteps, &Shortcuts::ofSteps, step);
    }
    /// For a state that no step has led to.
    const StateTest* failingAtStart(const value::ValueId* state, std::size_t level, bool isInitial);

private:
    struct Shortcuts {
        ChangedTests constraints;
        ChangedTests actionConstraints;
        ChangedTests ofStates;
        ChangedTests ofSteps;
    };
    using Shortcut = ChangedTests Shortcuts::*;

    void enter(Shortcut kind, const Step& step);
    ChangedTests::Answer quickly(Shortcut kind, const Step& step);
    bool passes(const std::vector<StateTest>& tests, Shortcut kind, const Step& step);
    const StateTest* failing(const std::vector<StateTest>& tests, Shortcut kind, const Step& step);

    const StateTests& tests_;
    const RowLayout* layout_;
    eval::Context& context_;
    std::optional<Shortcuts> shortcuts_;
};

} // namespace tlastep::check
