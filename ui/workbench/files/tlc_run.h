// Hands the model to TLC: writes a folder that it accepts, and runs the user's own TLC command there. That command is
// only ever read from the settings, never from a file that was opened, and no shell takes part.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/export/tlc_folder.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/queries/conclusion.h"

#include <QProcess>

namespace tlastep {

class UiRequests;
class Exploration;
class Traces;

class TlcRun : public QObject {
    Q_OBJECT

public:
    TlcRun(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration, Traces& traces);
    ~TlcRun() override;

    static QString command();
    static void setCommand(const QString& command);

    /// Of the text on screen; if that makes no model, it says so.
    void writeFolder(const std::filesystem::path& folder, bool fromCurrentState, bool thenRun);
    void stop();
    bool isRunning() const { return process_.state() != QProcess::NotRunning; }
    bool isBusy() const { return isRunning() || writing_.running(); }

Q_SIGNALS:
    void folderWritten(const exports::TlcFolder& folder);
    void output(const QString& text);
    /// How it is going, or how it ended.
    void progress(const QString& text, tlastep::Tone tone);
    void busyChanged();
    void traceFound();

private:
    void writeNow(const std::filesystem::path& folder, NodeId from, bool thenRun);
    void launch(const exports::TlcFolder& written);
    void conclude(Notice verdict);
    void readOutput();
    void finish(int status);

    UiRequests& requests_;
    Project& project_;
    Exploration& exploration_;
    Traces& traces_;
    QProcess process_;
    QString log_;
    /// The node that the run started from.
    NodeId from_ = ExploredTree::start;
    SearchSubject subject_;
    /// What a pass cannot be trusted for.
    QStringList doubts_;
    /// The last thing said of the folder or the run. Empty once it is out of date, and before the first.
    QString said_;
    bool stopped_ = false;
    Job writing_;
};

} // namespace tlastep
