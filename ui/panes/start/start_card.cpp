#include "ui/panes/start/start_card.h"

#include "ui/widgets/widgets.h"

#include <QKeyEvent>
#include <QPainter>

namespace tlastep {

StartCard::StartCard(const QString& title, const QString& detail, bool boxed) : boxed_(boxed) {
    named(this, title);
    setDetail(detail);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void StartCard::setDetail(const QString& detail) {
    setAccessibleDescription(detail);
    update();
}

void StartCard::setBadge(const QString& badge, Tone tone) {
    badge_ = badge;
    badgeTone_ = tone;
    update();
}

QSize StartCard::sizeHint() const {
    return {0, 2 * fontMetrics().height() + (boxed_ && badge_.isEmpty() ? 24 : 12)};
}

void StartCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(colourOf(Tone::Accent), 1.5)
                   : boxed_   ? QPen(tintOf(Tone::Muted, 0.3))
                              : QPen(Qt::NoPen));
    painter.setBrush(underMouse() ? tintOf(Tone::Accent, 0.1) : boxed_ ? palette().base() : QBrush());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 7, 7);

    const int side = fontMetrics().height() * 3 / 2;
    const QRect emblem(10, (height() - side) / 2, side, side);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    if (!badge_.isEmpty()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(tintOf(badgeTone_, 0.16));
        painter.drawEllipse(emblem);
        painter.setPen(colourOf(badgeTone_));
        painter.drawText(emblem, Qt::AlignCenter, badge_);
    }
    icon().paint(&painter, emblem.adjusted(2, 2, -2, -2));

    const int left = badge_.isEmpty() && icon().isNull() ? 10 : emblem.right() + 10;
    const QRect title(left, height() / 2 - fontMetrics().height() - 1, width() - left - 8, fontMetrics().height());
    painter.setPen(colourOf(boxed_ ? Tone::Plain : Tone::Accent));
    painter.drawText(title, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideRight, title.width()));
    painter.setFont(font());
    painter.setPen(colourOf(Tone::Muted));
    painter.drawText(title.translated(0, title.height() + 2), Qt::AlignVCenter,
                     fontMetrics().elidedText(accessibleDescription(), elision, title.width()));
}

void StartCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace tlastep
