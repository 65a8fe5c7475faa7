// What a system expects of a program's menus, beyond the keys that the manual lists.
#pragma once

class QMenuBar;

namespace tlastep {

/// Adds the system's standard keys where they are free, and leaves each command that has no role in its own menu.
void followSystemConventions(QMenuBar& bar);

} // namespace tlastep
