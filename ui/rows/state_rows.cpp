#include "ui/rows/state_rows.h"

#include "core/explore/processes.h"
#include "core/explore/tree_replay.h"
#include "ui/rows/process_state_rows.h"
#include "ui/rows/troupe_rows.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// The keys that are written as `texts`, as far as `value` has them.
std::vector<Value> keysWritten(Value value, const QStringList& texts) {
    std::vector<Value> keys;
    for (const QString& text : texts) {
        for (std::size_t index = 0; explore::isCollection(value) && index < value.size(); ++index) {
            const Value key = value.is(Shape::Set) ? value.items()[index] : value.keyAt(index);
            if (valueText(key, 300) == text) {
                keys.push_back(key);
                value = value.items()[index];
                break;
            }
        }
    }
    return keys;
}

/// Returns, for each variable, whether these rows stand for it.
std::vector<bool> addCastRows(Rows& rows, const StateCast& cast, const explore::Snapshot& now, const State& before,
                              const SharedValueStyle& style) {
    std::vector<bool> isShownAlready(now.state.size());
    if (!cast.cast)
        return isShownAlready;
    for (std::size_t slot = 0; slot < now.state.size(); ++slot)
        isShownAlready[slot] = std::ranges::any_of(cast.cast->channels, [&](const story::Channel& channel) {
            return isWholeVariable(channel) && channel.carrier.variable == now.vocabulary->variables[slot];
        });
    for (const story::Troupe& troupe : cast.cast->troupes)
        if (troupe.isUsed)
            addTroupeRows(rows, troupe, now, before, style, isShownAlready);
    addMessageRows(rows, cast, now, before, style);
    return isShownAlready;
}

/// A property may say more than one state can show.
QString extentOf(const explore::Verdict& verdict) {
    switch (verdict.kind) {
    case explore::Verdict::Kind::Invariant:
        return {};
    case explore::Verdict::Kind::InitialProperty:
        return QObject::tr("  as far as the initial state goes");
    case explore::Verdict::Kind::ActionProperty:
        return QObject::tr("  on this step");
    default:
        return QObject::tr("  constraint");
    }
}

Line verdictLine(const explore::Verdict& verdict, bool isOutOfDate) {
    if (verdict.error)
        return {{QObject::tr("✗ %1 fails to evaluate").arg(qt(verdict.name)), Tone::Bad},
                {.text = "  " + diagnosticText(*verdict.error), .tone = Tone::Bad, .startsGroup = true}};
    if (verdict.holds)
        return {{"✓ ", isOutOfDate ? Tone::Muted : Tone::Good}, {qt(verdict.name)}, {extentOf(verdict), Tone::Muted}};
    const Tone tone = explore::isConstraint(verdict) ? Tone::Warning : Tone::Bad;
    return {{.text = (explore::isConstraint(verdict) ? "⊘ " : "✗ ") + qt(verdict.name), .tone = tone, .bold = true},
            {explore::isConstraint(verdict) ? QObject::tr("  outside this constraint") : QObject::tr("  is violated"),
             tone},
            {QObject::tr("  why?"), Tone::Accent}};
}

} // namespace

Pin::Pin(const ValueAddress& address) : variable(address.root), text(address.text) {
    for (const Value key : address.keys)
        keys += valueText(key, 300);
}

bool VariableRows::isPinned(const Pin& pin) const {
    return std::ranges::count(pins_, pin) > 0;
}

void VariableRows::togglePin(const Pin& pin) {
    if (std::erase(pins_, pin) == 0)
        pins_.push_back(pin);
}

void VariableRows::addPins(Rows& rows, const explore::Snapshot& now, const State& before,
                           const SharedValueStyle& style) const {
    const std::vector<std::string>& variables = now.vocabulary->variables;
    for (const Pin& pin : pins_) {
        const auto slot =
            static_cast<std::size_t>(std::find(variables.begin(), variables.end(), pin.variable) - variables.begin());
        if (slot == variables.size())
            continue;
        std::vector<Value> keys = keysWritten(now.state[slot], pin.keys);
        keys = std::ssize(keys) == pin.keys.size() ? keys : keysWritten(before[slot], pin.keys);
        ShownValue pinned{"◆ " + qt(pin.text), {.root = pin.variable, .keys = keys, .text = pin.text}};
        if (std::ssize(keys) == pin.keys.size()) {
            pinned.before = explore::partAt(before[slot], keys);
            pinned.now = explore::partAt(now.state[slot], keys);
        }
        rows.push_back(valueRow(pinned, style));
    }
}

