// What `check` and `simulate` both print: progress while they run, then the verdict, the trace and the figures.
#pragma once

#include "app/cli/model_arguments.h"
#include "core/check/result.h"

namespace tlastep::cli {

struct SearchReport {
    void declare(Arguments& arguments, bool& json);

    /// Sets the stop token and the progress line.
    static void attach(RunOptions& options, bool isSimulation);

    /// Returns the exit status. A simulation gives its seed.
    int print(const std::shared_ptr<const Model>& model, const CheckResult& result, bool json,
              std::optional<std::uint64_t> seed = {}) const;

    std::string traceFile;
    bool coverage = false;
};

} // namespace tlastep::cli
