#include "ui/widgets/banner.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace tlastep {

Banner::Banner(const QString& name) : text_(plainTextLabel({}, true)), buttons_(new QHBoxLayout) {
    named(this, name);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setMinimumWidth(120);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(11, 6, 2, 6);
    layout->setVerticalSpacing(5);
    buttons_->setSpacing(5);
    layout->setColumnStretch(0, 1);
    layout->addWidget(text_, 0, 0);
    layout->addWidget(iconButton("close", QObject::tr("Dismiss"),
                                 [this] {
                                     hide();
                                     dismissed();
                                 }),
                      0, 1, Qt::AlignTop);
    layout->addLayout(buttons_, 1, 0, 1, 2, Qt::AlignLeft);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::present(const Notice& notice) {
    notice_ = notice;
    text_->setText(notice.text);
    setAccessibleDescription(notice.text);
    while (QLayoutItem* item = buttons_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const Notice::Button& offer : notice.buttons) {
        auto* button = named(new QPushButton(plainLabel(offer.text)), offer.text);
        connect(button, &QPushButton::clicked, this, [this, pressed = offer.pressed] {
            // A verdict's buttons lead to more about it, and a question's answer it.
            if (!notice_.isVerdict) {
                hide();
                dismissed();
            }
            if (pressed)
                pressed();
        });
        button->setFocusPolicy(Qt::TabFocus);
        button->setMinimumWidth(button->fontMetrics().height());
        buttons_->addWidget(button);
        button->show();
    }
    setVisible(!notice.text.isEmpty());
    update();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    paintCallout(this, notice_.tone);
}

Callout::Callout(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(11, 4, 4, 5);
    hide();
}

void Callout::say(const QString& text, Tone tone) {
    tone_ = tone;
    setText(text);
    setVisible(!text.isEmpty());
}

void Callout::paintEvent(QPaintEvent* event) {
    paintCallout(this, tone_);
    QLabel::paintEvent(event);
}

void paintCallout(QWidget* widget, Tone tone) {
    QPainter painter(widget);
    painter.fillRect(widget->rect().adjusted(0, 0, 0, -1), tintOf(tone, 0.12));
    painter.fillRect(0, 0, 4, widget->height() - 1, colourOf(tone));
}

} // namespace tlastep
