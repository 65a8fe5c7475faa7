#include "ui/common/line.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tlastep {
namespace {

constexpr int hangingIndent = 2;

double exactCharacterWidth() {
    static const double width = QFontMetricsF(codeFont()).horizontalAdvance('m');
    return width;
}

const QFont& fontOf(const Fragment& fragment) {
    static const auto fonts = [] {
        std::array<QFont, 4> styles;
        for (std::size_t style = 0; style < styles.size(); ++style) {
            styles[style] = codeFont();
            styles[style].setBold((style & 1U) != 0);
            styles[style].setStrikeOut((style & 2U) != 0);
        }
        return styles;
    }();
    return fonts[(fragment.bold ? 1 : 0) + (fragment.struck ? 2 : 0)];
}

qsizetype groupLength(const Line& line, std::size_t first) {
    qsizetype length = line[first].text.size();
    for (std::size_t next = first + 1; next < line.size() && !line[next].startsGroup; ++next)
        length += line[next].text.size();
    return length;
}

} // namespace

QString plainText(const Line& line) {
    QString text;
    for (const Fragment& fragment : line)
        text += fragment.text;
    return text;
}

int widthOfColumns(int characters) {
    return static_cast<int>(std::ceil(characters * exactCharacterWidth()));
}

int textLineHeight() {
    static const int height = QFontMetrics(codeFont()).height() + 1;
    return height;
}

int columnsIn(int width) {
    return std::max(static_cast<int>(width / exactCharacterWidth()), 1);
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
            const qsizetype cut = blank > 0 ? blank : fitsAlone ? 0 : room;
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

void paintLine(QPainter& painter, const QRect& rect, const Line& line) {
    static const QFontMetrics metrics(codeFont());
    const int top = rect.top() + (rect.height() - metrics.height()) / 2;
    const std::vector<Line> cut = wrapLine(line, columnsIn(rect.width()), 1);
    double left = rect.left();
    for (const Fragment& fragment : cut.front()) {
        const bool latin = std::all_of(fragment.text.begin(), fragment.text.end(),
                                       [](QChar character) { return character.unicode() < 0x100; });
        const double width = latin ? exactCharacterWidth() * static_cast<double>(fragment.text.size())
                                   : QFontMetricsF(fontOf(fragment)).horizontalAdvance(fragment.text);
        if (fragment.marked)
            painter.fillRect(QRectF(left - 1, top, width + 2, metrics.height()), tintOf(fragment.tone, 0.2));
        painter.setFont(fontOf(fragment));
        painter.setPen(colourOf(fragment.marked && fragment.tone == Tone::Warning ? Tone::Plain : fragment.tone));
        painter.drawText(QPointF(left, top + metrics.ascent()), fragment.text);
        left += width;
    }
}

} // namespace tlastep
