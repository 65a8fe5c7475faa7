// The Edit menu, and the editor's entries in the View menu.
#pragma once

class QMenu;

namespace tlastep {

class Controller;
class EditorTabs;

void addEditCommands(QMenu& edit, Controller& controller, EditorTabs& tabs);
void addEditorViewCommands(QMenu& view, EditorTabs& tabs);

} // namespace tlastep
