// Draws a Picture's SVG with librsvg, which no other file knows of. The document has no address, so librsvg refuses any
// link out of it. These functions may be slow, are for a job, and throw a Failure.
#pragma once

#include <QImage>

namespace tlastep {

/// The part `frame` of the picture, on a transparent ground.
QImage rasterise(const QByteArray& svg, const QRectF& frame, QSize pixels);

/// The box around each of these elements, in the picture's units.
std::vector<QRectF> outlinesOf(const QByteArray& svg, const std::vector<std::string>& ids);

/// Where the picture puts ink, a little generously. Empty if nowhere.
QRectF inkBounds(const QByteArray& svg);

} // namespace tlastep
