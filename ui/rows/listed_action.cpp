#include "ui/rows/listed_action.h"

#include "core/explore/processes.h"
#include "core/value/print.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

using explore::Action;

/// A large initial state is told by how it differs from another, as its start would look like that of all the others.
void appendInitialValues(Line& line, const Listing& listing, const explore::Action& action, std::size_t index) {
    const std::vector<std::string>& variables = listing.variables;
    constexpr qsizetype longestWholeState = 56;
    const State& state = action.steps[index].state;
    Line whole;
    for (std::size_t slot = 0; slot < variables.size() && slot < 20; ++slot) {
        if (listing.processes && listing.processes->isControl(slot))
            continue;
        whole.push_back({.text = "  " + qt(variables[slot]) + " = ", .tone = Tone::Muted, .startsGroup = true});
        whole.push_back({valueText(state[slot], 200)});
    }
    if (action.steps.size() == 1 || plainText(whole).size() <= longestWholeState) {
        line.insert(line.end(), whole.begin(), whole.end());
        return;
    }
    line.push_back(
        {index == 0 ? QObject::tr("  unlike the second,") : QObject::tr("  as the first, but"), Tone::Muted});
    for (const explore::Change& change :
         explore::changesBetween(variables, action.steps[index == 0 ? 1 : 0].state, state, 12)) {
        const bool replaced = change.kind == explore::Change::Kind::Replaced;
        line.push_back(
            {.text = "  " + (replaced ? qt(change.shortPath) + " = " : ""), .tone = Tone::Muted, .startsGroup = true});
        line.push_back({replaced ? valueText(change.now, 80) : qt(explore::changeText(change))});
    }
}

/// The same in every state that offers the step, which its caption is not.
QString stepKey(const Action& action, std::size_t index) {
    const std::shared_ptr<const explore::Route>& route = action.steps[index].route;
    if (!route || !action.site)
        return qt(action.label) + '#' + QString::number(index);
    std::string key = action.label;
    for (const auto* choices : {&route->outerChoices, &route->choices})
        for (const explore::Choice& choice : *choices)
            key += ' ' + choice.value;
    // Another state may lead the same step through other disjuncts.
    key += '\t';
    for (const explore::Fork& fork : route->forks)
        key += '#' + std::to_string(fork.taken);
    return qt(key);
}

Row steplessRow(const SharedListing& listing, const Action& action) {
    return {.key = qt(action.label),
            .select = [listing, &action] { listing->commands.select(action, nullptr); },
            .fillMenu = [listing, &action](QMenu& menu) { listing->commands.fillMenu(menu, action, nullptr); }};
}

/// `  awaits CanEnter(self)  which needs turn = self`
void appendWait(Line& line, const explore::Blocker& blocker, bool isFirst) {
    const QString phrase = !isFirst          ? QObject::tr("  or %1")
                           : blocker.isAwait ? QObject::tr("  awaits %1")
                                             : QObject::tr("  needs %1");
    const bool isCalled = blocker.isAwait && !blocker.calls.empty();
    if (isCalled)
        appendBlocker(line, {.text = blocker.calls.front().call}, phrase);
    appendBlocker(line, blocker, isCalled ? QObject::tr("  which needs %1") : phrase);
    if (!blocker.example.empty())
        line.push_back(
            {.text = QObject::tr("  for %1").arg(qt(blocker.example)), .tone = Tone::Muted, .startsGroup = true});
    if (!isCalled)
        appendCalls(line, blocker);
}

} // namespace

QString blockersToolTip(const explore::Action& action) {
    QStringList lines{QObject::tr("%1 is not enabled.").arg(qt(action.caption))};
    for (std::size_t index = 0; index < action.blockedBy.size() && index < 8; ++index) {
        const explore::Blocker& blocker = action.blockedBy[index];
        lines += QObject::tr("%1 needs %2").arg(placeText(blocker.place), qt(blocker.text));
        for (const auto& [expression, value] : blocker.values)
            lines += "    " + QObject::tr("%1 is %2").arg(qt(expression), qt(value));
        for (auto call = blocker.calls.rbegin(); call != blocker.calls.rend(); ++call)
            lines += QObject::tr("    in %1 at %2").arg(qt(call->call), placeText(call->place));
    }
    return lines.join('\n');
}

