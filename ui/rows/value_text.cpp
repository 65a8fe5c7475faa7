#include "ui/rows/value_text.h"

#include "core/explore/summary.h"
#include "core/value/print.h"
#include "ui/workbench/text.h"

#include <QObject>
#include <QStringList>

namespace tlastep {

QString valueText(Value value, std::size_t maxLength) {
    return value ? qt(value::toText(value, maxLength)) : "?";
}

void appendChanges(Line& line, const std::vector<explore::Change>& changes, std::size_t limit,
                   std::size_t valueLength) {
    for (std::size_t index = 0; index < changes.size(); ++index) {
        const explore::Change& change = changes[index];
        const auto brief = [&](Value value) {
            return qt(change.elementName.empty() ? explore::summaryOf(value, valueLength) : change.elementName);
        };
        if (index == limit) {
            line.push_back({"  …", Tone::Muted});
            break;
        }
        const QString path = change.path.empty() ? "" : qt(change.shortPath) + ": ";
        line.push_back({.text = (line.empty() ? "" : "  ") + path, .tone = Tone::Muted, .startsGroup = true});
        if (change.kind == explore::Change::Kind::Replaced) {
            line.push_back({brief(change.before) + " → ", Tone::Muted});
            line.push_back({brief(change.now)});
        } else if (change.kind == explore::Change::Kind::Removed) {
            line.push_back({"− " + brief(change.before), Tone::Bad});
        } else {
            const bool isAppended = change.kind == explore::Change::Kind::Appended;
            line.push_back({(isAppended ? QObject::tr("append %1") : "+ %1").arg(brief(change.now)), Tone::Good});
        }
    }
}

QString stateToolTip(const std::vector<std::string>& variables, const State& state) {
    constexpr std::size_t mostLines = 24;
    QStringList lines;
    for (std::size_t index = 0; index < state.size() && index < mostLines; ++index)
        lines += qt(variables[index]) + " = " + valueText(state[index], 160);
    return lines.join('\n') + (state.size() > mostLines ? "\n…" : "");
}

} // namespace tlastep
