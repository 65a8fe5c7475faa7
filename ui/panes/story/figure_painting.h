// Draws a sequence diagram's figures in the window's font and colours.
#pragma once

#include "core/render/sequence_layout.h"

class QImage;
class QPainter;

namespace tlastep {

/// With the code font's sizes.
render::SequenceMetrics figureMetrics(double width, bool isRoomy);
void paintFigures(QPainter& painter, const std::vector<render::Figure>& figures);
/// All of it, with its header. Null if it is too long for an image.
QImage imageOf(const render::Sequence& sequence);

} // namespace tlastep
