// The Edit menu, and the editor's entries in the View menu.
#pragma once

class QMenu;

namespace tlastep {

class Workbench;
class EditorTabs;

void addEditCommands(QMenu& edit, Workbench& workbench, EditorTabs& tabs);
void addEditorViewCommands(QMenu& view, EditorTabs& tabs);

} // namespace tlastep