void appendBlocker(Line& line, const explore::Blocker& blocker, const QString& phrase) {
    // A long guard would leave no room for its values. The tool tip and the editor have all of it.
    constexpr qsizetype longestGuard = 110;
    const QString guard = qt(blocker.text);
    appendPhrase(
        line, phrase,
        {{guard.size() <= longestGuard || blocker.values.empty() ? guard : guard.left(longestGuard * 2 / 5) + "…",
          Tone::Warning}});
    const auto& values = blocker.values;
    if (values.size() == 2 && blocker.text.starts_with(values[0].first) && blocker.text.ends_with(values[1].first)) {
        // The two sides of a comparison are named again only if that is short.
        constexpr std::size_t longestSides = 30;
        if (values[0].first.size() + values[1].first.size() <= longestSides)
            appendPhrase(line, QObject::tr("  %1 is %2, %3 is %4"),
                         {{qt(values[0].first), Tone::Muted},
                          {qt(values[0].second)},
                          {qt(values[1].first), Tone::Muted},
                          {qt(values[1].second)}});
        else
            appendPhrase(line, QObject::tr("  left is %1, right is %2"),
                         {{qt(values[0].second)}, {qt(values[1].second)}});
        return;
    }
    for (const auto& [expression, value] : values)
        appendPhrase(line, QObject::tr("  %1 is %2"), {{qt(expression), Tone::Muted}, {qt(value)}});
}

void appendCalls(Line& line, const explore::Blocker& blocker) {
    QStringList calls;
    for (const text::CallSite& call : blocker.calls)
        calls += qt(call.call);
    if (!calls.isEmpty())
        line.push_back(
            {.text = QObject::tr("  in %1").arg(calls.join(" › ")), .tone = Tone::Muted, .startsGroup = true});
}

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
            appendInitialValues(line, *listing, action, index);
            return line;
        }
        std::vector<explore::Change> changes =
            explore::changesBetween(listing->variables, *listing->from, step.state, mostChanges + 1);
        explore::useNamesOf(*step.route, changes);
        appendChanges(line, changes, mostChanges);
        if (changes.empty())
            line.push_back({.text = QObject::tr("  changes nothing"), .tone = Tone::Muted, .startsGroup = true});
        return line;
    };
    return {.key = stepKey(action, index),
            .line = describe,
            .maxLines = listing->from ? std::max(linesFor(step.caption, 2), 3) : 3,
            .activate = [listing, &step] { listing->commands.take(step); },
            .select = [listing, &action, &step] { listing->commands.select(action, &step); },
            .preview = [listing, &step] { listing->commands.preview(step); },
            .fillMenu = [listing, &action, &step](QMenu& menu) { listing->commands.fillMenu(menu, action, &step); },
            .copyText = [listing, &step] { return qt(value::writeState(listing->variables, step.state)); }};
}

Row moreStepsRow(const SharedListing& listing, const Action& action) {
    return sentenceRow("more " + qt(action.label), QObject::tr("  More states of %1…").arg(qt(action.caption)),
                       Tone::Accent, [listing, &action] { listing->commands.moreSteps(action.label); });
}

Row failingRow(const SharedListing& listing, const Action& action, const Diagnostic& error) {
    Row row = steplessRow(listing, action);
    row.maxLines = Row::allLines;
    row.line = [listing, &action, &error] {
        Line line{{"✗ ", Tone::Bad},
                  {.text = qt(action.caption), .bold = true},
                  {QObject::tr("  why?"), Tone::Accent},
                  {.text = "  " + diagnosticText(error), .tone = Tone::Bad, .startsGroup = true}};
        for (const text::CallSite& call : error.callChain)
            if (call.call != action.label)
                line.push_back(
                    {.text = QObject::tr("  in %1").arg(qt(call.call)), .tone = Tone::Muted, .startsGroup = true});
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
            line.push_back({QObject::tr("  has no next state"), Tone::Muted});
        for (std::size_t index = 0; index < action.blockedBy.size() && index < 2; ++index)
            appendWait(line, action.blockedBy[index], index == 0);
        if (action.blockedBy.size() > 2)
            line.push_back({QObject::tr("  or %1 more").arg(action.blockedBy.size() - 2), Tone::Muted});
        return line;
    };
    row.toolTip = [listing, &action] { return blockersToolTip(action); };
    return row;
}

Row moreRow(const SharedListing& listing, const QString& text) {
    return sentenceRow(text, text, Tone::Accent, [listing] { listing->commands.moreRows(); });
}

} // namespace tlastep
