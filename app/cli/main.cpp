#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/output.h"
#include "core/platform/deep_thread.h"
#include "core/platform/process.h"
#include "core/platform/terminal.h"

#include <system_error>

namespace tlastep::cli {
namespace {

int reject(const Command& command, const Diagnostics& diagnostics, int exitStatus) {
    printDiagnostics(diagnostics);
    if (command.json) {
        Json errors = Json::array();
        std::string hint;
        for (const Diagnostic& diagnostic : diagnostics) {
            if (diagnostic.severity != Severity::Error)
                continue;
            errors.add(toJson(diagnostic));
            hint = hint.empty() ? diagnostic.hint : hint;
        }
        Json report = Json::object({{"result", "error"}, {"errors", errors}, {"warnings", toJson(warningsSoFar())}});
        if (!hint.empty())
            report.add("hint", hint);
        printJson(report);
    }
    return exitStatus;
}

int run(Command& command) {
    try {
        int exitStatus = status::success;
        platform::watchForInterrupt(status::interrupted);
        platform::runDeep([&] { exitStatus = command.run(); });
        return exitStatus;
    } catch (const Rejected& rejected) {
        return reject(command, rejected.diagnostics, statusOf(rejected.diagnostics));
    } catch (const Failure& failure) {
        return reject(command, {failure.diagnostic}, statusOf(failure.diagnostic.fault));
    } catch (const UsageError& error) {
        return reject(command, {{.message = error.what()}}, status::usage);
    } catch (const base::Stopped&) {
        return reject(command, {{.message = "stopped by Ctrl-C"}}, status::interrupted);
    } catch (const std::bad_alloc&) {
        return reject(command, {{.message = "the limit on this process's memory is reached"}}, status::limit);
    } catch (const std::filesystem::filesystem_error& error) {
        return reject(command, {{.message = error.code().message(), .place = {error.path1().string()}}},
                      status::badInput);
    } catch (const std::system_error& error) {
        return reject(command, {{.message = error.what()}}, status::limit);
    }
}

} // namespace
} // namespace tlastep::cli

int main(int count, char** arguments) {
    using namespace tlastep::cli;
    std::vector<std::unique_ptr<Command>> commands;
    for (const auto make : {parseCommand, evalCommand, replCommand, actionsCommand, proposeCommand, checkCommand,
                            simulateCommand, findCommand, replayCommand, explainCommand, shortenCommand, testCommand,
                            convertCommand, graphCommand, translateCommand, lessonCommand})
        commands.push_back(make());
    const int exitStatus = dispatch(tlastep::platform::programArguments(count, arguments), commands, run);
    if (finishOutput())
        return exitStatus;
    printNotice("error: the result could not be written to standard output\n");
    return exitStatus == status::success ? status::badInput : exitStatus;
}
