// The strip beside an editor: line numbers, the signs of actions and problems, where each process of an algorithm is,
// how often each action was taken, and the handles of the folds.
#pragma once

#include "ui/panes/editor/code_editor.h"

namespace tlastep {

class Gutter : public QWidget {
public:
    explicit Gutter(CodeEditor& editor);

    int wantedWidth() const;
    void setProcessColumns(int count, int characters);
    QPoint signPoint(const QTextBlock& block) const;
    QPoint processPoint(std::size_t mark) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* /*event*/) override { update(); }
    void enterEvent(QEnterEvent* /*event*/) override { update(); }
    bool event(QEvent* event) override;

private:
    /// For one process, or for those that a line has no room for.
    struct Chip {
        QRectF rect;
        std::vector<std::size_t> marks;
    };

    int signWidth() const;
    int chipWidth() const;
    int signLeft() const;
    int countWidth() const;
    int handleWidth() const;
    void paintCounts(QPainter& painter) const;
    QTextBlock blockOf(const TextMark& mark) const;
    QTextBlock blockAt(QPoint point) const;
    std::optional<std::size_t> markAt(CodeEditor::Layer layer, QPoint point) const;
    std::vector<Chip> chips() const;
    std::vector<std::size_t> processesAt(QPoint point) const;
    bool isOnFold(QPoint point) const;
    void paintChip(QPainter& painter, const Chip& chip) const;
    QString toolTipAt(QPoint point) const;

    CodeEditor& editor_;
    int columns_ = 0;
    int characters_ = 0;
};

} // namespace tlastep
