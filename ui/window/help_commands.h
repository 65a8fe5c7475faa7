// F1: the reference and the manual, opened at the operator or keyword where the editor's cursor is.
#pragma once

class QMenu;
class QWidget;

namespace tlastep {

void addHelpCommands(QMenu& menu, QWidget& window);

} // namespace tlastep
