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
    return (depth < processes.depthOf(process, from) ? QObject::tr("  returns to %1") : "  → %1").arg(qt(now.label));
}

Row processStepRow(const SharedListing& listing, std::size_t process, const Action& action, std::size_t index) {
    Row row = stepRow(listing, action, index);
    row.line = [listing, process, &step = action.steps[index]] {
        constexpr std::size_t mostChanges = 6;
        const explore::Processes& processes = *listing->processes;
        Line line{{"● ", Tone::Good},
                  {.text = qt(step.caption), .bold = true},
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

Rows rowsOf(const SharedListing& listing, std::size_t process, const std::vector<const Action*>& actions) {
    Rows rows;
    for (const Action* action : actions) {
        for (std::size_t index = 0; index < action->steps.size(); ++index)
            rows.push_back(processStepRow(listing, process, *action, index));
        if (action->hasMoreSuccessors)
            rows.push_back(moreStepsRow(listing, *action));
        if (action->error)
            rows.push_back(failingRow(listing, *action, *action->error));
        else if (!action->enabled)
            rows.push_back(disabledRow(listing, *action));
    }
    return rows;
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
            rows.push_back(moreRow(listing, QObject::tr("More processes…")));
            break;
        }
        const QString slot = "(process) " + qt(processes.all()[process].name);
        Rows own = rowsOf(listing, process, actionsOf[process]);
        if (own.empty()) {
            own.push_back(restingRow(processes, process, *listing->from));
            own.back().key = slot;
        }
        for (Row& row : own) {
            row.slot = slot;
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

} // namespace tlastep
