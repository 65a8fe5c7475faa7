#include "ui/widgets/theme.h"

#include "ui/widgets/quiet_style.h"
#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QFontInfo>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QWidget>

namespace tlastep {
namespace {

double normalPointSize() {
    static const double size = QFontInfo(QApplication::font()).pointSizeF();
    return size;
}

double zoomFactor = 1;

QPalette makePalette(bool dark) {
    const QColor window(dark ? 0x2b2e33 : 0xf1f2f4);
    const QColor base(dark ? 0x1e2024 : 0xffffff);
    const QColor text(dark ? 0xe2e5e9 : 0x1f2328);
    QPalette palette(dark ? QColor(0x383c42) : QColor(0xf6f7f8), window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(text, base, 0.04));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Mid, blend(text, window, 0.2));
    palette.setColor(QPalette::Highlight, QColor(dark ? 0x3b78d8 : 0x2563c9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x79b8ff : 0x0b5cc4));
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.55));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.4));
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, window);
    return palette;
}

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QString name) : name_(std::move(name)) {}

    QIconEngine* clone() const override { return new TintedIcon(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QString colour = QApplication::palette().color(group, QPalette::WindowText).name();
        const int side = std::min(size.width(), size.height());
        const QString key = name_ + colour + QString::number(side);
        QPixmap pixmap;
        QFile file(":/icons/" + name_ + ".svg");
        if (QPixmapCache::find(key, &pixmap) || side <= 0 || !file.open(QFile::ReadOnly))
            return pixmap;
        pixmap = QPixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

private:
    QString name_;
};

} // namespace

QColor blend(const QColor& over, const QColor& under, double share) {
    const auto channel = [&](int top, int bottom) { return qRound(top * share + bottom * (1 - share)); };
    return {channel(over.red(), under.red()), channel(over.green(), under.green()), channel(over.blue(), under.blue())};
}

void applyStyle() {
    QApplication::setStyle(new QuietStyle);
}

void applyZoom(int percent) {
    if (std::exchange(zoomFactor, percent / 100.0) == percent / 100.0)
        return;
    QFont font = QApplication::font();
    font.setPointSizeF(normalPointSize() * zoomFactor);
    QApplication::setFont(font);
    QApplication::sendPostedEvents(nullptr, QEvent::ApplicationFontChange);
    // Scroll bars and icons take their sizes from the style, and ask again only when it changes.
    // A tool bar asks its window, so the windows come first.
    for (QWidget* widget : QApplication::topLevelWidgets() + QApplication::allWidgets()) {
        QEvent changed(QEvent::StyleChange);
        QApplication::sendEvent(widget, &changed);
    }
    // Each round passes the new sizes up one level of layouts, and whoever zooms may go on to share out the room.
    for (int round = 0; round < 4; ++round) {
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
}

int zoomed(int pixels) {
    return qRound(pixels * zoomFactor);
}

void applyTheme(const QString& name) {
    static const QPalette system = QApplication::palette();
    // With no desktop to ask, Qt hands out this grey, and our own light palette is the better default.
    const bool bareDesktop = system.color(QPalette::Window) == QColor(0xefefef);
    QApplication::setPalette(name == "dark" || name == "light" || bareDesktop ? makePalette(name == "dark") : system);
}

bool isDark() {
    return QApplication::palette().color(QPalette::Base).lightness() < 128;
}

QColor colourOf(Tone tone) {
    const QPalette palette = QApplication::palette();
    switch (tone) {
    case Tone::Muted:
        return blend(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.64);
    case Tone::Accent:
        return palette.color(QPalette::Link);
    case Tone::Good:
        return QColor::fromRgb(isDark() ? 0x6fd08c : 0x1a7f37);
    case Tone::Bad:
        return QColor::fromRgb(isDark() ? 0xff8078 : 0xc92a2a);
    case Tone::Warning:
        return QColor::fromRgb(isDark() ? 0xf0b85a : 0x9a5b00);
    case Tone::Plain:
        break;
    }
    return palette.color(QPalette::Text);
}

QColor tintOf(Tone tone, double strength) {
    const QColor colour = tone == Tone::Warning ? QColor(0xffb300) : colourOf(tone);
    return blend(colour, QApplication::palette().color(QPalette::Base), strength);
}

QFont codeFont() {
    static const QString family = [] {
        const QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        return QFontInfo(fixed).fixedPitch() ? fixed.family() : QObject::tr("DejaVu Sans Mono");
    }();
    QFont font;
    font.setFamily(family);
    // Code wants no ligatures, and shaping is a fifth of a repaint. Scripts that need it still get it.
    font.setStyleHint(QFont::TypeWriter, QFont::PreferNoShaping);
    return font;
}

QIcon bundledIcon(const QString& name) {
    return QIcon(new TintedIcon(name));
}

} // namespace tlastep
