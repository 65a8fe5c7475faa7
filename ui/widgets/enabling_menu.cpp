#include "ui/widgets/enabling_menu.h"

#include <QMenu>

namespace tlastep {

void addEnablingSearches(QMenu& menu, Searches& searches, const QString& caption, const check::Goal& action) {
    for (const bool simulates : {false, true})
        menu.addAction(
            simulates ? QObject::tr("Find one by si&mulation") : QObject::tr("&Find a state where this is enabled"),
            &searches, [&searches, caption, action, simulates] { searches.findEnabled(caption, action, simulates); });
}

} // namespace tlastep
