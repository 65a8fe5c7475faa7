// Choosing one of the traces in a file, as `replay` and `convert` both do.
#pragma once

#include "app/cli/command_line.h"
#include "core/trace/trace.h"

namespace tlastep::cli {

struct TraceArguments {
    /// `name` is that of the file's argument.
    void declare(Arguments& arguments, const std::string& name);

    trace::Trace read() const;

    std::string file;
    /// From 1; 0 if none was asked for.
    std::uint64_t number = 0;
};

} // namespace tlastep::cli
