#include "ui/panes/picture/picture_canvas.h"

#include "core/render/picture_steps.h"
#include "ui/panes/picture/svg_raster.h"
#include "ui/rows/listed_action.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/text.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace tlastep {
namespace {

QSizeF cardSize(const QRectF& frame, QSize room) {
    constexpr double largestScale = 3;
    return frame.size() *
           std::min({(room.width() - 12) / frame.width(), (room.height() - 12) / frame.height(), largestScale});
}

std::vector<explore::Step> stepsNamedBy(std::string_view pattern, const Offer& offer) {
    std::vector<explore::Step> steps;
    for (const explore::Action& action : offer.all.actions)
        std::ranges::copy_if(action.steps, std::back_inserter(steps),
                             [&](const explore::Step& step) { return render::namesStep(pattern, step); });
    return steps;
}

/// Why none of the steps that the pattern names can be taken.
QString refusalOf(std::string_view pattern, const Offer& offer) {
    constexpr qsizetype mostTold = 3;
    QStringList reasons;
    for (const explore::Action& action : offer.all.actions)
        if (!action.enabled && reasons.size() < mostTold &&
            render::namesStep(pattern, {.label = action.label, .caption = action.caption}))
            reasons += action.error ? diagnosticText(*action.error) : blockersToolTip(action);
    return reasons.isEmpty() ? QObject::tr("This part can take no step now. Actions shows what can.")
                             : reasons.join('\n');
}

} // namespace

PictureCanvas::PictureCanvas(JobRunner& jobs, NextSteps& nextSteps) : nextSteps_(nextSteps), drawing_(jobs) {
    setObjectName("Picture");
    setAccessibleName(QObject::tr("Picture"));
    setMinimumHeight(48);
    setMouseTracking(true);
    drawing_.onFailure = [this](const Diagnostic& diagnostic) {
        present({}, QObject::tr("The picture cannot be drawn: %1").arg(qt(diagnostic.message)));
    };
    drawing_.onStopped = [this] { present({}, QObject::tr("Drawing was stopped.")); };
    connect(&nextSteps, &NextSteps::changed, this, &PictureCanvas::followPointer);
}

void PictureCanvas::present(const render::Picture& picture, const QString& message) {
    picture_ = picture;
    if (!picture.svg.empty()) {
        draw();
        return;
    }
    drawing_.cancel();
    show({.frame = drawn_.frame}, message);
}

PictureCanvas::Drawn PictureCanvas::drawPicture(const render::Picture& picture, const QRectF& known, QSize room,
                                                double ratio) {
    const QByteArray svg = QByteArray::fromStdString(picture.svg);
    const QRectF ink = inkBounds(svg);
    if (ink.isEmpty())
        return {.frame = known};
    // The frame only grows, so that the picture keeps still while its parts move.
    const double margin = std::max({ink.width() / 100, ink.height() / 100, 8.0});
    const QRectF frame = known.contains(ink) ? known : known | ink.adjusted(-margin, -margin, margin, margin);
    Drawn drawn{frame, rasterise(svg, frame, (cardSize(frame, room) * ratio).toSize())};
    drawn.image.setDevicePixelRatio(ratio);

    std::vector<std::string> ids;
    std::ranges::transform(picture.targets, std::back_inserter(ids), &render::Picture::Target::id);
    const std::vector<QRectF> outlines = outlinesOf(svg, ids);
    const QTransform toFractions =
        QTransform::fromScale(1 / frame.width(), 1 / frame.height()).translate(-frame.x(), -frame.y());
    for (std::size_t index = 0; index < outlines.size(); ++index)
        drawn.targets.emplace_back(toFractions.mapRect(outlines[index]), picture.targets[index].pattern);
    return drawn;
}

void PictureCanvas::draw() {
    const auto work = [picture = picture_, known = drawn_.frame, room = size(), ratio = devicePixelRatioF()](
                          const JobContext&) { return drawPicture(picture, known, room, ratio); };
    drawing_.start(QObject::tr("Drawing the picture"), work, [this](const Drawn& drawn) {
        show(drawn, drawn.image.isNull() ? QObject::tr("The picture of this state is empty.") : QString());
    });
}

