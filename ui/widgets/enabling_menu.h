// The entries that search for a state where an action is enabled, for every menu that is about one.
#pragma once

#include "ui/workbench/queries/searches.h"

class QMenu;

namespace tlastep {

void addEnablingSearches(QMenu& menu, Searches& searches, const QString& caption, const check::Goal& action);

} // namespace tlastep
