// Hands the model to TLC: writes a folder that it accepts, and runs the user's own TLC command there. That command is
// only ever read from the settings, never from a file that was opened, and no shell takes part.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/formats/tlc_folder.h"
#include "ui/controller/job.h"

#include <QProcess>

namespace tlastep {

class Attention;
class Exploration;
class Traces;

class TlcRun : public QObject {
    Q_OBJECT

public:
    TlcRun(Activity& activity, Attention& attention, Exploration& exploration, Traces& traces);
    ~TlcRun() override;

    static QString command();
    static void setCommand(const QString& command);

    void writeFolder(const std::filesystem::path& folder, bool fromCurrentState, bool thenRun);
    void stop();
    bool isRunning() const { return process_.state() != QProcess::NotRunning; }

Q_SIGNALS:
    void folderWritten(const tlastep::TlcFolder& folder);
    void output(const QString& text);
    /// One line on how it is going, or how it ended.
    void progress(const QString& text, bool failed);
    void runningChanged(bool running);
    void traceFound();

private:
    void launch(const std::filesystem::path& folder, const TlcFolder& written);
    void readOutput();
    void finish(int status);

    Attention& attention_;
    Exploration& exploration_;
    Traces& traces_;
    QProcess process_;
    QString log_;
    /// The node that the run started from.
    NodeId from_ = ExploredTree::start;
    bool stopped_ = false;
    Job writing_;
};

} // namespace tlastep
