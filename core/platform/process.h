// Other programs, and this one's environment.
#pragma once

#include <cstdint>
#include <stop_token>
#include <string>
#include <vector>

namespace tlastep::platform {

struct ProgramResult {
    bool succeeded = false;
    std::string output;
    std::string errors;
};

/// Looks for the program on the PATH and waits for it. A stop kills it. Throws std::system_error if it cannot start.
ProgramResult runProgram(std::vector<std::string> command, std::string_view input, const std::stop_token& stop);

/// Called in a child before its program starts, so that killProcessGroup() ends whatever that starts too.
void leadProcessGroup();
bool killProcessGroup(std::int64_t leader);

/// Each as `NAME=value`.
std::vector<std::string> environmentEntries();

} // namespace tlastep::platform
