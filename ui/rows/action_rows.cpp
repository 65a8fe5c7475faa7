#include "ui/rows/action_rows.h"

#include "core/explore/processes.h"
#include "core/text/words.h"
#include "ui/rows/listed_action.h"
#include "ui/rows/problem_rows.h"
#include "ui/rows/process_action_rows.h"
#include "ui/workbench/text.h"
#include <set>

namespace tlastep {
namespace {

using explore::Action;

Line familyLine(const std::vector<const Action*>& instances, bool isOpen) {
    const auto keyOf = [](const explore::Blocker& blocker) {
        return std::pair<std::string_view, std::string_view>(
            blocker.text, blocker.calls.empty() ? std::string_view() : blocker.calls.back().call);
    };
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> counts;
    const explore::Blocker* commonest = nullptr;
    for (const Action* action : instances) {
        if (action->blockedBy.empty())
            continue;
        const explore::Blocker& blocker = action->blockedBy.front();
        if (++counts[keyOf(blocker)] > (commonest ? counts[keyOf(*commonest)] : 0))
            commonest = &blocker;
    }
    Line line{{(isOpen ? "▾ " : "▸ ") + qt(instances.front()->family), Tone::Muted},
              {QObject::tr("  %1 disabled").arg(instances.size()), Tone::Muted}};
    if (commonest && !isOpen) {
        const std::size_t count = counts[keyOf(*commonest)];
        const QString phrase = count == instances.size() ? QObject::tr("  all need %1")
                               : count == 1              ? QObject::tr("  1 needs %1")
                                            : QObject::tr("  %2 need %1").replace("%2", QString::number(count));
        appendBlocker(line, {.text = commonest->text}, phrase);
        if (!commonest->calls.empty())
            appendCalls(line, {.calls = {commonest->calls.back()}});
    }
    return line;
}

Row familyRow(const SharedListing& listing, const std::vector<const Action*>& instances) {
    const auto children = [listing, instances] {
        Rows rows;
        for (const Action* action : instances) {
            rows.push_back(rows.size() < listing->pageSize ? disabledRow(listing, *action)
                                                           : moreRow(listing, QObject::tr("More disabled actions…")));
            if (rows.size() > listing->pageSize)
                break;
        }
        return rows;
    };
    return {.key = "(all) " + qt(instances.front()->family),
            .line = [listing, instances] { return familyLine(instances, false); },
            .children = children,
            .lineWhenOpen = [listing, instances] { return familyLine(instances, true); },
            .maxLines = linesFor(instances.front()->family, 3),
            .fillMenu =
                [listing, instances](QMenu& menu) {
                    std::set<std::size_t> sites;
                    for (const Action* action : instances)
                        sites.insert(action->site.value_or(0));
                    listing->commands.fillFamilyMenu(menu, qt(instances.front()->family), {sites.begin(), sites.end()});
                }};
}

/// Otherwise it is under its process, or is the stuttering of an algorithm that is done.
bool standsAlone(const Action& action, const Listing& listing) {
    return !listing.processes || !action.site || !listing.processes->isOwnSite(*action.site) ||
           (action.error && !action.process);
}

void addOwnSteps(Rows& rows, const SharedListing& listing, const Action& action) {
    for (std::size_t index = 0; index < action.steps.size(); ++index)
        rows.push_back(stepRow(listing, action, index));
    if (action.hasMoreSuccessors)
        rows.push_back(moreStepsRow(listing, action));
}

void setSlot(std::span<Row> rows, const QString& slot) {
    for (Row& row : rows)
        row.slot = slot;
}

void addSteps(Rows& rows, const SharedListing& listing) {
    std::size_t shown = 0;
    for (const Action& action : listing->list->actions) {
        if (!standsAlone(action, *listing))
            continue;
        if (shown >= listing->pageSize && !action.steps.empty()) {
            rows.push_back(moreRow(listing, QObject::tr("More enabled actions…")));
            return;
        }
        const std::size_t first = rows.size();
        addOwnSteps(rows, listing, action);
        shown += action.steps.size();
        if (listing->from)
            setSlot(std::span(rows).subspan(first), qt(action.label));
    }
}

std::vector<std::vector<const Action*>> familiesOf(const Listing& listing,
                                                   const std::function<bool(const Action&)>& counts) {
    std::vector<std::vector<const Action*>> families;
    std::map<std::string_view, std::size_t> positions;
    for (const Action& action : listing.list->actions) {
        if (!counts(action))
            continue;
        const auto [position, isNew] = positions.try_emplace(action.family, families.size());
        (isNew ? families.emplace_back() : families[position->second]).push_back(&action);
    }
    return families;
}

Row disabledFamilyRow(const SharedListing& listing, const std::vector<const Action*>& instances) {
    return instances.size() == 1 ? disabledRow(listing, *instances.front()) : familyRow(listing, instances);
}

/// In the order of the spec, enabled or not, so that no action comes or goes.
void addEach(Rows& rows, const SharedListing& listing) {
    for (const Action& action : listing->list->actions) {
        const std::size_t first = rows.size();
        addOwnSteps(rows, listing, action);
        if (action.error) {
            rows.push_back(failingRow(listing, action, *action.error));
            addMendRow(rows, *action.error, listing->commands.mends);
        } else if (!action.enabled) {
            rows.push_back(disabledRow(listing, action));
        }
        setSlot(std::span(rows).subspan(first), qt(action.family));
    }
}

constexpr qsizetype widestActor = 12;

/// A long name of several words ends in the one that tells it from the others.
QString shortName(const story::Actor& actor) {
    const std::size_t blank = std::ssize(actor.name) > widestActor ? actor.name.rfind(' ') : std::string::npos;
    return qt(text::cutTo(blank == std::string::npos ? actor.name : actor.name.substr(blank + 1), widestActor));
}

/// Each row begins with its process, and those of nobody come last.
void addStepsByActor(Rows& rows, const SharedListing& listing, const story::Outlook& outlook, bool isWhole) {
    const std::vector<story::Actor>& actors = outlook.cast->actors;
    const auto nameOf = [&](const story::Outlook::Offered& offered) {
        return offered.actor        ? shortName(actors[*offered.actor])
               : offered.isNetworks ? QObject::tr("network")
                                    : QObject::tr("no one");
    };
    qsizetype width = 0;
    for (const story::Actor& actor : actors)
        width = std::max(width, shortName(actor).size());
    for (const story::Outlook::Offered& offered : outlook.steps)
        width = offered.actor ? width : std::max(width, nameOf(offered).size());
    std::vector<Rows> groups(actors.size() + 1);
    auto offered = outlook.steps.begin();
    for (const Action& action : listing->list->actions) {
        if (offered - outlook.steps.begin() >= static_cast<std::ptrdiff_t>(listing->pageSize) && !action.steps.empty())
            break;
        for (std::size_t index = 0; index < action.steps.size(); ++index, ++offered) {
            Rows& group = groups[offered->actor.value_or(actors.size())];
            const Fragment name{nameOf(*offered).leftJustified(width + 1), Tone::Accent};
            Row& row = group.emplace_back(stepRow(listing, action, index));
            row.slot = offered->actor ? "(process) " + qt(actors[*offered->actor].id) : qt(action.label);
            row.line = [name, rest = std::move(row.line)] {
                Line line = rest();
                line.insert(line.begin(), name);
                return line;
            };
        }
        if (action.hasMoreSuccessors)
            groups[action.steps.empty() ? actors.size() : std::prev(offered)->actor.value_or(actors.size())]
                .emplace_back(moreStepsRow(listing, action))
                .slot = qt(action.label);
    }
    constexpr std::size_t mostKeptInPlace = 8;
    for (std::size_t actor = 0; actor < actors.size() && actors.size() <= mostKeptInPlace; ++actor) {
        const QString name = shortName(actors[actor]);
        if (!groups[actor].empty() || !isWhole || offered != outlook.steps.end())
            continue;
        Row& row = groups[actor].emplace_back(
            textRow({}, {{name.leftJustified(width + 1), Tone::Accent}, {QObject::tr("○ has no step"), Tone::Muted}}));
        row.key = row.slot = "(process) " + qt(actors[actor].id);
    }
    for (Rows& group : groups)
        std::ranges::move(group, std::back_inserter(rows));
    if (offered != outlook.steps.end())
        rows.push_back(moreRow(listing, QObject::tr("More enabled actions…")));
}

void addFailing(Rows& rows, const SharedListing& listing) {
    std::size_t shown = 0;
    for (const Action& action : listing->list->actions) {
        if (action.error && standsAlone(action, *listing) && ++shown <= listing->pageSize) {
            rows.push_back(failingRow(listing, action, *action.error));
            addMendRow(rows, *action.error, listing->commands.mends);
        }
    }
    if (shown > listing->pageSize)
        rows.push_back(moreRow(listing, QObject::tr("More failing actions…")));
}

void addDisabled(Rows& rows, const SharedListing& listing) {
    const auto isDisabled = [&](const Action& action) {
        return !action.enabled && !action.error && standsAlone(action, *listing);
    };
    for (const std::vector<const Action*>& instances : familiesOf(*listing, isDisabled))
        rows.push_back(disabledFamilyRow(listing, instances));
}

} // namespace

bool areFewActions(const explore::ActionList& list, const ListedProcesses& processes, bool wereFew) {
    const story::Cast* cast = processes.outlook != nullptr ? processes.outlook->cast.get() : nullptr;
    const std::size_t most = wereFew ? 24 : cast != nullptr && !cast->actors.empty() ? 6 : 12;
    return !processes.table && list.actions.size() <= most;
}

Rows actionRows(std::shared_ptr<const explore::ActionList> list, std::vector<std::string> variables,
                std::optional<State> from, std::size_t pageSize, ActionCommands commands,
                const ListedProcesses& processes, bool listsEach) {
    const auto listing = std::make_shared<const Listing>(Listing{std::move(list), std::move(variables), std::move(from),
                                                                 pageSize, std::move(commands), processes.table});
    Rows rows = listing->processes && listing->from ? processActionRows(listing, processes.areAllListed) : Rows();
    const story::Outlook* outlook = listing->processes ? nullptr : processes.outlook;
    const bool isByActor = outlook != nullptr && listing->from && outlook->cast && !outlook->cast->actors.empty();
    if (listsEach) {
        addEach(rows, listing);
        return rows;
    }
    if (isByActor)
        addStepsByActor(rows, listing, *outlook, processes.areAllListed);
    else
        addSteps(rows, listing);
    addFailing(rows, listing);
    addDisabled(rows, listing);
    return rows;
}

Row sentenceRow(const QString& key, const QString& text, Tone tone, std::function<void()> activate) {
    Row row = textRow(key, {{text, tone}}, std::move(activate));
    row.maxLines = Row::allLines;
    return row;
}

} // namespace tlastep
