#include "ui/rows/value_rows.h"

#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

using SharedParts = std::shared_ptr<const std::vector<explore::Part>>;

constexpr std::size_t partsPerPage = 200;
constexpr int widestName = 18;

bool mentions(const QString& text, const ValueRowStyle& style) {
    return text.contains(style.filter, Qt::CaseInsensitive);
}

Value presentValue(const ShownValue& value) {
    return value.now ? value.now : value.before;
}

Line nameOf(const ShownValue& value) {
    Line line;
    if (value.before != value.now && !(value.before && value.now))
        line.push_back({.text = value.now ? "+ " : "− ", .tone = value.now ? Tone::Good : Tone::Bad, .bold = true});
    if (!value.name.isEmpty())
        line.push_back({.text = value.name.leftJustified(std::min(value.nameWidth, widestName)) + "  ",
                        .tone = value.address.keys.empty() ? Tone::Accent : Tone::Muted,
                        .bold = value.before != value.now});
    return line;
}

Line closedLine(const ShownValue& value, const ValueRowStyle& style) {
    Line line = nameOf(value);
    const Value present = presentValue(value);
    const auto indent = 2 * static_cast<qsizetype>(value.address.keys.size());
    const auto room =
        static_cast<std::size_t>(std::max<qsizetype>(style.columns - indent - plainText(line).size() - 1, 12));
    if (value.before == value.now) {
        line.push_back({valueText(present, explore::isCollection(present) && !value.name.isEmpty() ? room : 3 * room)});
    } else if (!value.before || !value.now) {
        line.push_back({.text = valueText(present, 3 * room),
                        .tone = value.now ? Tone::Good : Tone::Bad,
                        .struck = !value.now,
                        .marked = true});
    } else if (explore::areAlike(value.before, value.now)) {
        line.push_back({.text = valueText(present, room), .tone = Tone::Warning, .marked = true});
        appendChanges(line, explore::changesBetween("", value.before, value.now, 5), 4, 100);
    } else {
        line.push_back({.text = valueText(present, 2 * room), .tone = Tone::Warning, .marked = true});
        line.push_back({.text = QObject::tr("  was %1").arg(valueText(value.before, room)),
                        .tone = Tone::Muted,
                        .startsGroup = true});
    }
    return line;
}

Line openLine(const ShownValue& value) {
    const Value present = presentValue(value);
    const std::size_t size = present.size();
    Line line = nameOf(value);
    line.push_back({present.is(Shape::Set) ? QObject::tr("set, %1").arg(counted(size, Noun::Element))
                    : present.isSequence() ? QObject::tr("sequence, %1").arg(counted(size, Noun::Element))
                    : present.isRecord()   ? QObject::tr("record, %1").arg(counted(size, Noun::Field))
                                           : QObject::tr("function, %1").arg(counted(size, Noun::Key)),
                    Tone::Muted});
    return line;
}

ShownValue partOf(const ShownValue& whole, const explore::Part& part) {
    const Value collection = part.now ? presentValue(whole) : whole.before;
    ShownValue shown{.address = whole.address, .before = part.before, .now = part.now};
    shown.address.keys.push_back(part.key);
    if (collection.is(Shape::Set)) {
        shown.address.text = "(" + valueText(part.key, 200).toStdString() + " \\in " + whole.address.text + ")";
        shown.address.inSet = true;
    } else {
        const std::string step = explore::pathStep(collection, part.key);
        shown.name = qt(step.front() == '.' ? step.substr(1) : step.substr(1, step.size() - 2));
        shown.address.text += whole.address.inSet ? "" : step;
    }
    return shown;
}

Rows partRows(const ShownValue& whole, const SharedValueStyle& style, const SharedParts& parts, std::size_t begin,
              std::size_t end) {
    Rows rows;
    std::size_t stride = 1;
    while (end - begin > stride * partsPerPage)
        stride *= partsPerPage;
    if (stride > 1) {
        for (std::size_t first = begin; first < end; first += stride) {
            const std::size_t last = std::min(first + stride, end);
            const bool changed =
                std::any_of(parts->data() + first, parts->data() + last, std::mem_fn(&explore::Part::changed));
            const QString range = QObject::tr("%1 to %2").arg(first + 1).arg(last);
            rows.push_back(textRow(QString::number(first),
                                   {{range, Tone::Muted}, {changed ? QObject::tr("  changed") : "", Tone::Warning}}));
            rows.back().children = [=] { return partRows(whole, style, parts, first, last); };
        }
        return rows;
    }
    std::vector<ShownValue> shown;
    int nameWidth = 0;
    for (std::size_t index = begin; index < end; ++index) {
        shown.push_back(partOf(whole, (*parts)[index]));
        nameWidth = std::max(nameWidth, static_cast<int>(shown.back().name.size()));
    }
    for (ShownValue& part : shown) {
        part.nameWidth = nameWidth;
        rows.push_back(valueRow(part, style));
    }
    return rows;
}

Rows childRows(const ShownValue& whole, const SharedValueStyle& style) {
    const Value present = presentValue(whole);
    const bool compared = explore::areAlike(whole.before, whole.now);
    std::vector<explore::Part> parts = explore::alignParts(compared ? whole.before : present, present);
    if (compared && style->changedOnly)
        std::erase_if(parts, [](const explore::Part& part) { return !part.changed(); });
    if (!style->filter.isEmpty() && (whole.address.inSet || !mentions(qt(whole.address.text), *style)))
        std::erase_if(parts, [&](const explore::Part& part) {
            return !mentions(valueText(part.key, 1000) + ' ' + valueText(part.now ? part.now : part.before, 20'000),
                             *style);
        });
    const std::size_t count = parts.size();
    return partRows(whole, style, std::make_shared<const std::vector<explore::Part>>(std::move(parts)), 0, count);
}

} // namespace

bool isShown(const ShownValue& value, const ValueRowStyle& style) {
    if (style.changedOnly && value.before == value.now)
        return false;
    return style.filter.isEmpty() || mentions(value.name, style) ||
           mentions(valueText(presentValue(value), 200'000), style);
}

Row valueRow(const ShownValue& value, const SharedValueStyle& style) {
    const Value present = presentValue(value);
    Row row{.key = (value.now ? "" : "-") + (value.name.isEmpty() ? valueText(present, 300) : value.name),
            .line = [=] { return closedLine(value, *style); },
            .maxLines = 4,
            .toolTip =
                [value, present, style] {
                    return (value.address.inSet ? "" : qt(value.address.text) + " = ") + valueText(present, 1200);
                },
            .select = [=] { style->select(value.address); },
            .fillMenu = [=](QMenu& menu) { style->fillMenu(menu, value.address); },
            .copyText = [present, style] { return valueText(present, std::string::npos); }};
    if (explore::isCollection(present) &&
        (present.size() > 0 || (explore::areAlike(value.before, present) && value.before.size() > 0))) {
        row.children = [=] { return childRows(value, style); };
        row.lineWhenOpen = [value, style] { return openLine(value); };
        row.openAtFirst = !style->filter.isEmpty() && !mentions(qt(value.address.text), *style) && !value.address.inSet;
    }
    return row;
}

} // namespace tlastep
