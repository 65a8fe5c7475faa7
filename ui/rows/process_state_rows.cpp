#include "ui/rows/process_state_rows.h"

#include "core/explore/processes.h"
#include "core/explore/summary.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

constexpr std::size_t callsOnLine = 3;
constexpr std::size_t mostCalls = 200;

struct Shown {
    std::shared_ptr<const explore::Processes> processes;
    explore::Snapshot now;
    State before;
    SharedValueStyle style;
    int nameWidth = 0;
};
using SharedShown = std::shared_ptr<const Shown>;

Value valueBefore(const explore::Local& local, const Shown& shown) {
    const Value old = local.variable && shown.before[*local.variable]
                          ? explore::partAt(shown.before[*local.variable], local.keys)
                          : Value();
    return old ? old : local.value;
}

ShownValue shownLocal(const explore::Local& local, const Shown& shown) {
    ValueAddress address{.text = local.name};
    if (local.variable) {
        const std::string& variable = shown.now.vocabulary->variables[*local.variable];
        address = {.root = variable,
                   .keys = local.keys,
                   .text = variable + explore::shortPath(shown.now.state[*local.variable], local.keys)};
    }
    return {qt(local.name), address, valueBefore(local, shown), local.value};
}

void addLocalRows(Rows& rows, const std::vector<explore::Local>& locals, const Shown& shown) {
    // No variable holds a value that is saved on the stack, so it cannot be pinned or followed.
    ValueRowStyle inert = *shown.style;
    inert.select = [](const ValueAddress&) {};
    inert.fillMenu = [](QMenu&, const ValueAddress&) {};
    for (const explore::Local& local : locals)
        if (const ShownValue value = shownLocal(local, shown); local.value)
            rows.push_back(
                valueRow(value, local.variable ? shown.style : std::make_shared<const ValueRowStyle>(inert)));
}

void appendLocals(Line& line, std::span<const explore::Local> locals, const Shown& shown) {
    for (const explore::Local& local : locals) {
        const bool changed = valueBefore(local, shown) != local.value;
        line.push_back(
            {.text = "  " + qt(local.name) + "=", .tone = Tone::Muted, .bold = changed, .startsGroup = true});
        line.push_back({.text = local.value ? qt(explore::summaryOf(local.value)) : "?",
                        .tone = changed ? Tone::Warning : Tone::Plain,
                        .marked = changed});
    }
}

Line processLine(const Shown& shown, std::size_t process, bool isOpen) {
    const explore::Processes& processes = *shown.processes;
    const explore::Standing standing = processes.standingOf(process, shown.now.state, callsOnLine);
    const bool moved = processes.standingOf(process, shown.before, 0).place != standing.place;
    Line line{{.text = qt(processes.all()[process].name).leftJustified(shown.nameWidth) + "  ",
               .tone = Tone::Accent,
               .bold = moved}};
    const Fragment label{.text = standing.isDone() ? QObject::tr("done") : qt(standing.label),
                         .tone = moved ? Tone::Warning : Tone::Plain,
                         .marked = moved};
    std::ranges::move(phraseLine(standing.isDone() ? "%1" : QObject::tr("at %1"), {label}), std::back_inserter(line));
    if (isOpen)
        return line;
    appendLocals(line, standing.locals, shown);
    for (const explore::Activation& call : standing.calls) {
        const bool isInnermost = &call == standing.calls.data();
        appendPhrase(line, isInnermost ? QObject::tr("  in %1") : QObject::tr("  from %1"), {{qt(call.call)}});
        if (isInnermost)
            appendLocals(line, std::span(call.locals).subspan(call.parameterCount), shown);
    }
    if (const std::size_t depth = processes.depthOf(process, shown.now.state); depth > standing.calls.size())
        line.push_back({.text = QObject::tr("  and %1").arg(counted(depth - standing.calls.size(), Noun::MoreCall)),
                        .tone = Tone::Muted,
                        .startsGroup = true});
    return line;
}

Rows processChildren(const SharedShown& shown, std::size_t process) {
    const explore::Standing standing = shown->processes->standingOf(process, shown->now.state, mostCalls);
    const std::size_t depth = shown->processes->depthOf(process, shown->now.state);
    Rows rows;
    addLocalRows(rows, standing.locals, *shown);
    for (std::size_t index = 0; index < standing.calls.size(); ++index) {
        const explore::Activation& call = standing.calls[index];
        rows.push_back(
            textRow("(call) " + QString::number(depth - index),
                    phraseLine(index == 0 ? QObject::tr("in %1  returns to %2") : QObject::tr("from %1  returns to %2"),
                               {{qt(call.call)}, {qt(call.returnsTo), Tone::Muted}})));
        rows.back().openAtFirst = index == 0;
        if (!call.locals.empty())
            rows.back().children = [shown, locals = call.locals] {
                Rows own;
                addLocalRows(own, locals, *shown);
                return own;
            };
    }
    if (depth > standing.calls.size())
        rows.push_back(textRow(
            "(calls)",
            {{QObject::tr("and %1").arg(counted(depth - standing.calls.size(), Noun::MoreCall)), Tone::Muted}}));
    return rows;
}

bool passesFilters(const Shown& shown, std::size_t process) {
    const ValueRowStyle& style = *shown.style;
    if (!style.changedOnly && style.filter.isEmpty())
        return true;
    const Line line = processLine(shown, process, false);
    const bool changed =
        std::ranges::any_of(line, &Fragment::marked) ||
        shown.processes->depthOf(process, shown.before) != shown.processes->depthOf(process, shown.now.state);
    return (changed || !style.changedOnly) && plainText(line).contains(style.filter, Qt::CaseInsensitive);
}

} // namespace

Rows processStateRows(const std::shared_ptr<const explore::Processes>& processes, const explore::Snapshot& now,
                      const State& before, const SharedValueStyle& style) {
    constexpr std::size_t widestName = 18;
    std::size_t nameWidth = 0;
    for (const explore::Process& process : processes->all())
        nameWidth = std::max(nameWidth, std::min(process.name.size(), widestName));
    const auto shown = std::make_shared<const Shown>(Shown{processes, now, before, style, static_cast<int>(nameWidth)});
    Rows rows;
    for (std::size_t process = 0; process < processes->all().size(); ++process) {
        if (!passesFilters(*shown, process))
            continue;
        rows.push_back({.key = "(process) " + qt(processes->all()[process].name),
                        .line = [shown, process] { return processLine(*shown, process, false); },
                        .lineWhenOpen = [shown, process] { return processLine(*shown, process, true); },
                        .maxLines = 6});
        if (const explore::Standing standing = processes->standingOf(process, now.state);
            !standing.locals.empty() || !standing.calls.empty())
            rows.back().children = [shown, process] { return processChildren(shown, process); };
    }
    return rows;
}

} // namespace tlastep
