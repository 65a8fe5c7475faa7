#include "ui/widgets/line_painting.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tlastep {
namespace {

struct CodeType {
    CodeType() : metrics(codeFont()), characterWidth(QFontMetricsF(codeFont()).horizontalAdvance('m')) {
        for (std::size_t style = 0; style < fonts.size(); ++style) {
            fonts[style] = codeFont();
            fonts[style].setPointSizeF(codeFont().pointSizeF());
            fonts[style].setBold((style & 1U) != 0);
            fonts[style].setStrikeOut((style & 2U) != 0);
        }
    }

    int zoom = zoomed(100);
    QFontMetrics metrics;
    double characterWidth;
    std::array<QFont, 4> fonts;
};

const CodeType& codeType() {
    static CodeType type;
    if (type.zoom != zoomed(100))
        type = {};
    return type;
}

double exactCharacterWidth() {
    return codeType().characterWidth;
}

const QFont& fontOf(const Fragment& fragment) {
    return codeType().fonts[(fragment.bold ? 1 : 0) + (fragment.struck ? 2 : 0)];
}

} // namespace

int widthOfColumns(int characters) {
    return static_cast<int>(std::ceil(characters * exactCharacterWidth()));
}

int textLineHeight() {
    return codeType().metrics.height() + 1;
}

int columnsIn(int width) {
    return std::max(static_cast<int>(width / exactCharacterWidth()), 1);
}

void paintLine(QPainter& painter, const QRect& rect, const Line& line) {
    const QFontMetrics& metrics = codeType().metrics;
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
