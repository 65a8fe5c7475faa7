// A button of the start page, with a title, a line about it, and an icon or a badge.
#pragma once

#include "ui/widgets/theme.h"

#include <QAbstractButton>

namespace tlastep {

class StartCard : public QAbstractButton {
public:
    StartCard(const QString& title, const QString& detail, bool boxed);

    void setDetail(const QString& detail);
    void setBadge(const QString& badge, Tone tone);
    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int textLeft() const;
    /// Of the title and of the line about it. A box wraps them, and a bare card cuts them short.
    std::pair<int, int> textHeights(int width) const;

    QString badge_;
    Tone badgeTone_ = Tone::Accent;
    bool boxed_;
};

} // namespace tlastep
