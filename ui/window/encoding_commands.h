// The menus for choosing a file's encoding.
#pragma once

class QMenu;

namespace tlastep {

class Workbench;
class EditorTabs;

/// Fills `menu` for the editor's current file, and answers UiRequests::askForEncoding.
void addEncodingCommands(QMenu& menu, Workbench& workbench, EditorTabs& tabs);

} // namespace tlastep
