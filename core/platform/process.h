// Other programs, and this one's environment.
#pragma once

#include <cstdint>
#include <stop_token>
#include <string>
#include <string_view>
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
/// Windows has no such groups, and ends the leader's descendants.
bool killProcessGroup(std::int64_t leader);

/// For a QProcess, which can run code in its child only on a system that forks.
template <class Process>
void makeGroupLeader(Process& process) {
    if constexpr (requires { process.setChildProcessModifier(leadProcessGroup); })
        process.setChildProcessModifier(leadProcessGroup);
}

/// Those of main(), after the program's name, in UTF-8.
std::vector<std::string> programArguments(int count, char** arguments);

/// Each as `NAME=value`.
std::vector<std::string> environmentEntries();

} // namespace tlastep::platform
