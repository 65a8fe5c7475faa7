// What `check`, `simulate` and `find` print: progress while they run, then the verdict, the trace and the figures.
#pragma once

#include "app/cli/model_arguments.h"
#include "core/check/question.h"

namespace tlastep::cli {

struct SearchLimits {
    void declare(Arguments& arguments);
    /// All but the bound on depth.
    void declareResources(Arguments& arguments);
    /// With the stop token and the progress line.
    check::CheckOptions options() const;

    std::uint64_t workers = 0;
    std::uint64_t maxMemory = 0;
    std::uint64_t maxDepth = 0;
    bool isPlain = false;
};

struct SimulationArguments {
    void declare(Arguments& arguments);
    bool isAnyGiven() const { return depth > 0 || runs > 0 || seed != noSeed; }
    /// With the stop token and the progress line.
    check::SimulateOptions options(const SearchLimits& limits) const;

    static constexpr std::uint64_t noSeed = UINT64_MAX;
    std::uint64_t depth = 0;
    std::uint64_t runs = 0;
    std::uint64_t seed = noSeed;
};

struct SearchReport {
    void declare(Arguments& arguments, bool& json);

    /// Sets the stop token and the progress line.
    static void attach(check::RunOptions& options, bool isSimulation);

    /// Returns the exit status. A simulation gives its seed.
    int print(const std::shared_ptr<const Model>& model, const check::CheckResult& result, bool json,
              std::optional<std::uint64_t> seed = {}) const;
    /// The first violation is the verdict, and the figures are those of the whole search.
    int print(const std::shared_ptr<const Model>& model, const check::Answer& all, bool json) const;

    std::string traceFile;
    bool explains = false;
    bool coverage = false;
    /// The search was for a goal, and not for a violation.
    bool seeksGoal = false;
};

} // namespace tlastep::cli
