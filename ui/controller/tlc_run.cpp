#include "ui/controller/tlc_run.h"

#include "ui/common/text.h"
#include "ui/controller/attention.h"
#include "ui/controller/exploration.h"
#include "ui/controller/traces.h"

#include <QRegularExpression>
#include <QSettings>

#include <csignal>
#include <unistd.h>

namespace tlastep {

TlcRun::TlcRun(Activity& activity, Attention& attention, Exploration& exploration, Traces& traces)
    : attention_(attention), exploration_(exploration), traces_(traces), writing_(activity) {
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.setStandardInputFile(QProcess::nullDevice());
    // The command is often a script, and Stop must reach the Java process that the script starts.
    process_.setChildProcessModifier([] { setpgid(0, 0); });
    connect(&process_, &QProcess::readyRead, this, &TlcRun::readOutput);
    connect(&process_, &QProcess::stateChanged, this, [this] { Q_EMIT runningChanged(isRunning()); });
    connect(&process_, &QProcess::finished, this, &TlcRun::finish);
    connect(&process_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            Q_EMIT progress(process_.program() + " could not be started: " + process_.errorString(), true);
    });
    connect(&exploration, &Exploration::wasReset, this, &TlcRun::stop);
    writing_.onFailure = [this](const Diagnostic& diagnostic) { Q_EMIT progress(diagnosticText(diagnostic), true); };
}

TlcRun::~TlcRun() {
    process_.disconnect(this);
    stop();
    process_.waitForFinished(1000);
}

QString TlcRun::command() {
    return QSettings().value("tlc/command").toString();
}

void TlcRun::setCommand(const QString& command) {
    QSettings().setValue("tlc/command", command.trimmed());
}

void TlcRun::writeFolder(const std::filesystem::path& folder, bool fromCurrentState, bool thenRun) {
    const NodeId from = fromCurrentState ? exploration_.current() : ExploredTree::start;
    const Position position = exploration_.positionOf(from);
    if (!position || isRunning())
        return;
    from_ = from;
    writing_.start(
        "Writing the folder for TLC",
        [position, folder](const JobContext&) { return writeTlcFolder(position.model(), position.state, folder); },
        [this, folder, thenRun](const TlcFolder& written) {
            Q_EMIT folderWritten(written);
            Q_EMIT progress("The folder is written.", false);
            if (thenRun)
                launch(folder, written);
        });
}

void TlcRun::launch(const std::filesystem::path& folder, const TlcFolder& written) {
    QStringList words = QProcess::splitCommand(command());
    if (words.isEmpty())
        return;
    const QString program = words.takeFirst();
    for (const std::string& argument : written.arguments)
        words += qt(argument);
    log_.clear();
    stopped_ = false;
    Q_EMIT progress("TLC is starting…", false);
    process_.setWorkingDirectory(pathText(folder));
    process_.start(program, words);
}

void TlcRun::stop() {
    writing_.cancel();
    stopped_ = true;
    if (const auto id = static_cast<pid_t>(process_.processId()); id > 0 && kill(-id, SIGKILL) != 0)
        process_.kill();
}

void TlcRun::readOutput() {
    while (process_.canReadLine() || (!isRunning() && process_.bytesAvailable() > 0)) {
        const QString line = QString::fromUtf8(process_.readLine());
        log_ += line;
        Q_EMIT output(line.chopped(line.endsWith('\n') ? 1 : 0));
        if (line.startsWith("Progress(") || line.startsWith("Computing initial"))
            Q_EMIT progress(line.section(": ", -1).trimmed(), false);
    }
}

void TlcRun::finish(int status) {
    readOutput();
    static const QRegularExpression state(R"(^(State )?1: |violated by the initial state)",
                                          QRegularExpression::MultilineOption);
    static const QRegularExpression figures(R"(^[\d,]+ states generated.*)", QRegularExpression::MultilineOption);
    if (stopped_) {
        Q_EMIT progress("TLC was stopped.", false);
    } else if (log_.contains(state)) {
        Q_EMIT progress("TLC found a trace, which is now under Explored.", false);
        traces_.openText("TLC's trace", log_, from_);
        Q_EMIT traceFound();
    } else if (status == 0 && process_.exitStatus() == QProcess::NormalExit) {
        const QString verdict = "✓ TLC found no violation. " + figures.match(log_).captured();
        Q_EMIT progress(verdict, false);
        Q_EMIT attention_.notice({.tone = Tone::Good, .text = verdict});
    } else {
        Q_EMIT progress(QString("TLC ended with status %1. Its output says why.").arg(status), true);
    }
}

} // namespace tlastep
