#include "ui/rows/action_rows.h"

#include "core/value/print.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

using explore::Action;

/// Every row's callbacks keep this alive.
struct Listing {
    std::shared_ptr<const explore::ActionList> list;
    std::vector<std::string> variables;
    std::optional<State> from;
    std::size_t pageSize = 0;
    ActionCommands commands;
};
using SharedListing = std::shared_ptr<const Listing>;

/// A large initial state is told by how it differs from another, as its start would look like that of all the others.
void appendInitialValues(Line& line, const std::vector<std::string>& variables, const explore::Action& action,
                         std::size_t index) {
    constexpr qsizetype longestWholeState = 56;
    const State& state = action.steps[index].state;
    Line whole;
    for (std::size_t slot = 0; slot < variables.size() && slot < 20; ++slot) {
        whole.push_back({.text = "  " + qt(variables[slot]) + " = ", .tone = Tone::Muted, .startsGroup = true});
        whole.push_back({valueText(state[slot], 200)});
    }
    if (action.steps.size() == 1 || plainText(whole).size() <= longestWholeState) {
        line.insert(line.end(), whole.begin(), whole.end());
        return;
    }
    line.push_back({index == 0 ? "  unlike the second," : "  as the first, but", Tone::Muted});
    for (const explore::Change& change :
         explore::changesBetween(variables, action.steps[index == 0 ? 1 : 0].state, state, 12)) {
        const bool replaced = change.kind == explore::Change::Kind::Replaced;
        line.push_back(
            {.text = "  " + (replaced ? qt(change.shortPath) + " = " : ""), .tone = Tone::Muted, .startsGroup = true});
        line.push_back({replaced ? valueText(change.now, 80) : qt(explore::changeText(change))});
    }
}

void appendBlocker(Line& line, const explore::Blocker& blocker, const QString& lead) {
    // A long guard would leave no room for its values. The tool tip and the editor have all of it.
    constexpr qsizetype longestGuard = 110;
    const QString guard = qt(blocker.text);
    line.push_back({.text = lead, .tone = Tone::Muted, .startsGroup = true});
    line.push_back(
        {guard.size() <= longestGuard || blocker.values.empty() ? guard : guard.left(longestGuard * 2 / 5) + "…",
         Tone::Warning});
    const auto& values = blocker.values;
    // The two sides of a comparison need not be named again.
    if (values.size() == 2 && blocker.text.starts_with(values[0].first) && blocker.text.ends_with(values[1].first)) {
        line.push_back({.text = "  with ", .tone = Tone::Muted, .startsGroup = true});
        line.insert(line.end(), {{qt(values[0].second)}, {" against ", Tone::Muted}, {qt(values[1].second)}});
        return;
    }
    for (const auto& [expression, value] : values) {
        line.push_back({.text = "  " + qt(expression) + " is ", .tone = Tone::Muted, .startsGroup = true});
        line.push_back({qt(value)});
    }
}

QString blockersToolTip(const explore::Action& action) {
    QStringList lines{qt(action.caption) + " is not enabled."};
    for (std::size_t index = 0; index < action.blockedBy.size() && index < 8; ++index) {
        const explore::Blocker& blocker = action.blockedBy[index];
        lines += placeText(blocker.place) + " needs " + qt(blocker.text);
        for (const auto& [expression, value] : blocker.values)
            lines += "    " + qt(expression + " is " + value);
        for (auto call = blocker.calls.rbegin(); call != blocker.calls.rend(); ++call)
            lines += "    in " + qt(call->call) + " at " + placeText(call->place);
    }
    return lines.join('\n');
}

/// `  in CanPay(2) › AtLeast(coins, price)`
void appendCalls(Line& line, const explore::Blocker& blocker) {
    QStringList calls;
    for (const text::CallSite& call : blocker.calls)
        calls += qt(call.call);
    if (!calls.isEmpty())
        line.push_back({.text = "  in " + calls.join(" › "), .tone = Tone::Muted, .startsGroup = true});
}

/// What tells a row from its neighbours is in its caption, so that is never cut off, however narrow the pane.
int linesFor(const std::string& caption, int forTheRest) {
    constexpr std::size_t fewestColumns = 36;
    return static_cast<int>(caption.size() / fewestColumns) + forTheRest;
}

Row stepRow(const SharedListing& listing, const Action& action, std::size_t index) {
    const explore::Step& step = action.steps[index];
    const auto describe = [listing, &action, &step, index] {
        constexpr std::size_t mostChanges = 6;
        Line line{{"● ", Tone::Good}, {.text = qt(listing->from ? step.caption : step.label), .bold = true}};
        if (!listing->from) {
            appendInitialValues(line, listing->variables, action, index);
            return line;
        }
        std::vector<explore::Change> changes =
            explore::changesBetween(listing->variables, *listing->from, step.state, mostChanges + 1);
        explore::useNamesOf(*step.route, changes);
        appendChanges(line, changes, mostChanges);
        if (changes.empty())
            line.push_back({"  changes nothing", Tone::Muted});
        return line;
    };
    return {.key = qt(action.label) + '#' + QString::number(index),
            .line = describe,
            .maxLines = listing->from ? std::max(linesFor(step.caption, 2), 3) : 3,
            .activate = [listing, &step] { listing->commands.take(step); },
            .select = [listing, &action, &step] { listing->commands.select(action, &step); },
            .preview = [listing, &step] { listing->commands.preview(step); },
            .fillMenu = [listing, &action, &step](QMenu& menu) { listing->commands.fillMenu(menu, action, &step); },
            .copyText = [listing, &step] { return qt(value::writeState(listing->variables, step.state)); }};
}

