// Where an SVG document puts ink. A picture has no size of its own, and QSvgRenderer's idea of its bounds goes wrong
// under nested transforms, so the picture is drawn once on a device that only measures.
#pragma once

#include <QRectF>

class QSvgRenderer;

namespace tlastep {

/// Changes the renderer's view box.
QRectF inkBounds(QSvgRenderer& renderer);

} // namespace tlastep
