// F1: the reference and the manual, opened at the operator or keyword where the editor's cursor is. And the option
// to show symbols as in print.
#pragma once

class QMenu;
class QWidget;

namespace tlastep {

void addHelpCommands(QMenu& menu, QWidget& window);
/// For the View menu.
void addPrintSymbolsOption(QMenu& menu);

} // namespace tlastep
