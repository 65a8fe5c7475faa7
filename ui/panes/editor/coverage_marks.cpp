#include "ui/panes/editor/coverage_marks.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/queries/coverage.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// In four characters, rounded down.
QString shortCount(std::uint64_t count) {
    constexpr std::uint64_t step = 1000;
    int unit = 0;
    for (; count >= (unit == 0 ? 10 * step : step); ++unit)
        count /= step;
    return QString::number(count) + QString(" kMGTPE").mid(unit, 1).trimmed();
}

void markCoverageIn(CodeEditor& editor, const std::vector<ActionCoverage>& actions) {
    const std::string path = editor.source().path().string();
    std::map<int, std::vector<const ActionCoverage*>> onLine;
    std::vector<TextMark> guards;
    for (const ActionCoverage& action : actions) {
        if (action.site.place.path == path)
            onLine[action.site.place.line].push_back(&action);
        if (action.guard && action.guard->path == path)
            guards.push_back({editor.rangeOf(*action.guard), Tone::Warning,
                              action.isCertain ? QObject::tr("! never passed") : QObject::tr("! not passed"),
                              QObject::tr("%1 was %2. %3").arg(qt(action.site.name), action.verdict, action.reason)});
    }
    std::vector<TextMark> counts;
    for (const auto& [line, here] : onLine) {
        std::uint64_t total = 0;
        QStringList said;
        bool isIdle = false;
        for (const ActionCoverage* action : here) {
            total += action->count;
            isIdle = isIdle || action->count == 0;
            const QString name = qt(action->site.name);
            said += action->count == 0
                        ? QObject::tr("%1 was %2. %3").arg(name, action->verdict, action->reason)
                        : QObject::tr("%1 gave %2 in the last search.").arg(name, counted(action->count, Noun::Step));
        }
        counts.push_back({editor.rangeOf(here.front()->site.place), isIdle ? Tone::Warning : Tone::Accent,
                          (isIdle && total < 1000 ? "!" : "") + shortCount(total), said.join('\n')});
    }
    editor.setMarks(CodeEditor::Layer::Coverage, std::move(counts));
    editor.setMarks(CodeEditor::Layer::Unpassed, std::move(guards));
}

} // namespace

void markCoverage(const Searches& searches, EditorTabs& tabs) {
    QObject::connect(&searches, &Searches::changed, &tabs, [&searches, &tabs] {
        const std::optional<CheckReport>& report = searches.report();
        const auto actions = report && !report->isOutOfDate ? coverageOf(*report) : std::vector<ActionCoverage>();
        for (CodeEditor* editor : tabs.editors())
            markCoverageIn(*editor, actions);
    });
}

} // namespace tlastep
