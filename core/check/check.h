// The searches of a model's state space. Each blocks until it is done, should be called on a DeepThread, and may run
// beside a Stepper on the same Model. A stop or an error in the spec is an Outcome, not an exception.
#pragma once

#include "core/check/result.h"

namespace tlastep::check {

/// How much a run does to be quick. It changes no answer.
struct Haste {
    /// False turns off the caches and every other shortcut.
    bool takesShortcuts = true;
    /// The shortcuts that take time to prepare wait until so many states have been expanded.
    std::size_t preparesAfter = 2000;
};

struct CheckOptions : RunOptions {
    /// 0 for the number of cores.
    unsigned workers = 0;
    /// 0 for three quarters of what the process may use.
    std::size_t maxMemoryBytes = 0;
    Haste haste;
    /// The most states on a path; 0 for any number.
    std::size_t maxDepth = 0;
};

/// Assumptions, invariants, deadlock and properties, breadth first.
CheckResult check(const Model& model, const CheckOptions& options = {});

/// What a search is to find: a state or a step that satisfies a predicate, or a state where an action is enabled.
struct Goal {
    Goal(std::string wanted) : predicate(std::move(wanted)) {}
    Goal(const char* wanted) : predicate(wanted) {}
    explicit Goal(std::vector<std::size_t> anyOf) : sites(std::move(anyOf)) {}

    std::string predicate;
    /// Indices into Model::actions().
    std::vector<std::size_t> sites;
    /// If not empty, only that instance of the action will do.
    std::string label;
};

// These three merge only the states that their goal cannot tell apart, whatever the SYMMETRY and the VIEW say.

/// The shortest path, within the constraints, to the goal. Success means that there is none, if
/// the result is complete.
CheckResult findPath(const Model& model, const Goal& goal, const CheckOptions& options = {});

/// The shortest path to a violation of the Verdict with this index, or with none to a deadlock.
CheckResult findViolation(const Model& model, std::optional<std::size_t> verdict, const CheckOptions& options = {});

/// The shortest path to `goal`.
CheckResult findState(const Model& model, const State& goal, const CheckOptions& options = {});

struct SimulateOptions : RunOptions {
    std::size_t depth = 100;
    std::uint64_t runs = 1000;
    std::uint64_t seed = 0;
    std::size_t maxMemoryBytes = 0;
    /// 0 for the number of cores. The behaviours are the same with any number.
    unsigned workers = 0;
    Haste haste;
    /// Called with `progress`, with the figures and the counts of the actions so far.
    std::function<void(const CheckResult&)> interim;
};

CheckResult simulate(const Model& model, const SimulateOptions& options = {});

/// Any path, within the constraints, to the goal. Success means only that none was met.
CheckResult findBySimulation(const Model& model, const Goal& goal, const SimulateOptions& options = {});

} // namespace tlastep::check
