// The option to show symbols as in print. It is applied as a line is painted, so what is copied or filtered stays.
#pragma once

#include "ui/rows/line.h"

namespace tlastep {

/// For all windows, and kept in the settings.
bool showsPrintSymbols();
void setShowsPrintSymbols(bool shows);

/// The same line while the option is off.
Line withChosenSymbols(Line line);
QString withChosenSymbols(const QString& text);

} // namespace tlastep
