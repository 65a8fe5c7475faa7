#include "ui/panes/graph/graph_view.h"

#include "ui/rows/value_text.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace tlastep {
namespace {

/// Below this, labels are too small to read, so a large graph is shown in part rather than whole.
constexpr double readableScale = 0.72;
constexpr double partialScale = 0.9;
constexpr double largestFramingScale = 1.35;
constexpr double legibleScale = 0.3;

QFont labelFont(const render::DotGraph& graph, double smaller) {
    QFont font(qt(graph.font));
    font.setPixelSize(qRound(graph.fontSize - smaller));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintArrowHead(QPainter& painter, QPointF base, QPointF tip) {
    const QPointF across = QPointF(base.y() - tip.y(), tip.x() - base.x()) * 0.36;
    painter.setBrush(painter.pen().color());
    painter.drawPolygon(QPolygonF({tip, base + across, base - across}));
}

} // namespace

GraphView::GraphView() {
    setObjectName("Graph");
    setAccessibleName(QObject::tr("Graph"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(48);
}

void GraphView::setDrawing(std::shared_ptr<const GraphDrawing> drawing, const QString& message) {
    automatic_ = automatic_ || !drawing || !drawing_ || drawing->content->request != drawing_->content->request;
    drawing_ = std::move(drawing);
    message_ = message;
    setAccessibleDescription(drawing_ ? QString() : message);
    marked_ = drawing_ ? drawing_->dot : render::DotGraph();
    cursor_.reset();
    pointed_.reset();
    bounds_ = {};
    for (std::size_t index = 0; index < marked_.nodes.size(); ++index)
        bounds_ |= drawing_->boxes[index].adjusted(-20, marked_.nodes[index].initial ? -16 : 0, 0, 0);
    for (std::size_t index = 0; index < marked_.edges.size(); ++index) {
        const GraphDrawing::Curve& curve = drawing_->curves[index];
        const QRectF label =
            QFontMetricsF(labelFont(marked_, 1)).boundingRect({}, Qt::AlignCenter, qt(marked_.edges[index].label));
        bounds_ |=
            curve.path.boundingRect() | (marked_.edges[index].label.empty() ? QRectF() : label.translated(curve.label));
    }
    frame();
}

void GraphView::setMarks(render::DotGraph marked) {
    marked_ = std::move(marked);
    for (std::size_t index = 0; index < marked_.nodes.size(); ++index)
        if (marked_.nodes[index].current)
            reveal(*(cursor_ = index));
    update();
}

int GraphView::wholeHeight() const {
    return drawing_ ? static_cast<int>(bounds_.height() * zoomed(100) / 100) + 12 : 0;
}

double GraphView::fittingScale() const {
    return std::clamp(std::min((width() - 16) / bounds_.width(), (height() - 12) / bounds_.height()), 0.01,
                      largestFramingScale);
}

void GraphView::frame() {
    if (drawing_ && automatic_) {
        // What a web has to tell is its shape.
        scale_ = fittingScale() >= readableScale || isWeb() ? fittingScale() : partialScale;
        centre_ = bounds_.center();
        reveal(cursor_.value_or(0));
    }
    update();
}

void GraphView::fit() {
    if (!drawing_)
        return;
    automatic_ = false;
    scale_ = fittingScale();
    centre_ = bounds_.center();
    update();
}

void GraphView::reveal(std::size_t node) {
    const QRectF seen = toScreen().inverted().mapRect(QRectF(rect()));
    const QRectF box = drawing_->boxes[node];
    // Centred on the node, but with no more blank beyond the graph's edge than need be.
    const auto middle = [](double wanted, double low, double high, double span) {
        return span >= high - low + 12 ? (low + high) / 2 : std::clamp(wanted, low - 6 + span / 2, high + 6 - span / 2);
    };
    if (!seen.contains(box))
        centre_ = {middle(box.center().x(), bounds_.left(), bounds_.right(), seen.width()),
                   middle(box.center().y(), bounds_.top(), bounds_.bottom(), seen.height())};
}

void GraphView::zoomBy(double factor, QPointF around) {
    const QPointF fixed = toScreen().inverted().map(around);
    scale_ = std::clamp(scale_ * factor, 0.01, 6.0);
    centre_ += fixed - toScreen().inverted().map(around);
    automatic_ = false;
    update();
}

QTransform GraphView::toScreen() const {
    return QTransform()
        .translate(width() / 2.0, height() / 2.0)
        .scale(scale_, scale_)
        .translate(-centre_.x(), -centre_.y());
}

QPoint GraphView::centreOf(std::size_t node) const {
    return toScreen().map(drawing_->boxes[node].center()).toPoint();
}

std::optional<std::size_t> GraphView::nodeAt(QPointF point) const {
    const QPointF inDrawing = toScreen().inverted().map(point);
    for (std::size_t index = 0; index < marked_.nodes.size(); ++index)
        if (drawing_->boxes[index].contains(inDrawing))
            return index;
    return std::nullopt;
}

void GraphView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!drawing_) {
        painter.end();
        paintEmptyText(this, message_);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toScreen());
    const QRectF seen = toScreen().inverted().mapRect(QRectF(rect())).adjusted(-120, -40, 120, 40);
    painter.setFont(labelFont(marked_, 1));
    for (const bool onPath : {false, true})
        for (std::size_t index = 0; index < marked_.edges.size(); ++index)
            if (marked_.edges[index].onPath == onPath &&
                seen.intersects(drawing_->curves[index].path.controlPointRect().adjusted(-1, -1, 1, 1)))
                paintEdge(painter, index);
    painter.setFont(labelFont(marked_, 0));
    for (std::size_t index = 0; index < marked_.nodes.size(); ++index)
        if (seen.intersects(drawing_->boxes[index]))
            paintNode(painter, index);
    painter.resetTransform();
    painter.setFont(labelFont(marked_, 1));
    for (std::size_t index = 0; isWeb() && index < marked_.edges.size(); ++index)
        if (leavesPointedNode(marked_.edges[index]) && scale_ >= legibleScale)
            paintEdgeLabel(painter, index);
}

void GraphView::paintEdge(QPainter& painter, std::size_t index) const {
    const render::DotGraph::Edge& edge = marked_.edges[index];
    const GraphDrawing::Curve& curve = drawing_->curves[index];
    const bool isPointed = leavesPointedNode(edge);
    const QColor colour = edge.onPath ? colourOf(Tone::Accent)
                          : isPointed ? colourOf(Tone::Plain)
                                      : tintOf(Tone::Muted, 0.75);
    // The path stays in sight however small the graph is drawn.
    painter.setPen(QPen(colour, (edge.onPath ? 2.4 : isPointed ? 1.4 : 0.8) / std::min(scale_, 1.0)));
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(curve.path);
    paintArrowHead(painter, curve.path.currentPosition(), curve.tip);
    painter.setPen(colourOf(edge.onPath ? Tone::Accent : Tone::Plain));
    if (scale_ >= legibleScale && !isWeb())
        painter.drawText(QRectF(curve.label, curve.label), Qt::AlignCenter | Qt::TextDontClip, qt(edge.label));
}

void GraphView::paintEdgeLabel(QPainter& painter, std::size_t index) const {
    const render::DotGraph::Edge& edge = marked_.edges[index];
    QRectF box = QFontMetricsF(painter.font()).boundingRect({}, Qt::AlignCenter, qt(edge.label)).adjusted(-4, -1, 4, 1);
    // At the node that it leads to, since the edges themselves are too close to each other.
    const QRectF target = toScreen().mapRect(drawing_->boxes[edge.to]);
    box.moveCenter({target.center().x(), target.top() - box.height() / 2});
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().text());
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(palette().base().color());
    painter.drawText(box, Qt::AlignCenter, qt(edge.label));
}

