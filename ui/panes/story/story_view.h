// A sequence diagram that scrolls beneath its lifelines' names. Only what is in sight is laid out and painted.
#pragma once

#include "core/render/sequence_layout.h"

#include <QAbstractScrollArea>

class QMenu;

namespace tlastep {

class StoryView : public QAbstractScrollArea {
public:
    StoryView();

    /// Null for none. The place that is scrolled to stays.
    void setSequence(std::shared_ptr<const render::Sequence> sequence);
    const std::shared_ptr<const render::Sequence>& sequence() const { return sequence_; }
    void setEmptyText(const QString& text);
    void setBearings(std::vector<story::Bearing> bearings);
    /// Scrolls to it, and to the end of the story if it is the last.
    void select(std::optional<std::size_t> step);
    /// With room for a row more.
    int wholeHeight() const;
    /// In the viewport. `row` -1 is the header.
    QPoint pointAt(int row, std::size_t lifeline) const;

    std::function<void(std::size_t step)> chosen;
    /// A lifeline has been dragged to another's place.
    std::function<void(std::size_t from, std::size_t to)> moved;
    std::function<void(QMenu&, std::optional<std::size_t> lifeline)> fillMenu;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void layOut();
    int bodyHeight() const;
    std::optional<std::size_t> rowAt(QPoint point) const;
    std::optional<std::size_t> lifelineAt(QPoint point) const;

    std::shared_ptr<const render::Sequence> sequence_;
    std::optional<render::SequenceLayout> layout_;
    std::optional<std::size_t> selected_;
    std::vector<story::Bearing> bearings_;
    std::optional<std::size_t> dragged_;
    QString emptyText_;
};

} // namespace tlastep
