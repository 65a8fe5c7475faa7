// After a check or a simulation, shows in the gutter how often each action was taken, and marks the guard that kept one
// from ever being. The marks go with the next edit.
#pragma once

namespace tlastep {

class EditorTabs;
class Searches;

void markCoverage(const Searches& searches, EditorTabs& tabs);

} // namespace tlastep
