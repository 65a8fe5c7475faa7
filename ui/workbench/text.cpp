#include "ui/workbench/text.h"

#include "core/text/words.h"

#include "core/text/diagnostic.h"

#include <QFileInfo>
#include <QLocale>
#include <QObject>
#include <QRegularExpression>

namespace tlastep {

std::filesystem::path pathOf(const QString& text) {
    return std::filesystem::path(QFileInfo(text).absoluteFilePath().toStdString()).lexically_normal();
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty())
        return {};
    const bool wraps = text.size() > 70;
    return QString("<p style='white-space:%1'>%2</p>").arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainLabel(QString text) {
    return text.replace('&', "&&");
}

bool looksLikePredicate(const QString& filter) {
    static const QRegularExpression operatorSign(R"([=#~'\\]|(?<!<)<(?!<)|(?<![-:>])>(?!>))");
    return filter.contains(operatorSign);
}

QString counted(std::uint64_t count, const QString& noun) {
    const QByteArray pattern = ("%1 " + noun + (count == 1 ? "" : "s")).toUtf8();
    return QObject::tr(pattern).arg(QLocale(QLocale::English).toString(static_cast<qulonglong>(count)));
}

QString placeText(const Place& place) {
    const QString file = pathText(std::filesystem::path(place.path).filename());
    return place.line == 0 ? file : file + QString(":%1:%2").arg(place.line).arg(place.column);
}

QString sentence(std::string_view message) {
    QString text = qt(message);
    if (!text.isEmpty() && !text.endsWith('.') && !text.endsWith('?'))
        text += '.';
    return text.left(1).toUpper() + text.mid(1);
}

QString messageText(const Diagnostic& diagnostic) {
    const QString message = qt(diagnostic.message);
    const bool ends = message.endsWith('.') || message.endsWith('?');
    return diagnostic.hint.empty() ? message : message + (ends ? " " : ". ") + qt(diagnostic.hint);
}

QString listed(const std::vector<std::string>& names) {
    return qt(text::listed(names));
}

QString diagnosticText(const Diagnostic& diagnostic) {
    const bool inFile = !diagnostic.place.path.empty() && !diagnostic.place.path.ends_with('>');
    return (inFile ? placeText(diagnostic.place) + ": " : "") + messageText(diagnostic);
}

} // namespace tlastep
