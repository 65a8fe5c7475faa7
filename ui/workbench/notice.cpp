#include "ui/workbench/notice.h"

#include <QObject>

#include <QRegularExpression>

namespace tlastep {

QString outOfDateText(QString verdict) {
    static const QRegularExpression sign("^[✓✗!] ");
    return QObject::tr("Out of date: the spec or its model has changed since. %1")
        .arg(verdict.remove(sign).section('\n', 0, 0));
}

} // namespace tlastep
