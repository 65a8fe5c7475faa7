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
    QSizePolicy policy(QSizePolicy::Ignored, boxed ? QSizePolicy::Preferred : QSizePolicy::Fixed);
    policy.setHeightForWidth(boxed);
    setSizePolicy(policy);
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

int StartCard::heightForWidth(int width) const {
    const auto [title, detail] = textHeights(width);
    return sizeHint().height() + title + detail - 2 * fontMetrics().height();
}

int StartCard::textLeft() const {
    return badge_.isEmpty() && icon().isNull() ? 10 : fontMetrics().height() * 3 / 2 + 19;
}

std::pair<int, int> StartCard::textHeights(int width) const {
    const auto heightOf = [&](const QFont& font, const QString& text) {
        const QRect room(0, 0, width - textLeft() - 8, 0);
        return std::max(fontMetrics().height(),
                        boxed_ ? QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text).height() : 0);
    };
    QFont bold = font();
    bold.setBold(true);
    return {heightOf(bold, accessibleName()), heightOf(font(), accessibleDescription())};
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

    const auto [titleHeight, detailHeight] = textHeights(width());
    const QRect title(textLeft(), (height() - titleHeight - detailHeight) / 2 - 1, width() - textLeft() - 8,
                      titleHeight);
    const auto write = [&](const QRect& room, const QString& text, Qt::TextElideMode elision) {
        painter.drawText(room, Qt::TextWordWrap,
                         boxed_ ? text : painter.fontMetrics().elidedText(text, elision, room.width()));
    };
    painter.setPen(colourOf(boxed_ ? Tone::Plain : Tone::Accent));
    write(title, accessibleName(), Qt::ElideRight);
    painter.setFont(font());
    painter.setPen(colourOf(Tone::Muted));
    write({title.left(), title.bottom() + 3, title.width(), detailHeight}, accessibleDescription(), Qt::ElideLeft);
}

void StartCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace tlastep
