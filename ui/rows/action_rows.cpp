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
        const QString lead = count == instances.size() ? QObject::tr("  all need ")
                             : count == 1              ? QObject::tr("  1 needs ")
                                                       : QObject::tr("  %1 need ").arg(count);
        appendBlocker(line, {.text = commonest->text}, lead);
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
                                                           : moreRow(listing, "disabled"));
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

void addSteps(Rows& rows, const SharedListing& listing) {
    std::size_t shown = 0;
    for (const Action& action : listing->list->actions) {
        if (!standsAlone(action, *listing))
            continue;
        if (shown >= listing->pageSize && !action.steps.empty()) {
            rows.push_back(moreRow(listing, "enabled"));
            return;
        }
        for (std::size_t index = 0; index < action.steps.size(); ++index, ++shown)
            rows.push_back(stepRow(listing, action, index));
        if (action.hasMoreSuccessors)
            rows.push_back(moreStepsRow(listing, action));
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

/// In the order of the spec, enabled or not, so that an action is where it was a step ago.
void addInPlace(Rows& rows, const SharedListing& listing) {
    for (std::vector<const Action*>& family : familiesOf(*listing, [](const Action&) { return true; })) {
        const std::size_t first = rows.size();
        const QString name = qt(family.front()->family);
        for (const Action* action : family) {
            for (std::size_t index = 0; index < action->steps.size(); ++index)
                rows.push_back(stepRow(listing, *action, index));
            if (action->hasMoreSuccessors)
                rows.push_back(moreStepsRow(listing, *action));
            if (action->error) {
                rows.push_back(failingRow(listing, *action, *action->error));
                addMendRow(rows, *action->error, listing->commands.mends);
            }
        }
        std::erase_if(family, [](const Action* action) { return action->enabled || action->error; });
        if (!family.empty())
            rows.push_back(disabledFamilyRow(listing, family));
        for (Row& row : std::span(rows).subspan(first))
            row.slot = name;
    }
}

/// Each row begins with its process, and those of nobody come last.
void addStepsByActor(Rows& rows, const SharedListing& listing, const story::Outlook& outlook, bool isWhole) {
    constexpr qsizetype widestActor = 12;
    const std::vector<story::Actor>& actors = outlook.cast->actors;
    const auto nameOf = [&](const story::Outlook::Offered& offered) {
        return offered.actor        ? qt(text::cutTo(actors[*offered.actor].name, widestActor))
               : offered.isNetworks ? "network"
                                    : QObject::tr("no one");
    };
    qsizetype width = 0;
    for (const story::Actor& actor : actors)
        width = std::max(width, std::min(qt(actor.name).size(), widestActor));
    for (const story::Outlook::Offered& offered : outlook.steps)
        width = offered.actor ? width : std::max(width, nameOf(offered).size());
    std::vector<Rows> groups(actors.size() + 1);
    auto offered = outlook.steps.begin();
    for (const Action& action : listing->list->actions) {
        if (offered - outlook.steps.begin() >= static_cast<std::ptrdiff_t>(listing->pageSize) &&
            !action.steps.empty()) {
            groups.back().push_back(moreRow(listing, "enabled"));
            break;
        }
        for (std::size_t index = 0; index < action.steps.size(); ++index, ++offered) {
            Rows& group = groups[offered->actor.value_or(actors.size())];
            const Fragment name{.text = nameOf(*offered).leftJustified(width + 1),
                                .tone = group.empty() ? Tone::Accent : Tone::Muted,
                                .bold = group.empty()};
            Row& row = group.emplace_back(stepRow(listing, action, index));
            row.line = [name, rest = std::move(row.line)] {
                Line line = rest();
                line.insert(line.begin(), name);
                return line;
            };
        }
        if (action.hasMoreSuccessors)
            groups[action.steps.empty() ? actors.size() : std::prev(offered)->actor.value_or(actors.size())].push_back(
                moreStepsRow(listing, action));
    }
    constexpr std::size_t mostKeptInPlace = 8;
    for (std::size_t actor = 0; actor < actors.size() && actors.size() <= mostKeptInPlace; ++actor) {
        const QString name = qt(text::cutTo(actors[actor].name, widestActor));
        if (groups[actor].empty() && isWhole && offered == outlook.steps.end())
            groups[actor].push_back(textRow("(idle) " + name, {{name.leftJustified(width + 1), Tone::Accent},
                                                               {QObject::tr("○ has no step"), Tone::Muted}}));
        for (Row& row : groups[actor])
            row.slot = name;
    }
    for (Rows& group : groups)
        std::ranges::move(group, std::back_inserter(rows));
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
        rows.push_back(moreRow(listing, "failing"));
}

void addDisabled(Rows& rows, const SharedListing& listing) {
    const auto isDisabled = [&](const Action& action) {
        return !action.enabled && !action.error && standsAlone(action, *listing);
    };
    for (const std::vector<const Action*>& instances : familiesOf(*listing, isDisabled))
        rows.push_back(disabledFamilyRow(listing, instances));
}

} // namespace

Rows actionRows(std::shared_ptr<const explore::ActionList> list, std::vector<std::string> variables,
                std::optional<State> from, std::size_t pageSize, ActionCommands commands,
                const ListedProcesses& processes) {
    const auto listing = std::make_shared<const Listing>(Listing{std::move(list), std::move(variables), std::move(from),
                                                                 pageSize, std::move(commands), processes.table});
    Rows rows = listing->processes && listing->from ? processActionRows(listing, processes.areAllListed) : Rows();
    const story::Outlook* outlook = listing->processes ? nullptr : processes.outlook;
    constexpr std::size_t mostInPlace = 12;
    const bool isByActor = outlook != nullptr && !outlook->steps.empty() && !outlook->cast->actors.empty();
    if (!isByActor && !listing->processes && listing->from &&
        listing->list->actions.size() <= std::min(mostInPlace, pageSize)) {
        addInPlace(rows, listing);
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
