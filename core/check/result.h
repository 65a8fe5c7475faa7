// What a search or a simulation reports, while it runs and when it ends.
#pragma once

#include "core/explore/stepper.h"

namespace tlastep::check {

struct Behaviour {
    std::vector<explore::Step> steps;
    /// For a lasso: the index of the step that follows the last one. The last index itself means stuttering.
    std::optional<std::size_t> loopTo;
    /// The action that closes the loop; empty for stuttering.
    std::string loopLabel;
    std::string loopCaption;

    const std::string& loopTitle() const { return loopCaption.empty() ? loopLabel : loopCaption; }
};

struct Progress {
    std::uint64_t distinct = 0;
    std::uint64_t generated = 0;
    std::uint64_t queued = 0;
    std::uint64_t depth = 0;
    /// Behaviours that a simulation has finished.
    std::uint64_t runs = 0;
    double seconds = 0;
};

enum class Outcome {
    Success,
    FalseAssumption,
    FalsePostcondition,
    Deadlock,
    InvariantViolated,
    /// An action property, or a property's predicate on initial states.
    SafetyPropertyViolated,
    TemporalPropertyViolated,
    /// See `error`, whose fault tells an evaluation error from an Assert or a limit.
    Error,
    Stopped,
    /// findPath reached its goal.
    Found,
};

/// What a run tested, by the names in the config.
struct Checked {
    std::vector<std::string> invariants;
    std::vector<std::string> properties;
    bool deadlock = false;
};

/// Why an action gave no step, as far as some of a run's states tell.
struct IdleAction {
    /// An index into Model::actions().
    std::size_t site = 0;
    /// The furthest guard that it came to. None if it is enabled in one of those states, or none came to it.
    std::optional<explore::Blocker> guard;
    bool isEnabled = false;
    std::uint64_t statesExamined = 0;
};

struct CheckResult {
    Outcome outcome = Outcome::Success;
    /// One plain sentence.
    std::string message;
    /// The name of the invariant or property that is violated, and where it is.
    std::string violated;
    Place place;
    std::optional<Diagnostic> error;
    /// The likely mend, in sentences. Empty where none is known.
    std::string hint;
    /// Model::warnings(), and then those of the run.
    std::vector<std::string> warnings;
    Checked checked;
    /// Every state within the constraints was reached and expanded.
    bool isComplete = false;
    /// Every state up to CheckOptions::maxDepth was reached, and those at that depth were not expanded.
    bool isAtBound = false;
    /// After a complete search, the names of the actions that gave no step.
    std::vector<std::string> neverTaken;
    /// Leads to the violation, the error or the goal. Its states belong to the model that was given.
    Behaviour trace;
    Progress figures;
    /// How many steps each of Model::actions() generated.
    std::vector<std::uint64_t> actionCounts;
    /// With RunOptions::explainsIdle, those with no step.
    std::vector<IdleAction> idle;
};

/// What all runs have in common.
struct RunOptions {
    /// Replaces the initial states. It is the first step of the trace.
    std::optional<State> start;
    std::size_t startLevel = 1;
    std::stop_token stop;
    /// Called on the calling thread, some ten times a second.
    std::function<void(const Progress&)> progress;
    /// The path that led to `start`, without it. Temporal formulas are read from its beginning.
    std::vector<State> before;
    /// A check or a simulation then takes up to a second more, even after a stop, if some action gave no step.
    bool explainsIdle = false;
};

} // namespace tlastep::check
