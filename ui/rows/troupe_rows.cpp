#include "ui/rows/troupe_rows.h"

#include "core/explore/summary.h"
#include "core/value/order.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

constexpr qsizetype narrowestCell = 5;
constexpr qsizetype widestCell = 26;
constexpr qsizetype widestRowName = 18;
constexpr std::size_t mostFields = 16;

/// A variable, or one field of it, with a value for each process.
struct TableRow {
    QString name;
    std::vector<ShownValue> cells;
    /// Unset for a field.
    std::optional<ShownValue> whole;
};

QString squeezed(const QString& text, qsizetype room) {
    const qsizetype tail = (room - 1) / 2;
    return text.size() <= room ? text : text.left(room - 1 - tail) + "…" + text.right(tail);
}

/// Ever shorter ways to write all of a value. That of a function leaves its keys to the opened row.
QStringList wholeTextsOf(Value value) {
    constexpr std::size_t longest = 200;
    QStringList texts{valueText(value, longest)};
    if (!explore::isCollection(value))
        return value && value.isString() ? texts << qt(value.text()) : texts;
    if (value.size() > mostFields || std::ranges::any_of(value.items(), explore::isCollection))
        return texts;
    QStringList items;
    QStringList letters;
    for (const std::size_t index : value::displayOrder(value)) {
        items += valueText(value.items()[index], longest);
        letters += value.items()[index].isBoolean() ? items.back().left(1) : items.back();
    }
    const QString brackets = value.is(Shape::Set) ? "{%1}" : value.isSequence() ? "<<%1>>" : "⟨%1⟩";
    return texts << brackets.arg(items.join(',')) << brackets.arg(letters.join(','));
}

std::optional<QString> wholeTextIn(Value value, qsizetype room) {
    for (const QString& text : wholeTextsOf(value))
        if (text.size() <= room)
            return text;
    return {};
}

/// For a value that does not fit: its size, or where that is its neighbour's too, what tells it from that.
QString briefTextIn(Value value, Value other, qsizetype room) {
    if (!explore::isCollection(value))
        return squeezed(wholeTextsOf(value).back(), room);
    if (explore::areAlike(value, other) && value.size() == other.size())
        if (const std::string detail = explore::detailAt(value, explore::firstDifference(value, other));
            !detail.empty())
            return squeezed("⟨" + qt(detail) + "⟩", room);
    const QString size = counted(value.size(), value.is(Shape::Function) ? Noun::Key : Noun::Item);
    return squeezed(value.isRecord() && !value.isSequence() ? qt(explore::summaryOf(value, 0)) : size, room);
}

Line tableLine(const TableRow& row, qsizetype nameWidth, qsizetype cellWidth) {
    const auto hasChanged = [](const ShownValue& cell) { return cell.before != cell.now; };
    const Value first = row.cells.front().now;
    const auto differs = std::ranges::find_if(row.cells, [&](const ShownValue& cell) { return cell.now != first; });
    Line line{{.text = squeezed(row.name, nameWidth).leftJustified(nameWidth + 1),
               .tone = Tone::Accent,
               .bold = std::ranges::any_of(row.cells, hasChanged)}};
    Line changes;
    const bool isOneCell = differs == row.cells.end() && !wholeTextIn(first, cellWidth - 1) && row.cells.size() > 1;
    if (isOneCell)
        std::ranges::move(
            phraseLine(QObject::tr("each %1"),
                       {{qt(explore::summaryOf(first, static_cast<std::size_t>(cellWidth) * row.cells.size() - 8))}}),
            std::back_inserter(line));
    for (const ShownValue& cell : row.cells) {
        const std::optional<QString> whole = wholeTextIn(cell.now, cellWidth - 1);
        if (hasChanged(cell) && (!whole || (explore::isCollection(cell.now) && !cell.now.is(Shape::Set))))
            appendChanges(changes, explore::changesBetween(cell.name.toStdString(), cell.before, cell.now, 4), 3, 60);
        if (isOneCell)
            continue;
        const QString text =
            whole ? *whole
                  : briefTextIn(cell.now, cell.now == first && differs != row.cells.end() ? differs->now : first,
                                cellWidth - 1);
        line.push_back({.text = text,
                        .tone = hasChanged(cell) ? Tone::Warning
                                : whole          ? Tone::Plain
                                                 : Tone::Muted,
                        .bold = hasChanged(cell),
                        .marked = hasChanged(cell)});
        line.push_back({QString(cellWidth - text.size() - (&cell == &row.cells.back() ? 1 : 0), ' ')});
    }
    if (!changes.empty())
        changes.front().text.prepend("  ");
    line.insert(line.end(), changes.begin(), changes.end());
    return line;
}

ShownValue partShown(const ShownValue& whole, Value key, const QString& name) {
    ShownValue part{name, whole.address, explore::partAt(whole.before, {&key, 1}),
                    explore::partAt(whole.now, {&key, 1})};
    part.address.keys.push_back(key);
    part.address.text += explore::pathStep(whole.now, key);
    return part;
}

