#include "core/check/examiner.h"

namespace tlastep::check {

void Examiner::follow(const RowLayout& layout, bool takesShortcuts) {
    layout_ = &layout;
    shortcuts_.reset();
    if (!takesShortcuts)
        return;
    shortcuts_.emplace(Shortcuts{{tests_.constraints, false, layout, context_},
                                 {tests_.actionConstraints, true, layout, context_},
                                 {tests_.ofStates, false, layout, context_},
                                 {tests_.ofSteps, true, layout, context_}});
    context_.workspace.rememberSets();
}

void Examiner::enter(Shortcut kind, const Step& step) {
    if (kind == &Shortcuts::constraints || kind == &Shortcuts::ofStates)
        return layout_->enter(context_, step.after, step.level + 1);
    TLASTEP_ASSERT(layout_->isWhole(), "a model that tests its steps has no slots");
    context_.enterStored(step.before, step.level);
    context_.setNextStored(step.after);
}

ChangedTests::Answer Examiner::quickly(Shortcut kind, const Step& step) {
    if (!shortcuts_ || !context_.workspace.inParallel)
        return ChangedTests::Answer::Unknown;
    return ((*shortcuts_).*kind).test(step.before, step.after, [&] { enter(kind, step); });
}

bool Examiner::passes(const std::vector<StateTest>& tests, Shortcut kind, const Step& step) {
    if (const ChangedTests::Answer answer = quickly(kind, step); answer != ChangedTests::Answer::Unknown)
        return answer == ChangedTests::Answer::Pass;
    enter(kind, step);
    return !firstFailing(tests, context_);
}

const StateTest* Examiner::failing(const std::vector<StateTest>& tests, Shortcut kind, const Step& step) {
    if (quickly(kind, step) == ChangedTests::Answer::Pass)
        return nullptr;
    enter(kind, step);
    return firstFailing(tests, context_);
}

const StateTest* Examiner::failingAtStart(const value::ValueId* state, std::size_t level, bool isInitial) {
    layout_->enter(context_, state, level);
    const StateTest* failed = firstFailing(tests_.ofStates, context_);
    return failed || !isInitial ? failed : firstFailing(tests_.ofInitialStates, context_);
}

} // namespace tlastep::check
