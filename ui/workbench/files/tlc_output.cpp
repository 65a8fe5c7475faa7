#include "ui/workbench/files/tlc_output.h"

#include "ui/workbench/text.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace tlastep {

TlcOutput readTlcOutput(const QString& log) {
    const auto lines = [&](const char* pattern) {
        QList<QRegularExpressionMatch> found;
        for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(log))
            found += match;
        return found;
    };
    TlcOutput output{.hasTrace = !lines("^(State )?1: |violated by the initial state").isEmpty()};
    // With -tool, a line before the message tells its kind.
    if (const auto errors = lines(R"(^(?:Error: |@!@!@STARTMSG \d+:1 @!@!@\r?\n)(.*))"); !errors.isEmpty())
        output.error = errors.front().captured(1).trimmed();
    for (const auto& warning : lines(R"(^(?:Warning: |@!@!@STARTMSG \d+:3 @!@!@\r?\n)(.*))"))
        if (!warning.captured().contains("garbage collector"))
            output.warnings += QObject::tr("TLC warns: %1").arg(warning.captured(1).trimmed());
    output.warnings.removeDuplicates();

    const auto counts = lines(R"(^[\d,]+ states generated, ([\d,]+) distinct states found, ([\d,]+) states left)");
    if (counts.isEmpty())
        return output;
    const qulonglong distinct = counts.back().captured(1).remove(',').toULongLong();
    output.figures = counted(distinct, Noun::DistinctState);
    output.hadNoState = distinct == 0;
    output.leftStatesQueued = counts.back().captured(2) != "0";
    output.passed =
        output.error.isEmpty() && !lines(R"(^Model checking completed\. No error has been found)").isEmpty();
    return output;
}

QString withHomeFolder(QString text) {
    static const QRegularExpression tilde("(?<=^|[:=])~(?=/|:|$)");
    return text.split(tilde).join(QDir::homePath());
}

QStringList commandWords(const QString& command) {
    QStringList words = QProcess::splitCommand(command);
    std::ranges::transform(words, words.begin(), withHomeFolder);
    return words;
}

} // namespace tlastep