void VariableRows::addTo(Rows& rows, const explore::Snapshot& now, const State& before, const SharedValueStyle& style,
                         int rowsInSight, const std::shared_ptr<const explore::Processes>& processes,
                         const StateCast& cast) {
    addPins(rows, now, before, style);
    const std::vector<std::string>& variables = now.vocabulary->variables;
    if (processes)
        std::ranges::move(processStateRows(processes, now, before, style), std::back_inserter(rows));
    const std::size_t firstOwn = rows.size();
    const std::vector<bool> isShownAlready = addCastRows(rows, cast, now, before, style);
    rowsInSight -= static_cast<int>(rows.size() - firstOwn);
    std::vector<std::size_t> listed;
    int nameWidth = 0;
    for (std::size_t slot = 0; slot < variables.size(); ++slot) {
        if (isShownAlready[slot] || (processes && !processes->isGlobal(slot)))
            continue;
        listed.push_back(slot);
        nameWidth = std::max(nameWidth, static_cast<int>(variables[slot].size()));
    }
    auto spareRows = rowsInSight - std::ssize(listed) - (processes ? std::ssize(processes->all()) : 0) - 2;
    for (const std::size_t slot : listed) {
        const Value value = now.state[slot];
        // A function, or what will not fit on a line, starts open, for as long as the invariants stay in sight below.
        if (!openAtFirst_.contains(variables[slot])) {
            const bool open = explore::isCollection(value) && std::ssize(value.items()) <= spareRows &&
                              ((value.is(Shape::Function) && !value.isRecord()) ||
                               valueText(value, 300).size() + nameWidth + 2 > style->columns);
            spareRows -= open ? std::ssize(value.items()) : 0;
            openAtFirst_[variables[slot]] = open;
        }
        const ShownValue shown{
            qt(variables[slot]), {.root = variables[slot], .text = variables[slot]}, before[slot], value, nameWidth};
        if (!isShown(shown, *style))
            continue;
        rows.push_back(valueRow(shown, style));
        rows.back().openAtFirst = rows.back().openAtFirst || openAtFirst_[variables[slot]];
    }
}

void addVerdictRows(Rows& rows, const std::vector<explore::Verdict>& verdicts, const VerdictRowStyle& style) {
    for (const explore::Verdict& verdict : verdicts) {
        if (verdict.holds && (style.changedOnly || !qt(verdict.name).contains(style.filter, Qt::CaseInsensitive)))
            continue;
        rows.push_back(textRow("(condition) " + QString::number(verdict.index), verdictLine(verdict, style.isOutOfDate),
                               [explain = style.explain, verdict] { explain(verdict); }));
        rows.back().maxLines = Row::allLines;
        rows.back().select = [highlight = style.highlight, place = verdict.place] { highlight(place); };
    }
}

void addWatchRows(Rows& rows, const std::vector<WatchReading>& watches, const SharedValueStyle& style) {
    for (const WatchReading& watch : watches) {
        const bool alias = watch.expression == aliasExpression;
        const ValueAddress address{
            .root = watch.expression, .isWatch = true, .text = alias ? "ALIAS" : "(" + watch.expression + ")"};
        const ShownValue shown{"◇ " + qt(alias ? "ALIAS" : watch.expression).simplified(), address,
                               watch.before ? watch.before : watch.now.value, watch.now.value};
        if (!watch.now.value) {
            rows.push_back(
                textRow(shown.name, {{shown.name, Tone::Accent},
                                     {.text = "  " + qt(watch.now.error), .tone = Tone::Muted, .startsGroup = true}}));
            rows.back().maxLines = Row::allLines;
            rows.back().fillMenu = [style, address](QMenu& menu) { style->fillMenu(menu, address); };
        } else if (isShown(shown, *style)) {
            rows.push_back(valueRow(shown, style));
        }
    }
}

Fragment stateStatus(const explore::ExploredNode& node) {
    if (node.lost)
        return {QObject::tr("as it was before the edit"), Tone::Warning};
    if (!node.marks.violated.empty())
        return {QObject::tr("✗ violates %1").arg(qt(node.marks.violated)), Tone::Bad};
    if (node.improvised)
        return {QObject::tr("from the console"), Tone::Warning};
    return {node.label.empty() ? ""
            : node.level == 1  ? QObject::tr("an initial state")
                               : QObject::tr("after %1").arg(stepLabel(node)),
            Tone::Muted};
}

QString stateAsFormula(const explore::Snapshot& snapshot) {
    QString text;
    for (std::size_t slot = 0; slot < snapshot.state.size(); ++slot)
        if (snapshot.state[slot])
            text += "/\\ " + qt(snapshot.vocabulary->variables[slot]) + " = " +
                    valueText(snapshot.state[slot], std::string::npos) + '\n';
    return text;
}

} // namespace tlastep