bool GraphView::leavesPointedNode(const render::DotGraph::Edge& edge) const {
    return pointed_ == edge.from;
}

void GraphView::point(std::optional<std::size_t> node) {
    if (std::exchange(pointed_, node) != node)
        update();
}

void GraphView::leaveEvent(QEvent* /*event*/) {
    point({});
}

void GraphView::paintNode(QPainter& painter, std::size_t index) const {
    const render::DotGraph::Node& node = marked_.nodes[index];
    const QRectF& box = drawing_->boxes[index];
    const Tone tone = node.violation  ? Tone::Bad
                      : node.onPath   ? Tone::Accent
                      : node.deadlock ? Tone::Warning
                                      : Tone::Muted;
    if (node.initial) {
        // At a corner and from a dot, or it would be taken for the head of an edge.
        const QPointF entry = box.topLeft() + QPointF(1, 1);
        const QPointF dot = entry - QPointF(13, 13);
        painter.setPen(QPen(colourOf(Tone::Plain), 1.2));
        painter.drawLine(dot, entry - QPointF(5, 5));
        paintArrowHead(painter, entry - QPointF(6, 6), entry);
        painter.setBrush(colourOf(Tone::Plain));
        painter.drawEllipse(dot, 2.0, 2.0);
    }
    painter.setBrush(Qt::NoBrush);
    if (node.current || (hasFocus() && cursor_ == index)) {
        painter.setPen(QPen(colourOf(Tone::Accent), node.current ? 2 : 1, node.current ? Qt::SolidLine : Qt::DashLine));
        painter.drawRoundedRect(box.adjusted(-3.5, -3.5, 3.5, 3.5), 9, 9);
    }
    const bool isLegible = scale_ >= legibleScale;
    const bool isMarked = node.onPath || node.violation;
    painter.setPen(QPen(colourOf(tone), (isMarked ? 1.8 : 0.9) / std::min(scale_, 1.0)));
    painter.setBrush(tintOf(tone, node.current ? (isLegible ? 0.24 : 0.8) : 0.1));
    painter.drawRoundedRect(box, 6, 6);
    painter.setPen(colourOf(Tone::Plain));
    // Only some of the states that a node stands for need be that way.
    const bool isGroup = drawing_->content->graph.nodes[index].stateCount > 1;
    QStringList lines{qt(node.label)};
    if (node.violation)
        lines += isGroup ? QObject::tr("✗ some violate") : QObject::tr("✗ violation");
    if (node.deadlock)
        lines += isGroup ? QObject::tr("■ some are stuck") : QObject::tr("■ no step");
    if (isLegible) {
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, lines.join('\n'));
    } else if (node.violation || node.deadlock) {
        painter.save();
        painter.resetTransform();
        painter.setPen(colourOf(tone));
        painter.drawText(toScreen().mapRect(box), Qt::AlignCenter | Qt::TextDontClip, node.violation ? "✗" : "■");
        painter.restore();
    }
}

