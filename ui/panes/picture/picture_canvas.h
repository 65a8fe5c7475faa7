// Shows a picture, fitted to its room. An element that names enabled steps is outlined under the pointer, and a click
// takes the step, or offers them if there are several.
#pragma once

#include "core/explore/step.h"
#include "core/render/picture.h"
#include "ui/workbench/jobs/job.h"

#include <QWidget>

namespace tlastep {

class NextSteps;

class PictureCanvas : public QWidget {
public:
    PictureCanvas(JobRunner& jobs, NextSteps& nextSteps);

    void forgetFrame() { drawn_.frame = {}; }
    /// The message stands in for a picture that is empty.
    void present(const render::Picture& picture, const QString& message);
    /// At about its own size; 0 with no picture.
    int wholeHeight() const;

    std::function<void()> shown = [] {};

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Drawn {
        QRectF frame;
        QImage image;
        /// In fractions of the frame, each with its pattern.
        std::vector<std::pair<QRectF, std::string>> targets;
    };
    struct Hit {
        /// Empty if there is no target.
        QRectF box;
        std::vector<explore::Step> steps;
        std::string pattern;
    };

    static Drawn drawPicture(const render::Picture& picture, const QRectF& known, QSize room, double ratio);
    void draw();
    void show(Drawn drawn, const QString& message);
    QRect card() const;
    Hit hitAt(QPointF point) const;
    void followPointer();

    NextSteps& nextSteps_;
    render::Picture picture_;
    Drawn drawn_;
    std::optional<QPointF> pointer_;
    QRectF outlined_;
    Job drawing_;
};

} // namespace tlastep
