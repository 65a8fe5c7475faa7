// A row of styled plain text in the code font. Rows are laid out by counting characters, which costs next to nothing,
// and painted directly, so no text from a spec ever passes through a markup parser.
#pragma once

#include "ui/common/theme.h"

#include <vector>

class QPainter;

namespace tlastep {

struct Fragment {
    QString text;
    Tone tone = Tone::Plain;
    bool bold = false;
    bool struck = false;
    /// Drawn on the tone's tint.
    bool marked = false;
    /// Starts a group that moves to the next line whole, if it does not fit on this one.
    bool startsGroup = false;
};

using Line = std::vector<Fragment>;

QString plainText(const Line& line);

/// In pixels.
int widthOfColumns(int characters);
int textLineHeight();
/// How many characters fit in this many pixels.
int columnsIn(int width);

/// At most `maxLines` lines of at most `columns` characters. What is left over ends in an ellipsis.
std::vector<Line> wrapLine(const Line& line, int columns, int maxLines);

/// Paints one line, vertically centred in `rect` and cut to fit it.
void paintLine(QPainter& painter, const QRect& rect, const Line& line);

} // namespace tlastep