Row steplessRow(const SharedListing& listing, const Action& action) {
    return {.key = qt(action.label),
            .select = [listing, &action] { listing->commands.select(action, nullptr); },
            .fillMenu = [listing, &action](QMenu& menu) { listing->commands.fillMenu(menu, action, nullptr); }};
}

Row failingRow(const SharedListing& listing, const Action& action, const Diagnostic& error) {
    Row row = steplessRow(listing, action);
    row.maxLines = Row::allLines;
    row.line = [listing, &action, &error] {
        Line line{{"✗ ", Tone::Bad},
                  {.text = qt(action.caption), .bold = true},
                  {"  why?", Tone::Accent},
                  {.text = "  " + diagnosticText(error), .tone = Tone::Bad, .startsGroup = true}};
        for (const text::CallSite& call : error.callChain)
            if (call.call != action.label)
                line.push_back({.text = "  in " + qt(call.call), .tone = Tone::Muted, .startsGroup = true});
        return line;
    };
    row.toolTip = [listing, &error] { return qt(error.render()).trimmed(); };
    row.activate = [listing, &error] { listing->commands.explainError(error); };
    return row;
}

Row disabledRow(const SharedListing& listing, const Action& action) {
    Row row = steplessRow(listing, action);
    row.maxLines = linesFor(action.caption, 4);
    row.line = [listing, &action] {
        Line line{{"○ " + qt(action.caption), Tone::Muted}};
        if (action.blockedBy.empty())
            line.push_back({"  has no next state", Tone::Muted});
        for (std::size_t index = 0; index < action.blockedBy.size() && index < 2; ++index) {
            appendBlocker(line, action.blockedBy[index], index == 0 ? "  needs " : "  or ");
            if (const std::string& example = action.blockedBy[index].example; !example.empty())
                line.push_back({.text = "  for " + qt(example), .tone = Tone::Muted, .startsGroup = true});
            appendCalls(line, action.blockedBy[index]);
        }
        if (action.blockedBy.size() > 2)
            line.push_back({QString("  or %1 more").arg(action.blockedBy.size() - 2), Tone::Muted});
        return line;
    };
    row.toolTip = [listing, &action] { return blockersToolTip(action); };
    return row;
}

Row moreRow(const SharedListing& listing, const QString& kind) {
    return sentenceRow(kind, "More " + kind + " actions…", Tone::Accent, [listing] { listing->commands.moreRows(); });
}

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
              {QString("  %1 disabled").arg(instances.size()), Tone::Muted}};
    if (commonest && !isOpen) {
        const std::size_t count = counts[keyOf(*commonest)];
        const QString lead = count == instances.size() ? "  all need "
                             : count == 1              ? "  1 needs "
                                                       : QString("  %1 need ").arg(count);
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
            .maxLines = linesFor(instances.front()->family, 3)};
}

void addSteps(Rows& rows, const SharedListing& listing) {
    std::size_t shown = 0;
    for (const Action& action : listing->list->actions) {
        if (shown >= listing->pageSize && !action.steps.empty()) {
            rows.push_back(moreRow(listing, "enabled"));
            return;
        }
        for (std::size_t index = 0; index < action.steps.size(); ++index, ++shown)
            rows.push_back(stepRow(listing, action, index));
        if (action.hasMoreSuccessors)
            rows.push_back(sentenceRow("more " + qt(action.label), "  More states of " + qt(action.caption) + "…",
                                       Tone::Accent,
                                       [listing, &action] { listing->commands.moreSteps(action.label); }));
    }
}

void addFailing(Rows& rows, const SharedListing& listing) {
    std::size_t shown = 0;
    for (const Action& action : listing->list->actions) {
        if (action.error && ++shown <= listing->pageSize)
            rows.push_back(failingRow(listing, action, *action.error));
    }
    if (shown > listing->pageSize)
        rows.push_back(moreRow(listing, "failing"));
}

void addDisabled(Rows& rows, const SharedListing& listing) {
    std::vector<std::vector<const Action*>> families;
    std::map<std::string_view, std::size_t> positions;
    for (const Action& action : listing->list->actions) {
        if (action.enabled || action.error)
            continue;
        const auto [position, isNew] = positions.try_emplace(action.family, families.size());
        (isNew ? families.emplace_back() : families[position->second]).push_back(&action);
    }
    for (const std::vector<const Action*>& instances : families)
        rows.push_back(instances.size() == 1 ? disabledRow(listing, *instances.front())
                                             : familyRow(listing, instances));
}

} // namespace

Rows actionRows(std::shared_ptr<const explore::ActionList> list, std::vector<std::string> variables,
                std::optional<State> from, std::size_t pageSize, ActionCommands commands) {
    const auto listing = std::make_shared<const Listing>(
        Listing{std::move(list), std::move(variables), std::move(from), pageSize, std::move(commands)});
    Rows rows;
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
