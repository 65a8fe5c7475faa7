// The menus for choosing a file's encoding.
#pragma once

class QMenu;

namespace tlastep {

class Controller;
class EditorTabs;

/// Fills `menu` for the editor's current file, and answers Attention::askForEncoding.
void addEncodingCommands(QMenu& menu, Controller& controller, EditorTabs& tabs);

} // namespace tlastep
