// Paints a graph that Graphviz has laid out, in the palette's colours, with zoom and pan. The arrow keys move among the
// nodes, and Enter goes to one.
#pragma once

#include "ui/workbench/queries/graph_drawing.h"

#include <QWidget>

namespace tlastep {

class GraphView : public QWidget {
public:
    GraphView();

    /// With null, shows the message.
    void setDrawing(std::shared_ptr<const GraphDrawing> drawing, const QString& message);
    /// The drawing's own graph with the current state and its path marked. Brings that state into sight.
    void setMarks(render::DotGraph marked);
    void zoomBy(double factor, QPointF around);
    void fit();
    /// At the scale at which it is easily read.
    int wholeHeight() const;
    QPoint centreOf(std::size_t node) const;

    std::function<void(std::size_t node)> chosen;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    QTransform toScreen() const;
    std::optional<std::size_t> nodeAt(QPointF point) const;
    double fittingScale() const;
    void frame();
    void reveal(std::size_t node);
    void moveCursor(QPointF direction);
    void paintEdge(QPainter& painter, std::size_t index) const;
    void paintEdgeLabel(QPainter& painter, std::size_t index) const;
    /// A web has no room for the labels of all edges, so it shows those that leave the node that is pointed at.
    bool isWeb() const { return !marked_.places.empty(); }
    bool leavesPointedNode(const render::DotGraph::Edge& edge) const;
    void point(std::optional<std::size_t> node);
    void paintNode(QPainter& painter, std::size_t index) const;

    std::shared_ptr<const GraphDrawing> drawing_;
    render::DotGraph marked_;
    QString message_;
    QRectF bounds_;
    /// The point of the drawing that is in the middle of the view.
    QPointF centre_;
    double scale_ = 1;
    /// Until the person zooms or pans, the view frames the graph by itself.
    bool automatic_ = true;
    std::optional<std::size_t> cursor_;
    /// By the mouse or the arrow keys.
    std::optional<std::size_t> pointed_;
    QPointF pressedAt_;
    bool dragged_ = false;
};

} // namespace tlastep
