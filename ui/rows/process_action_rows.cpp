#include "ui/rows/process_action_rows.h"

#include "core/explore/statements.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

using explore::Action;

/// `  → Read`, `  calls Sum(n=3)` or `  returns to Check`.
QString destinationText(const explore::Processes& processes, std::size_t process, const State& from, const State& to) {
    const explore::Standing now = processes.standingOf(process, to);
    const std::size_t depth = processes.depthOf(process, to);
    if (depth > processes.depthOf(process, from) && !now.calls.empty())
        return QObject::tr("  calls %1").arg(qt(now.calls.front().call));
    return (depth < processes.depthOf(process, from) ? QObject::tr("  returns to ") : "  → ") + qt(now.label);
}

/// Within a group, the caption is without the process's name.
Row processStepRow(const SharedListing& listing, std::size_t process, const Action& action, std::size_t index,
                   bool isInGroup) {
    Row row = stepRow(listing, action, index);
    row.line = [listing, process, &step = action.steps[index], isInGroup] {
        constexpr std::size_t mostChanges = 6;
        const explore::Processes& processes = *listing->processes;
        Line line{{"● ", Tone::Good},
                  {.text = qt(step.caption).mid(isInGroup ? qt(processes.prefixOf(process)).size() : 0), .bold = true},
                  {.text = destinationText(processes, process, *listing->from, step.state),
                   .tone = Tone::Accent,
                   .startsGroup = true}};
        std::vector<explore::Change> changes =
            processes.changesOf(process, *listing->from, step.state, mostChanges + 1);
        explore::useNamesOf(*step.route, changes);
        appendChanges(line, changes, mostChanges);
        if (step.state == *listing->from)
            line.push_back({QObject::tr("  changes nothing"), Tone::Muted});
        return line;
    };
    return row;
}

Rows rowsOf(const SharedListing& listing, std::size_t process, const std::vector<const Action*>& actions,
            bool isInGroup) {
    Rows rows;
    for (const Action* action : actions) {
        for (std::size_t index = 0; index < action->steps.size(); ++index)
            rows.push_back(processStepRow(listing, process, *action, index, isInGroup));
        if (action->hasMoreSuccessors)
            rows.push_back(moreStepsRow(listing, *action));
        if (action->error)
            rows.push_back(failingRow(listing, *action, *action->error));
        else if (!action->enabled)
            rows.push_back(disabledRow(listing, *action));
    }
    return rows;
}

Row groupRow(const SharedListing& listing, std::size_t process, const std::vector<const Action*>& actions) {
    std::size_t steps = 0;
    bool hasMore = false;
    for (const Action* action : actions) {
        steps += action->steps.size();
        hasMore = hasMore || action->hasMoreSuccessors;
    }
    const explore::Processes& processes = *listing->processes;
    const auto line = [name = qt(processes.prefixOf(process) + processes.standingOf(process, *listing->from).label),
                       count =
                           (hasMore ? QObject::tr("  more than ") : "  ") + counted(steps, "step")](const char* arrow) {
        return Line{{arrow, Tone::Good}, {.text = name, .bold = true}, {count, Tone::Muted}};
    };
    return {.line = [line] { return line("▸ "); },
            .children = [listing, process, actions] { return rowsOf(listing, process, actions, true); },
            .openAtFirst = true,
            .lineWhenOpen = [line] { return line("▾ "); }};
}

Row restingRow(const explore::Processes& processes, std::size_t process, const State& state) {
    const explore::Standing standing = processes.standingOf(process, state);
    return sentenceRow({}, "■ " + qt(processes.all()[process].name + " " + explore::describeRest(standing, nullptr)),
                       standing.isDone() ? Tone::Muted : Tone::Bad);
}

} // namespace

Rows processActionRows(const SharedListing& listing, bool areAllListed) {
    const explore::Processes& processes = *listing->processes;
    std::vector<std::vector<const Action*>> actionsOf(processes.all().size());
    for (const Action& action : listing->list->actions)
        if (action.process)
            actionsOf[*action.process].push_back(&action);
    Rows rows;
    for (std::size_t process = 0; process < actionsOf.size(); ++process) {
        if (actionsOf[process].empty() && !areAllListed)
            continue;
        if (rows.size() >= listing->pageSize) {
            rows.push_back(moreRow(listing, "processes'"));
            break;
        }
        Rows own = rowsOf(listing, process, actionsOf[process], false);
        rows.push_back(own.empty()       ? restingRow(processes, process, *listing->from)
                       : own.size() == 1 ? std::move(own.front())
                                         : groupRow(listing, process, actionsOf[process]));
        rows.back().slot = rows.back().key = "(process) " + qt(processes.all()[process].name);
    }
    return rows;
}

} // namespace tlastep
