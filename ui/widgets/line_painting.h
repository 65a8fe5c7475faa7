// Lines are painted directly, so no text from a spec ever passes through a markup parser.
#pragma once

#include "ui/rows/line.h"
#include "ui/widgets/theme.h"

class QPainter;

namespace tlastep {

/// In pixels.
int widthOfColumns(int characters);
int textLineHeight();
/// How many characters fit in this many pixels.
int columnsIn(int width);

/// Paints one line, vertically centred in `rect` and cut to fit it.
void paintLine(QPainter& painter, const QRect& rect, const Line& line);

} // namespace tlastep