void PictureCanvas::show(Drawn drawn, const QString& message) {
    drawn_ = std::move(drawn);
    setAccessibleDescription(message);
    followPointer();
    update();
    shown();
}

int PictureCanvas::wholeHeight() const {
    if (drawn_.frame.isEmpty())
        return 0;
    const double scale = std::min(zoomed(120) / 100.0, (width() - 12) / drawn_.frame.width());
    return static_cast<int>(drawn_.frame.height() * scale) + 12;
}

QRect PictureCanvas::card() const {
    // Pixel for pixel, unless the pane has shrunk since it was drawn.
    const QSize drawn = drawn_.image.deviceIndependentSize().toSize();
    QRect card({}, drawn.boundedTo(drawn.scaled(size(), Qt::KeepAspectRatio)));
    card.moveCenter(rect().center());
    return card;
}

PictureCanvas::Hit PictureCanvas::hitAt(QPointF point) const {
    const std::shared_ptr<const Offer>& offer = nextSteps_.offer();
    const QRectF whole = card();
    if (!offer || drawn_.image.isNull() || !whole.contains(point))
        return {};
    if (offer->node == ExploredTree::start)
        return {whole, stepsNamedBy("*", *offer), "*"};
    const QTransform toPixels = QTransform::fromTranslate(whole.x(), whole.y()).scale(whole.width(), whole.height());
    Hit hit;
    // Of those that have a step, the one on top.
    for (const auto& [fractions, pattern] : drawn_.targets)
        if (const QRectF box = toPixels.mapRect(fractions); box.contains(point))
            if (std::vector<explore::Step> steps = stepsNamedBy(pattern, *offer); !steps.empty() || hit.steps.empty())
                hit = {box, std::move(steps), pattern};
    return hit;
}

void PictureCanvas::followPointer() {
    const Hit hit = pointer_ ? hitAt(*pointer_) : Hit();
    QStringList titles;
    for (const explore::Step& step : hit.steps)
        titles += qt(step.title());
    setToolTip(hit.box.isEmpty()
                   ? QString()
                   : plainToolTip(titles.isEmpty() ? refusalOf(hit.pattern, *nextSteps_.offer()) : titles.join('\n')));
    setCursor(titles.isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (const QRectF box = titles.isEmpty() ? QRectF() : hit.box; std::exchange(outlined_, box) != box)
        update();
}

bool PictureCanvas::event(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) {
        pointer_.reset();
        if (event->type() == QEvent::MouseMove)
            pointer_ = static_cast<QMouseEvent*>(event)->position();
        followPointer();
    }
    return QWidget::event(event);
}

void PictureCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const Hit hit = event->button() == Qt::LeftButton ? hitAt(event->position()) : Hit();
    const std::shared_ptr<const Offer> offer = nextSteps_.offer();
    if (hit.steps.size() == 1)
        nextSteps_.take(*offer, hit.steps.front());
    if (hit.steps.empty() && event->button() == Qt::LeftButton && !picture_.targets.empty())
        QToolTip::showText(
            event->globalPosition().toPoint(),
            hit.box.isEmpty() ? QObject::tr("This part of the picture takes no step. Point at another to see its step.")
                              : plainToolTip(refusalOf(hit.pattern, *offer)),
            this);
    if (hit.steps.size() <= 1)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const explore::Step& step : hit.steps)
        menu->addAction(plainLabel(qt(step.title())), this, [this, offer, step] { nextSteps_.take(*offer, step); });
    menu->popup(event->globalPosition().toPoint());
}

void PictureCanvas::resizeEvent(QResizeEvent* /*event*/) {
    if (!picture_.svg.empty())
        draw();
}

void PictureCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (drawn_.image.isNull()) {
        painter.end();
        paintEmptyText(this, accessibleDescription());
        return;
    }
    // Pictures choose their colours for a white page.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawRoundedRect(card(), 6, 6);
    painter.drawImage(card(), drawn_.image);
    if (!outlined_.isEmpty()) {
        painter.setPen(QPen(colourOf(Tone::Accent), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(outlined_.adjusted(-2, -2, 2, 2), 6, 6);
    }
}

} // namespace tlastep
