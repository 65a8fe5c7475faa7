// What TLC's output says of its run. Its exit status alone proves nothing: a script may hide it, and `-help` ends with
// 0.
#pragma once

#include <QStringList>

namespace tlastep {

struct TlcOutput {
    /// It said that checking is complete, and reported no error.
    bool passed = false;
    bool hasTrace = false;
    bool leftStatesQueued = false;
    bool hadNoState = false;
    /// The first one.
    QString error;
    QStringList warnings;
    /// `1,200 distinct states`
    QString figures;
};

TlcOutput readTlcOutput(const QString& log);

/// The words of a command, with `~` made the home folder where a path may begin.
QStringList commandWords(const QString& command);
QString withHomeFolder(QString text);

} // namespace tlastep
