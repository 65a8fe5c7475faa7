#include "ui/rows/line.h"

#include <algorithm>

namespace tlastep {
namespace {

constexpr int hangingIndent = 2;

qsizetype groupLength(const Line& line, std::size_t first) {
    qsizetype length = line[first].text.size();
    for (std::size_t next = first + 1; next < line.size() && !line[next].startsGroup; ++next)
        length += line[next].text.size();
    return length;
}

/// Where a name that is longer than the line is best broken: before its last word that begins in time.
qsizetype seamIn(const QString& name, qsizetype room) {
    for (qsizetype at = room; at > room / 2; --at)
        if ((name[at].isUpper() && name[at - 1].isLower()) || name[at - 1] == '_' || name[at] == '(')
            return at;
    return room;
}

} // namespace

QString plainText(const Line& line) {
    QString text;
    for (const Fragment& fragment : line)
        text += fragment.text;
    return text;
}

void appendPhrase(Line& line, const QString& phrase, const Line& parts) {
    const std::size_t first = line.size();
    qsizetype copied = 0;
    for (qsizetype at = phrase.indexOf('%'); at >= 0 && at + 1 < phrase.size(); at = phrase.indexOf('%', at + 1)) {
        const int number = phrase[at + 1].digitValue();
        if (number < 1 || number > std::ssize(parts))
            continue;
        if (at > copied)
            line.push_back({phrase.mid(copied, at - copied), Tone::Muted});
        line.push_back(parts[static_cast<std::size_t>(number - 1)]);
        copied = at + 2;
    }
    if (copied < phrase.size())
        line.push_back({phrase.mid(copied), Tone::Muted});
    if (first > 0 && first < line.size())
        line[first].startsGroup = true;
}

Line phraseLine(const QString& phrase, const Line& parts) {
    Line line;
    appendPhrase(line, phrase, parts);
    return line;
}

std::vector<Line> wrapLine(const Line& line, int columns, int maxLines) {
    std::vector<Line> lines(1);
    qsizetype used = 0;
    const auto mayBreak = [&] { return std::ssize(lines) < maxLines && columns > 4 * hangingIndent; };
    const auto breakBefore = [&](QString& text) {
        lines.push_back({{.text = QString(hangingIndent, ' ')}});
        used = hangingIndent;
        while (text.startsWith(' '))
            text.remove(0, 1);
    };
    for (std::size_t index = 0; index < line.size(); ++index) {
        Fragment rest = line[index];
        rest.text.replace('\n', ' ');
        if (rest.startsGroup && used > hangingIndent && used + groupLength(line, index) > columns && mayBreak())
            breakBefore(rest.text);
        while (used + rest.text.size() > columns) {
            const qsizetype room = columns - used;
            Fragment head = rest;
            if (!mayBreak()) {
                if (room == 0 && !lines.back().empty())
                    lines.back().back().text.chop(1);
                head.text = rest.text.left(std::max<qsizetype>(room - 1, 0)) + "…";
                lines.back().push_back(head);
                return lines;
            }
            const qsizetype blank = rest.text.lastIndexOf(' ', room);
            const bool fitsAlone =
                used > hangingIndent && rest.text.section(' ', 0, 0).size() <= columns - hangingIndent;
            const qsizetype cut = blank > 0 ? blank : fitsAlone ? 0 : seamIn(rest.text, room);
            head.text = rest.text.left(cut);
            lines.back().push_back(head);
            rest.text.remove(0, cut);
            breakBefore(rest.text);
        }
        used += rest.text.size();
        lines.back().push_back(std::move(rest));
    }
    return lines;
}

} // namespace tlastep
