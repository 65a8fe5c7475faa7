#include "ui/workbench/queries/coverage.h"

#include "core/platform/phrase.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

void explainIdle(ActionCoverage& action, const CheckReport& report) {
    const check::CheckResult& result = report.result;
    action.verdict = report.isInterim     ? QObject::tr("not taken so far")
                     : !result.isComplete ? QObject::tr("not taken before the search ended")
                     : report.fromStart   ? QObject::tr("never taken")
                                          : QObject::tr("never taken from that state on");
    const auto idle = std::ranges::find(result.idle, action.sites.front(), &check::IdleAction::site);
    if (idle == result.idle.end() || idle->statesExamined == 0)
        return;
    const bool isAll = idle->statesExamined >= result.figures.distinct;
    if (idle->isEnabled) {
        action.reason = QObject::tr("It is enabled in a state that was reached.");
    } else if (const std::optional<explore::Blocker>& guard = idle->guard) {
        action.guard = guard->place;
        action.isCertain = isAll && result.isComplete;
        const QString text = qt(guard->text);
        const QString line = QString::number(guard->place.line);
        action.reason =
            action.isCertain ? QObject::tr("It never got past %1, on line %2.").arg(text, line)
            : isAll ? QObject::tr("In the states that were reached, it never got past %1, on line %2.").arg(text, line)
                    : QObject::tr("In a sample of %1, it never got past %2, on line %3.")
                          .arg(counted(idle->statesExamined, Noun::State), text, line);
        if (platform::argumentsOf(guard->text, "the process to be at {}"))
            action.reason = action.isCertain
                                ? QObject::tr("No process ever came to this label.")
                                : QObject::tr("No process was at this label in the states that were tried.");
    }
}

} // namespace

std::vector<ActionCoverage> coverageOf(const CheckReport& report) {
    std::vector<ActionCoverage> all;
    std::map<std::tuple<std::string, int, int, std::string>, std::size_t> positions;
    for (std::size_t index = 0; index < report.result.actionCounts.size(); ++index) {
        const model::ActionSite& site = report.actions[index];
        const auto [known, isNew] =
            positions.try_emplace({site.place.path, site.place.line, site.place.column, site.name}, all.size());
        ActionCoverage& action = isNew ? all.emplace_back(ActionCoverage{site}) : all[known->second];
        action.sites.push_back(index);
        action.count += report.result.actionCounts[index];
    }
    for (ActionCoverage& action : all)
        if (action.count == 0)
            explainIdle(action, report);
    return all;
}

} // namespace tlastep
