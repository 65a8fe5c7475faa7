// Small controls that are made the same way everywhere: named for screen readers and tests, and never rich text.
#pragma once

#include "ui/widgets/theme.h"

#include <QLabel>

#include <functional>

class QLineEdit;
class QMenu;
class QToolButton;

namespace tlastep {

/// Sets the object name and the accessible name.
template <class Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setObjectName(name);
    widget->setAccessibleName(name);
    return widget;
}

QLabel* plainTextLabel(const QString& text = {}, bool wraps = false);
QToolButton* iconButton(const QString& icon, const QString& name, const std::function<void()>& clicked = {});
QToolButton* textButton(const QString& text, const QString& name, const std::function<void()>& clicked = {});
/// A button that opens a menu, which `fill` fills each time.
QToolButton* menuButton(const QString& icon, const QString& name, const std::function<void(QMenu&)>& fill);
QLineEdit* textField(const QString& name, const QString& placeholder);

/// A label on one line that ends in an ellipsis rather than ask for room.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(Tone tone = Tone::Plain);

    /// `brief` is painted instead of a text that does not fit.
    void show(const QString& text, Tone tone, const QString& brief = {});
    bool isCut() const { return fontMetrics().horizontalAdvance(text()) > contentsRect().width(); }
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_;
    QString brief_;
};

/// Asks where to save, and adds the chosen filter's extension to a name that has none. Empty if cancelled.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter);

} // namespace tlastep
