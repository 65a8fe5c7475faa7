#include "ui/rows/trace_cells.h"

#include "ui/rows/value_text.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// A column of longer values shows their changes, which it might otherwise cut off.
constexpr qsizetype longestWholeValue = 26;

/// A state in which the predicate has no truth value has not failed it.
QString doubtAbout(const std::string& predicate, const ExploredTree& tree, const std::vector<NodeId>& line,
                   const ReadingAt& readingAt) {
    for (const NodeId node : line) {
        const Reading* reading = readingAt(predicate, node);
        const bool lacksStep = tree[node].level == 1 && line.size() > 1 && predicate.find('\'') != std::string::npos;
        if (reading == nullptr && !tree[node].lost)
            return QObject::tr("The filter has not been evaluated in every state yet");
        if (reading != nullptr && !reading->value.isBoolean() && !lacksStep)
            return reading->value
                       ? QObject::tr("In state %1, the filter is neither TRUE nor FALSE").arg(tree[node].level)
                       : QObject::tr("In state %1, the filter fails: %2").arg(tree[node].level).arg(qt(reading->error));
    }
    return {};
}

} // namespace

std::vector<ValueAddress> traceColumns(const std::vector<std::string>& variables,
                                       const std::vector<std::string>& watches) {
    std::vector<ValueAddress> columns;
    for (const std::string& watch : watches)
        columns.push_back({.root = watch, .isWatch = true, .text = watch == aliasExpression ? "ALIAS" : watch});
    // The watches come first, being what was asked for, but ALIAS mostly repeats the variables.
    auto place = columns.end() - (!columns.empty() && columns.back().root == aliasExpression ? 1 : 0);
    for (const std::string& variable : variables)
        place = columns.insert(place, {.root = variable, .text = variable}) + 1;
    return columns;
}

FilteredPath filterPath(const ExploredTree& tree, const std::vector<NodeId>& line, const QString& filter,
                        const std::string& predicate, const ReadingAt& readingAt) {
    const auto fails = [&](NodeId node) {
        if (predicate.empty())
            return !stepLabel(tree[node]).contains(filter, Qt::CaseInsensitive);
        const Reading* reading = readingAt(predicate, node);
        return reading == nullptr || reading->value != Value::boolean(true);
    };
    FilteredPath path{.steps = line};
    if (!filter.isEmpty())
        std::erase_if(path.steps, fails);

    QString doubt = predicate.empty() ? "" : doubtAbout(predicate, tree, line, readingAt);
    if (looksLikePredicate(filter) && predicate.empty() && path.steps.empty())
        doubt = QObject::tr("A predicate needs the trace's spec");
    if (!doubt.isEmpty())
        path.status = {doubt, Tone::Warning};
    else if (filter.isEmpty())
        path.status = {line.empty() ? "" : counted(line.size() - 1, Noun::Step), Tone::Muted};
    else
        path.status = {QObject::tr("%1 of %2").arg(path.steps.size()).arg(counted(line.size(), Noun::State)),
                       Tone::Muted};
    path.emptyText =
        line.empty()
            ? QObject::tr(
                  "The current path shows here, a row for each step. Take a step, or drop a TLC log on the window.")
        : doubt.isEmpty() ? QObject::tr("No state passes the filter.")
                          : doubt;
    return path;
}

Line tracedCell(const TracedValue& value, int widest, int room) {
    if (value.error)
        return {{value.isInitial ? "" : QObject::tr("✗ fails"), Tone::Muted}};
    const QString text = value.now || !value.isWatch ? valueText(value.now, 200) : "";
    if (value.before == value.now || !value.now)
        return {{text, value.isInitial ? Tone::Plain : Tone::Muted}};
    if (!explore::areAlike(value.before, value.now) || widest <= longestWholeValue)
        return {{.text = text, .tone = Tone::Warning, .bold = true, .marked = true}};
    QStringList changes;
    for (const explore::Change& change : explore::changesBetween("", value.before, value.now, 4))
        changes += qt(explore::changeText(change, 100));
    Line line{{.text = changes.join("; "), .tone = Tone::Warning, .bold = true, .marked = true}};
    if (line.front().text.size() + text.size() + 6 < room)
        line.push_back({QObject::tr("  in %1").arg(text), Tone::Muted});
    return line;
}

QString tracedToolTip(const TracedValue& value, const ValueAddress& address) {
    return value.error ? qt(*value.error) : qt(address.text) + " = " + valueText(value.now, 1200);
}

} // namespace tlastep
