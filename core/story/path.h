// A behaviour with the facts about each step that a story is worked out from. Without a model, what a step reads is
// unknown, and it has only the arguments in its label.
#pragma once

#include "core/base/function_ref.h"
#include "core/check/result.h"
#include "core/explore/snapshot.h"

#include <algorithm>
#include <unordered_map>

namespace tlastep::story {

struct Deed {
    /// It always has a footprint.
    explore::Step step;
    /// Steps with the same are steps of one action, whatever their arguments.
    std::string action;
    /// Its arguments and its choices, and after them the simple fields of each, as `m.dest`.
    std::shared_ptr<const std::vector<explore::Choice>> givens;
    /// `self`, for a step of an algorithm's process.
    std::string declaredActor;
    /// The evaluator has recorded what it reads.
    bool isObserved = false;

    const std::string* given(std::string_view name) const;
};

struct Path {
    std::shared_ptr<const explore::Vocabulary> vocabulary;
    /// One for each state, and one more for a step that closes a loop.
    std::vector<Deed> deeds;
    std::size_t stateCount = 0;
    /// As in a Behaviour.
    std::optional<std::size_t> loopTo;

    const State& stateAt(std::size_t index) const { return deeds[index].step.state; }
};

class DeedReader {
public:
    /// `stepper` is null where there is no model.
    explicit DeedReader(explore::Stepper* stepper) : stepper_(stepper) {}

    /// For a step from `before`, which is at this level. With `observes` the Stepper is moved there, unless the step
    /// has its footprint already.
    Deed deedOf(explore::Step step, const State& before, std::size_t level, bool observes = true);
    /// Throws only Stopped. Needs a DeepThread.
    Path pathOf(std::shared_ptr<const explore::Vocabulary> vocabulary, check::Behaviour behaviour,
                const std::stop_token& stop);

private:
    std::string actionOf(const explore::Step& step) const;
    std::shared_ptr<const std::vector<explore::Choice>> givensOf(const explore::Step& step);
    void addFields(const explore::Choice& given, std::vector<explore::Choice>& givens);

    explore::Stepper* stepper_;
    value::ValueStore parsed_;
    std::unordered_map<std::string, std::shared_ptr<const std::vector<explore::Choice>>> givens_;
};

/// The text of each value that has been asked for, by which it is compared with values of other stores.
class ValueTexts {
public:
    const std::string& of(Value value);

private:
    std::unordered_map<std::uint64_t, std::string> texts_;
};

/// Whether this is the text of a value that is no set or function.
bool isAtomText(std::string_view text);
bool isNumberText(std::string_view text);

} // namespace tlastep::story
