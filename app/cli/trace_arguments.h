// Choosing one of the traces in a file, and loading the model that it is matched to.
#pragma once

#include "app/cli/model_arguments.h"
#include "core/trace/replay.h"

namespace tlastep::cli {

struct TraceArguments {
    /// `name` is that of the file's argument.
    void declare(Arguments& arguments, const std::string& name);

    trace::Trace read() const;

    std::string file;
    /// From 1; 0 if none was asked for.
    std::uint64_t number = 0;
};

/// Sets `trace` by `read` once the spec has loaded. A constant that the model leaves open gets the trace's value.
std::shared_ptr<const Model> loadForTrace(const ModelArguments& model, bool json, trace::Trace& trace,
                                          FunctionRef<trace::Trace()> read);

/// The trace with the model's steps. Throws Rejected if it is no behaviour of the model.
check::Behaviour behaviourOf(const std::shared_ptr<const Model>& model, const trace::Trace& trace);

} // namespace tlastep::cli
