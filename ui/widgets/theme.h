// Colours, the code font and icons. A Tone names a meaning, and its colour follows the application's palette, so every
// pane works in light and dark without knowing which it is in.
#pragma once

#include "ui/workbench/notice.h"

#include <QColor>
#include <QFont>
#include <QIcon>

namespace tlastep {

void applyStyle();
/// `system`, `light` or `dark`.
void applyTheme(const QString& name);
/// Of the whole application.
void applyZoom(int percent);
/// A length that grows with the zoom.
int zoomed(int pixels);
bool isDark();

QColor blend(const QColor& over, const QColor& under, double share);
QColor colourOf(Tone tone);
/// The tone as a background: a little of it over the palette's base.
QColor tintOf(Tone tone, double strength = 0.14);

/// It has no size of its own, so a widget that is given it follows the zoom.
QFont codeFont();

/// One of resources/icons, drawn in the palette's text colour.
QIcon bundledIcon(const QString& name);

} // namespace tlastep
