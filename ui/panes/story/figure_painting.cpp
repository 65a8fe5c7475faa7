#include "ui/panes/story/figure_painting.h"

#include "ui/widgets/line_painting.h"
#include "ui/workbench/text.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace tlastep {
namespace {

QColor inkColour(render::Ink ink) {
    using enum render::Ink;
    switch (ink) {
    case Muted:
        return colourOf(Tone::Muted);
    case Faint:
        return tintOf(Tone::Muted, 0.33);
    case Accent:
        return colourOf(Tone::Accent);
    case Bad:
        return colourOf(Tone::Bad);
    case Warning:
        return colourOf(Tone::Warning);
    case Good:
        return colourOf(Tone::Good);
    case Paper:
        return QApplication::palette().color(QPalette::Base);
    case Selected:
        return tintOf(Tone::Accent, 0.16);
    case Cause:
        return tintOf(Tone::Warning, 0.2);
    case Effect:
        return tintOf(Tone::Good, 0.16);
    case Violation:
        return tintOf(Tone::Bad, 0.1);
    case Plain:
        break;
    }
    return colourOf(Tone::Plain);
}

void paintFigureText(QPainter& painter, const render::Figure& figure, QPointF start) {
    QFont font = codeFont();
    font.setPointSizeF(font.pointSizeF() * figure.size);
    font.setBold(figure.isBold);
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    painter.drawText(QPointF(start.x(), std::round(start.y() + (metrics.ascent() - metrics.descent()) / 2)),
                     qt(figure.text).replace('\n', ' '));
}

} // namespace

render::SequenceMetrics figureMetrics(double width, bool isRoomy) {
    constexpr int manyColumns = 1000;
    return {static_cast<double>(widthOfColumns(manyColumns)) / manyColumns, static_cast<double>(textLineHeight()),
            width, isRoomy};
}

void paintFigures(QPainter& painter, const std::vector<render::Figure>& figures) {
    using Kind = render::Figure::Kind;
    for (const render::Figure& figure : figures) {
        QPolygonF points;
        for (const render::Point& point : figure.points)
            points += QPointF(point.x, point.y);
        const QColor colour = inkColour(figure.ink);
        const bool isFilled = figure.kind == Kind::Area || figure.kind == Kind::Disc;
        // Smoothing is slow over large areas, and blurs what is upright.
        const bool isUpright =
            points.size() == 4 ? figure.kind == Kind::Area : points.size() == 2 && points[0].x() == points[1].x();
        painter.setRenderHint(QPainter::Antialiasing, !isUpright);
        painter.setBrush(isFilled ? QBrush(colour) : Qt::NoBrush);
        painter.setPen(isFilled ? Qt::NoPen
                                : QPen(colour, figure.kind == Kind::Line ? figure.size : 1,
                                       figure.isDashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
        if (figure.kind == Kind::Line)
            painter.drawPolyline(points);
        else if (figure.kind == Kind::Area && isUpright)
            painter.fillRect(points.boundingRect(), colour);
        else if (figure.kind == Kind::Area)
            painter.drawConvexPolygon(points);
        else if (figure.kind == Kind::Text)
            paintFigureText(painter, figure, points.front());
        else
            painter.drawEllipse(points.front(), figure.size, figure.size);
    }
}

QImage imageOf(const render::Sequence& sequence) {
    constexpr double mostPixels = 40e6;
    constexpr double longestSide = 32'000;
    const render::SequenceLayout layout(sequence, figureMetrics(render::SequenceMetrics().width, true));
    const QSizeF size(layout.width(), layout.headerHeight() + layout.height());
    const auto fits = [&](int scale) {
        return size.width() * size.height() * scale * scale <= mostPixels &&
               std::max(size.width(), size.height()) * scale <= longestSide;
    };
    if (!fits(1))
        return {};
    const int scale = fits(4) ? 2 : 1;
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(inkColour(render::Ink::Paper));
    QPainter painter(&image);
    paintFigures(painter, layout.header());
    painter.translate(0, layout.headerHeight());
    paintFigures(painter, layout.figures(0, layout.height()));
    return image;
}

} // namespace tlastep
