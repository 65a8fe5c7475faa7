#include "tests/support/cli.h"

#include <QCoreApplication>

namespace tlastep::test {
namespace {

QString cliFolder() {
    return qEnvironmentVariable("TLASTEP_CLI_FOLDER", QCoreApplication::applicationDirPath());
}

CliRun run(const QString& program, const QStringList& arguments, const std::filesystem::path& folder,
           const std::string& input) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", cliFolder() + ':' + environment.value("PATH"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(folder));
    process.start(program, arguments);
    process.write(QByteArray::fromStdString(input));
    process.closeWriteChannel();
    return finishProcess(process);
}

} // namespace

QString cliPath() {
    return cliFolder() + "/tlastep-cli";
}

CliRun finishProcess(QProcess& process) {
    process.waitForFinished(-1);
    const bool ran = process.error() == QProcess::UnknownError && process.exitStatus() == QProcess::NormalExit;
    return {ran ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

CliRun runCli(const std::filesystem::path& folder, const QStringList& arguments, const std::string& input) {
    return run(cliPath(), arguments, folder, input);
}

CliRun runShell(const std::filesystem::path& folder, const std::string& command, const std::string& input) {
    return run("bash", {"-o", "pipefail", "-c", QString::fromStdString(command)}, folder, input);
}

} // namespace tlastep::test
