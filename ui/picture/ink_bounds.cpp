#include "ui/picture/ink_bounds.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <QSvgRenderer>

namespace tlastep {
namespace {

constexpr int meterSize = 1000;

class InkMeter : public QPaintDevice, private QPaintEngine {
public:
    InkMeter() : QPaintEngine(AllFeatures) {}

    QPaintEngine* paintEngine() const override { return const_cast<InkMeter*>(this); }

    QRectF bounds;

private:
    int metric(PaintDeviceMetric which) const override {
        if (which == PdmDevicePixelRatio || which == PdmDevicePixelRatioScaled)
            return which == PdmDevicePixelRatio ? 1 : static_cast<int>(devicePixelRatioFScale());
        return which == PdmWidth || which == PdmHeight ? meterSize : which == PdmDepth ? 32 : 96;
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*changes*/) override {}
    void drawPixmap(const QRectF& target, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override { add(target); }
    void drawPath(const QPainterPath& path) override { add(path.boundingRect()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode /*mode*/) override {
        add(QPolygonF(QList<QPointF>(points, points + count)).boundingRect());
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& text) override {
        add({baseline - QPointF(0, text.ascent()), QSizeF(text.width(), text.ascent() + text.descent())});
    }

    void add(const QRectF& shape) { bounds |= painter()->combinedTransform().mapRect(shape).adjusted(-1, -1, 1, 1); }
};

} // namespace

QRectF inkBounds(QSvgRenderer& renderer) {
    const QRectF unscaled(0, 0, meterSize, meterSize);
    InkMeter meter;
    QPainter painter(&meter);
    renderer.setViewBox(unscaled);
    renderer.render(&painter, unscaled);
    return meter.bounds;
}

} // namespace tlastep
