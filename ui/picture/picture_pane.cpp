#include "ui/picture/picture_pane.h"

#include "ui/common/row_view.h"
#include "ui/common/widgets.h"
#include "ui/controller/controller.h"
#include "ui/picture/ink_bounds.h"

#include <QPainter>
#include <QSvgRenderer>

namespace tlastep {

class PicturePane::Canvas : public QWidget {
public:
    Canvas() {
        named(this, "Picture");
        setMinimumHeight(70);
    }

    void forgetFrame() { frame_ = {}; }

    void present(const QByteArray& svg, const QString& message) {
        drawn_ = !svg.isEmpty() && renderer_.load(svg);
        message_ = drawn_ ? QString() : svg.isEmpty() ? message : "This picture is no valid SVG.";
        setAccessibleDescription(message_);
        // The frame only grows, so that the picture keeps still while its parts move.
        if (drawn_)
            frame_ |= inkBounds(renderer_).adjusted(-8, -8, 8, 8);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double largestScale = 3;
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        if (!drawn_) {
            painter.end();
            paintEmptyText(this, message_);
            return;
        }
        const double scale =
            std::min({(width() - 12) / frame_.width(), (height() - 12) / frame_.height(), largestScale});
        QRectF card({}, frame_.size() * scale);
        card.moveCenter(QRectF(rect()).center());
        // Pictures choose their colours for a white page.
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(card, 6, 6);
        renderer_.setViewBox(frame_);
        renderer_.render(&painter, card);
    }

private:
    QSvgRenderer renderer_;
    QRectF frame_;
    QString message_;
    bool drawn_ = false;
};

PicturePane::PicturePane(Controller& controller) : Pane("Picture"), controller_(controller) {
    auto* canvas = new Canvas;
    addContent(canvas);
    connect(&controller.exploration, &Exploration::modelChanged, this, [canvas] { canvas->forgetFrame(); });
    connect(&controller.animation, &Animation::changed, this,
            [this, canvas] { canvas->present(controller_.animation.svg(), controller_.animation.message()); });
}

void PicturePane::watchedChanged() {
    controller_.animation.setWanted(isWatched());
}

} // namespace tlastep
