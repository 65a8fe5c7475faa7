#include "ui/workbench/text.h"

#include "core/text/words.h"

#include "core/text/diagnostic.h"

#include <QFileInfo>
#include <QLocale>
#include <QObject>
#include <QRegularExpression>

namespace tlastep {
namespace {

/// Each is spelt out, with its count, so that lupdate collects it as a plural.
QString countPhrase(Noun noun, int count) {
    switch (noun) {
    case Noun::Assumption:
        return QObject::tr("%1 assumption(s)", nullptr, count);
    case Noun::Definition:
        return QObject::tr("%1 definition(s)", nullptr, count);
    case Noun::DistinctState:
        return QObject::tr("%1 distinct state(s)", nullptr, count);
    case Noun::Element:
        return QObject::tr("%1 element(s)", nullptr, count);
    case Noun::ExploredStep:
        return QObject::tr("%1 explored step(s)", nullptr, count);
    case Noun::FairnessCondition:
        return QObject::tr("%1 fairness condition(s)", nullptr, count);
    case Noun::Field:
        return QObject::tr("%1 field(s)", nullptr, count);
    case Noun::File:
        return QObject::tr("%1 file(s)", nullptr, count);
    case Noun::InitialState:
        return QObject::tr("%1 initial state(s)", nullptr, count);
    case Noun::Item:
        return QObject::tr("%1 item(s)", nullptr, count);
    case Noun::Key:
        return QObject::tr("%1 key(s)", nullptr, count);
    case Noun::Lifeline:
        return QObject::tr("%1 lifeline(s)", nullptr, count);
    case Noun::Line:
        return QObject::tr("%1 line(s)", nullptr, count);
    case Noun::MoreCall:
        return QObject::tr("%1 more call(s)", nullptr, count);
    case Noun::MoreCase:
        return QObject::tr("%1 more case(s)", nullptr, count);
    case Noun::Node:
        return QObject::tr("%1 node(s)", nullptr, count);
    case Noun::Other:
        return QObject::tr("%1 other(s)", nullptr, count);
    case Noun::Place:
        return QObject::tr("%1 place(s)", nullptr, count);
    case Noun::Problem:
        return QObject::tr("%1 problem(s)", nullptr, count);
    case Noun::RandomBehaviour:
        return QObject::tr("%1 random behaviour(s)", nullptr, count);
    case Noun::State:
        return QObject::tr("%1 state(s)", nullptr, count);
    case Noun::Step:
        return QObject::tr("%1 step(s)", nullptr, count);
    }
    return {};
}

} // namespace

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

QString counted(std::uint64_t count, Noun noun) {
    // The form of a plural follows from the last digits.
    constexpr std::uint64_t million = 1'000'000;
    return countPhrase(noun, static_cast<int>(count < million ? count : million + count % million))
        .replace("(s)", count == 1 ? "" : "s")
        .arg(QLocale(QLocale::English).toString(static_cast<qulonglong>(count)));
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
