// The File menu's commands for the translation of a PlusCal algorithm.
#pragma once

class QMenu;
class QWidget;

namespace tlastep {

class Workbench;

void addTranslationCommands(QMenu& menu, Workbench& workbench, QWidget& window);

} // namespace tlastep