/// None unless the variable is a function of just these processes.
std::vector<ShownValue> cellsOf(const ShownValue& whole, const std::vector<std::string>& members) {
    if (!explore::isCollection(whole.now) || whole.now.is(Shape::Set) || whole.now.size() != members.size())
        return {};
    std::vector<ShownValue> cells(members.size());
    for (std::size_t index = 0; index < members.size(); ++index) {
        const QString name = valueText(whole.now.keyAt(index), std::string::npos);
        const auto column = std::ranges::find(members, name.toStdString());
        if (column == members.end())
            return {};
        cells[static_cast<std::size_t>(column - members.begin())] = partShown(whole, whole.now.keyAt(index), name);
    }
    return cells;
}

/// A variable that holds a record for each process has a row for each field.
void addTableRows(std::vector<TableRow>& rows, const ShownValue& whole, std::vector<ShownValue> cells,
                  const std::vector<std::string>& members) {
    const Value first = cells.front().now;
    const auto isLikeFirst = [first](const ShownValue& cell) {
        return cell.now.is(Shape::Function) && cell.now.object().domain() == first.object().domain();
    };
    if (!first.is(Shape::Function) || !first.isRecord() || first.size() > mostFields ||
        !std::ranges::all_of(cells, isLikeFirst) || !cellsOf(cells.front(), members).empty())
        return rows.push_back({whole.name, std::move(cells), whole});
    for (const std::size_t field : value::displayOrder(first)) {
        TableRow& row = rows.emplace_back(TableRow{whole.name + "." + qt(first.keyAt(field).text())});
        for (const ShownValue& cell : cells)
            row.cells.push_back(partShown(cell, first.keyAt(field), cell.name));
    }
}

Row rowOfTable(const TableRow& shown, const SharedValueStyle& style, qsizetype nameWidth, qsizetype cellWidth) {
    Row row = shown.whole ? valueRow(*shown.whole, style) : Row{.key = shown.name, .maxLines = 4};
    row.line = [shown, style, nameWidth, cellWidth] { return tableLine(shown, nameWidth, cellWidth); };
    row.lineWhenOpen = {};
    row.openAtFirst = false;
    row.toolTip = [shown, style] {
        QStringList lines;
        for (const ShownValue& cell : shown.cells)
            lines += qt(cell.address.text) + " = " + valueText(cell.now, 400) +
                     (cell.before == cell.now ? "" : QObject::tr("  was %1").arg(valueText(cell.before, 200)));
        return lines.join('\n');
    };
    row.children = [shown, style] {
        Rows cells;
        for (const ShownValue& cell : shown.cells)
            if (!style->changedOnly || cell.before != cell.now)
                cells.push_back(valueRow(cell, style));
        return cells;
    };
    row.fillMenu = [shown, style](QMenu& menu) {
        std::vector<ValueAddress> addresses;
        for (const ShownValue& cell : shown.cells)
            addresses.push_back(cell.address);
        style->fillTableMenu(menu, addresses);
        if (shown.whole)
            style->fillMenu(menu, shown.whole->address);
    };
    return row;
}

bool passesTableFilters(const TableRow& row, const ValueRowStyle& style) {
    return std::ranges::any_of(row.cells, [&](ShownValue cell) {
        cell.name = row.name;
        return isShown(cell, style);
    });
}

} // namespace

void addTroupeRows(Rows& rows, const story::Troupe& troupe, const explore::Snapshot& now, const State& before,
                   const SharedValueStyle& style, std::vector<bool>& isShownAlready) {
    std::vector<TableRow> table;
    std::vector<bool> isInTable = isShownAlready;
    for (std::size_t slot = 0; slot < now.state.size(); ++slot) {
        const std::string& variable = now.vocabulary->variables[slot];
        const ShownValue whole{qt(variable), {.root = variable, .text = variable}, before[slot], now.state[slot]};
        std::vector<ShownValue> cells =
            isShownAlready[slot] ? std::vector<ShownValue>() : cellsOf(whole, troupe.members);
        if (!cells.empty()) {
            addTableRows(table, whole, std::move(cells), troupe.members);
            isInTable[slot] = true;
        }
    }
    qsizetype nameWidth = 0;
    for (const TableRow& row : table)
        nameWidth = std::max(nameWidth, std::min(row.name.size() + 1, widestRowName));
    const qsizetype cellWidth =
        table.empty() ? 0 : std::min((style->columns - nameWidth) / std::ssize(troupe.members), widestCell);
    if (cellWidth < narrowestCell)
        return;
    isShownAlready = std::move(isInTable);
    std::erase_if(table, [&](const TableRow& row) { return !passesTableFilters(row, *style); });
    if (table.empty())
        return;
    Line heading{{QString(nameWidth + 1, ' ')}};
    for (const std::string& member : troupe.members)
        heading.push_back({.text = squeezed(qt(member), cellWidth - 1)
                                       .leftJustified(cellWidth - (&member == &troupe.members.back() ? 1 : 0)),
                           .bold = true});
    rows.push_back(textRow("(processes) " + qt(troupe.name), std::move(heading)));
    rows.back().toolTip = [basis = troupe.basis] {
        return QObject::tr("That these are processes is a guess. %1").arg(qt(basis));
    };
    for (const TableRow& row : table)
        rows.push_back(rowOfTable(row, style, nameWidth, cellWidth));
}

} // namespace tlastep
