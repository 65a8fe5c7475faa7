#include "ui/widgets/widgets.h"

#include "ui/workbench/text.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace tlastep {

QLabel* plainTextLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(wraps);
    return label;
}

QToolButton* iconButton(const QString& icon, const QString& name, const std::function<void()>& clicked) {
    QToolButton* button = textButton({}, name, clicked);
    button->setIcon(bundledIcon(icon));
    return button;
}

QToolButton* textButton(const QString& text, const QString& name, const std::function<void()>& clicked) {
    auto* button = named(new QToolButton, name);
    button->setText(text);
    button->setAutoRaise(true);
    button->setToolTip(name);
    if (clicked)
        QObject::connect(button, &QToolButton::clicked, button, clicked);
    return button;
}

QToolButton* menuButton(const QString& icon, const QString& name, const std::function<void(QMenu&)>& fill) {
    QToolButton* button = iconButton(icon, name);
    auto* menu = new QMenu(button);
    button->setText(name + " ▾");
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QObject::connect(button, &QToolButton::clicked, menu, [button, menu, fill] {
        menu->clear();
        fill(*menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

QLineEdit* textField(const QString& name, const QString& placeholder) {
    auto* field = named(new QLineEdit, name);
    field->setPlaceholderText(placeholder);
    field->setClearButtonEnabled(true);
    for (auto* button : field->findChildren<QToolButton*>())
        button->setAccessibleName(QObject::tr("Clear"));
    return field;
}

ElidedLabel::ElidedLabel(Tone tone) : tone_(tone) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::show(const QString& text, Tone tone, const QString& brief) {
    brief_ = brief;
    if (text == this->text() && tone == tone_)
        return;
    tone_ = tone;
    setText(text);
    setToolTip(plainToolTip(text));
    update();
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colourOf(tone_));
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(!brief_.isEmpty() && isCut() ? brief_ : text(), Qt::ElideRight,
                                              contentsRect().width()));
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter) {
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace tlastep
