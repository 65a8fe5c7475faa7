#include "ui/workbench/files/tlc_run.h"

#include "core/platform/process.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/tlc_output.h"
#include "ui/workbench/files/traces.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QSettings>

namespace tlastep {

TlcRun::TlcRun(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration, Traces& traces)
    : requests_(requests), project_(project), exploration_(exploration), traces_(traces), writing_(jobs) {
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.setStandardInputFile(QProcess::nullDevice());
    // The command is often a script, and Stop must reach the Java process that the script starts.
    platform::makeGroupLeader(process_);
    connect(&process_, &QProcess::readyRead, this, &TlcRun::readOutput);
    connect(&process_, &QProcess::stateChanged, this, &TlcRun::busyChanged);
    connect(&process_, &QProcess::finished, this, &TlcRun::finish);
    connect(&process_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            Q_EMIT progress(QObject::tr("%1 could not be started: %2").arg(process_.program(), process_.errorString()),
                            Tone::Bad);
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        said_.clear();
        stop();
    });
    connect(&requests, &UiRequests::outdated, this, [this] {
        if (writing_.running())
            stop();
        if (const QString said = std::exchange(said_, {}); !said.isEmpty())
            Q_EMIT progress(outOfDateText(said), Tone::Muted);
    });
    writing_.onFailure = [this](const Diagnostic& diagnostic) {
        Q_EMIT progress(QObject::tr("The folder was not written: %1").arg(diagnosticText(diagnostic)), Tone::Bad);
        Q_EMIT busyChanged();
    };
    writing_.onStopped = [this] {
        Q_EMIT progress(QObject::tr("The folder was not written: it was stopped."), Tone::Plain);
        Q_EMIT busyChanged();
    };
}

TlcRun::~TlcRun() {
    process_.disconnect(this);
    writing_.cancel();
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
    if (isRunning())
        return;
    said_.clear();
    Q_EMIT progress(QObject::tr("The folder is not written until the spec and its model are free of errors."),
                    Tone::Warning);
    project_.whenCurrent(QObject::tr("No folder was written for TLC"), [=, this] {
        writeNow(folder, fromCurrentState ? exploration_.current() : ExploredTree::start, thenRun);
    });
}

void TlcRun::writeNow(const std::filesystem::path& folder, NodeId from, bool thenRun) {
    const Position position = exploration_.positionOf(from);
    if (!position) {
        Q_EMIT progress(QObject::tr("The current state is no longer one of the spec's, so TLC cannot start from it."),
                        Tone::Bad);
        return;
    }
    from_ = from;
    subject_ = searchSubject(project_, exploration_, from);
    const auto work = [position, folder](const JobContext& context) {
        return exports::writeTlcFolder(position.model(), folder,
                                       {{position.state, std::max<std::size_t>(position.level, 1), context.stop}});
    };
    writing_.start(QObject::tr("Writing the folder for TLC"), work, [this, thenRun](const exports::TlcFolder& written) {
        Q_EMIT folderWritten(written);
        said_ = QObject::tr("The folder is written, for %1.").arg(subject_.name);
        Q_EMIT progress(said_, Tone::Plain);
        if (thenRun)
            launch(written);
        Q_EMIT busyChanged();
    });
    Q_EMIT progress(QObject::tr("Writing the folder…"), Tone::Plain);
    Q_EMIT busyChanged();
}

void TlcRun::launch(const exports::TlcFolder& written) {
    QStringList words = commandWords(command());
    if (words.isEmpty())
        return;
    doubts_.clear();
    for (const std::string& doubt : written.doubts)
        doubts_ += qt(doubt);
    for (const Diagnostic& warning : exploration_.model()->warnings())
        doubts_ += qt(warning.summary());
    for (const std::string& warning : exploration_.searchWarnings)
        doubts_ += qt(warning);
    doubts_.removeDuplicates();
    if (!subject_.fromStart && !subject_.scope.checked.properties.empty())
        doubts_ += QObject::tr("TLC reads the properties from that state on, and knows nothing of the path to it.");
    for (const QString flag : {"-dfid", "-recover"})
        if (words.contains(flag))
            doubts_ += QObject::tr("The TLC command has %1, so it may not have searched this model whole.").arg(flag);
    subject_.scope.checked.deadlock = subject_.scope.checked.deadlock && !words.contains("-deadlock");

    const QString program = words.takeFirst();
    for (const std::string& argument : written.arguments)
        words += qt(argument);
    log_.clear();
    stopped_ = false;
    Q_EMIT progress(QObject::tr("TLC is starting…"), Tone::Plain);
    process_.setWorkingDirectory(pathText(written.runFolder));
    process_.start(program, words);
}

void TlcRun::stop() {
    if (writing_.running()) {
        writing_.cancel();
        writing_.onStopped();
    }
    stopped_ = true;
    if (process_.processId() > 0 && !platform::killProcessGroup(process_.processId()))
        process_.kill();
}

void TlcRun::readOutput() {
    while (process_.canReadLine() || (!isRunning() && process_.bytesAvailable() > 0)) {
        const QString line = QString::fromUtf8(process_.readLine());
        log_ += line;
        Q_EMIT output(line.chopped(line.endsWith('\n') ? 1 : 0));
        if (line.startsWith("Progress(") || line.startsWith("Computing initial"))
            Q_EMIT progress(line.section(": ", -1).trimmed(), Tone::Plain);
    }
}

void TlcRun::finish(int status) {
    readOutput();
    if (stopped_) {
        Q_EMIT progress(QObject::tr("TLC was stopped."), Tone::Plain);
        return;
    }
    TlcOutput output = readTlcOutput(log_);
    if (output.passed && status == 0 && process_.exitStatus() == QProcess::NormalExit) {
        if (output.hadNoState && subject_.scope.hasBehaviour)
            output.warnings += QObject::tr("No state satisfies the initial predicate, so there was nothing to check.");
        conclude(passOf(subject_, subject_.scope.checked, "TLC: ", output.figures, !output.leftStatesQueued,
                        doubts_ + output.warnings)
                     .notice());
        return;
    }
    const QString what =
        !output.error.isEmpty()
            ? output.error
            : QObject::tr("It ended with status %1, and gave no verdict. Its output says why.").arg(status);
    conclude({.tone = Tone::Bad, .text = QObject::tr("✗ TLC, on %1: %2").arg(subject_.name, what)});
    if (output.hasTrace && !exploration_.tree()[from_].lost) {
        traces_.openText(QObject::tr("TLC's trace"), log_, from_);
        Q_EMIT traceFound();
    }
}

void TlcRun::conclude(Notice verdict) {
    if (said_.isEmpty())
        verdict = {.tone = Tone::Muted, .text = outOfDateText(verdict.text)};
    else
        said_ = verdict.text;
    Q_EMIT progress(verdict.text, verdict.tone);
    requests_.conclude(verdict);
}

} // namespace tlastep
