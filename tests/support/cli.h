// Runs the built tlastep-cli as a user would, for the tests of the command line and the cases in tests/specs.
#pragma once

#include <QProcess>

#include <filesystem>
#include <string>

namespace tlastep::test {

struct CliRun {
    /// -1 if it crashed.
    int status = 0;
    std::string out;
    std::string err;
};

QString cliPath();

/// Waits for a process that has been started.
CliRun finishProcess(QProcess& process);

CliRun runCli(const std::filesystem::path& folder, const QStringList& arguments, const std::string& input = "");

/// Runs a line of bash, in which `tlastep-cli` is the built program.
CliRun runShell(const std::filesystem::path& folder, const std::string& command, const std::string& input = "");

} // namespace tlastep::test
