#include "ui/panes/picture/picture_pane.h"

#include "ui/panes/picture/svg_raster.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/animation.h"
#include "ui/workbench/text.h"

#include <QPainter>

namespace tlastep {
namespace {

QSizeF cardSize(const QRectF& frame, QSize room) {
    constexpr double largestScale = 3;
    return frame.size() *
           std::min({(room.width() - 12) / frame.width(), (room.height() - 12) / frame.height(), largestScale});
}

} // namespace

class PicturePane::Canvas : public QWidget {
public:
    explicit Canvas(JobRunner& jobs) : drawing_(jobs) {
        named(this, "Picture");
        setMinimumHeight(70);
        drawing_.onFailure = [this](const Diagnostic& diagnostic) {
            present({}, "The picture cannot be drawn: " + qt(diagnostic.message));
        };
        drawing_.onStopped = [this] { present({}, "Drawing was stopped."); };
    }

    void forgetFrame() { frame_ = {}; }

    void present(const QByteArray& svg, const QString& message) {
        svg_ = svg;
        if (!svg.isEmpty()) {
            draw();
            return;
        }
        drawing_.cancel();
        show({}, message);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        if (!svg_.isEmpty())
            draw();
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        if (image_.isNull()) {
            painter.end();
            paintEmptyText(this, accessibleDescription());
            return;
        }
        // Pixel for pixel, unless the pane has shrunk since it was drawn.
        const QSize drawn = image_.deviceIndependentSize().toSize();
        QRect card({}, drawn.boundedTo(drawn.scaled(size(), Qt::KeepAspectRatio)));
        card.moveCenter(rect().center());
        // Pictures choose their colours for a white page.
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(card, 6, 6);
        painter.drawImage(card, image_);
    }

private:
    void draw() {
        const auto work = [svg = svg_, known = frame_, room = size(), ratio = devicePixelRatioF()](const JobContext&) {
            const QRectF ink = inkBounds(svg);
            if (ink.isEmpty())
                return std::pair(known, QImage());
            // The frame only grows, so that the picture keeps still while its parts move.
            const double margin = std::max({ink.width() / 100, ink.height() / 100, 8.0});
            const QRectF frame = known.contains(ink) ? known : known | ink.adjusted(-margin, -margin, margin, margin);
            QImage image = rasterise(svg, frame, (cardSize(frame, room) * ratio).toSize());
            image.setDevicePixelRatio(ratio);
            return std::pair(frame, image);
        };
        drawing_.start("Drawing the picture", work, [this](const std::pair<QRectF, QImage>& drawn) {
            frame_ = drawn.first;
            show(drawn.second, drawn.second.isNull() ? "The picture of this state is empty." : "");
        });
    }

    void show(const QImage& image, const QString& message) {
        image_ = image;
        setAccessibleDescription(message);
        update();
    }

    QByteArray svg_;
    QRectF frame_;
    QImage image_;
    Job drawing_;
};

PicturePane::PicturePane(JobRunner& jobs, const Exploration& exploration, Animation& animation)
    : Pane("Picture"), animation_(animation) {
    auto* canvas = new Canvas(jobs);
    auto* omissions = named(plainTextLabel({}, true), "Not drawn");
    omissions->setContentsMargins(7, 1, 7, 2);
    addContent(canvas);
    addContent(omissions);
    omissions->hide();
    connect(&exploration, &Exploration::modelChanged, this, [canvas] { canvas->forgetFrame(); });
    connect(&animation, &Animation::changed, this, [this, canvas, omissions] {
        const render::Picture& picture = animation_.picture();
        canvas->present(QByteArray::fromStdString(picture.svg), animation_.message());
        constexpr qsizetype mostTold = 12;
        QStringList phrases;
        for (const std::string& omission : picture.omissions)
            phrases += qt(omission).left(80);
        if (phrases.size() > mostTold)
            phrases = phrases.mid(0, mostTold) << QString("and %1 more").arg(phrases.size() - mostTold);
        omissions->setText("! Not drawn: " + phrases.join("; ") + ".");
        omissions->setVisible(!phrases.isEmpty());
    });
}

void PicturePane::watchedChanged() {
    animation_.setWanted(isWatched());
}

} // namespace tlastep
