// A message in the window itself, with buttons for what one might do about it. Unlike a dialog it stops nothing.
#pragma once

#include "ui/widgets/theme.h"

#include <QLabel>

#include <functional>
#include <optional>
#include <vector>

class QHBoxLayout;

namespace tlastep {

class Banner : public QWidget {
public:
    explicit Banner(const QString& name);

    /// A button closes the banner first, unless it is a verdict's. A notice with no text only closes it.
    void present(const Notice& notice);
    const Notice& notice() const { return notice_; }

    std::function<void()> dismissed;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Notice notice_;
    QLabel* text_;
    QHBoxLayout* buttons_;
};

/// A sentence in a tinted box, which is never cut off. With nothing to say it is hidden.
class Callout : public QLabel {
public:
    explicit Callout(const QString& name);

    void say(const QString& text, Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_ = Tone::Plain;
};

/// A tinted box with a stripe, as the background of `widget`.
void paintCallout(QWidget* widget, Tone tone);

} // namespace tlastep