void GraphView::resizeEvent(QResizeEvent* /*event*/) {
    frame();
}

void GraphView::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(1.0015, event->angleDelta().y()), event->position());
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    dragged_ = false;
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - pressedAt_;
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        point(nodeAt(event->position()));
        setCursor(nodeAt(event->position()) ? Qt::PointingHandCursor : drawing_ ? Qt::OpenHandCursor : Qt::ArrowCursor);
    } else if (dragged_ || moved.manhattanLength() >= QApplication::startDragDistance()) {
        dragged_ = true;
        automatic_ = false;
        centre_ -= moved / scale_;
        pressedAt_ = event->position();
        update();
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto node = nodeAt(event->position()); node && !dragged_ && event->button() == Qt::LeftButton)
        chosen(*node);
}

void GraphView::moveCursor(QPointF direction) {
    const QPointF from = drawing_->boxes[cursor_.value_or(0)].center();
    double nearest = std::numeric_limits<double>::max();
    for (std::size_t index = 0; index < marked_.nodes.size(); ++index) {
        const QPointF offset = drawing_->boxes[index].center() - from;
        const double ahead = QPointF::dotProduct(offset, direction);
        const double distance = ahead + 2 * (offset - ahead * direction).manhattanLength();
        if (ahead > 5 && distance < nearest) {
            nearest = distance;
            cursor_ = index;
        }
    }
    reveal(cursor_.value_or(0));
    pointed_ = cursor_;
    update();
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (drawing_ && directions.contains(event->key()))
        moveCursor(directions.at(event->key()));
    else if (drawing_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        chosen(cursor_.value_or(0));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        zoomBy(event->key() == Qt::Key_Plus ? 1.25 : 0.8, rect().center());
    else
        QWidget::keyPressEvent(event);
}

bool GraphView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const auto index = nodeAt(help->pos())) {
        const check::StateGraph::Node& node = drawing_->content->graph.nodes[*index];
        text = node.key ? QObject::tr("%1\n\n%2, such as:\n")
                              .arg(valueText(node.key, 600), counted(node.stateCount, Noun::State))
                        : "";
        text += stateToolTip(drawing_->content->vocabulary->variables, node.state);
    }
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

} // namespace tlastep
