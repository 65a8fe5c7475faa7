// The spec's own picture of the current state, in which a click can take a step.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Animation;
class Exploration;
class JobRunner;
class NextSteps;
class PictureCanvas;

class PicturePane : public Pane {
public:
    PicturePane(JobRunner& jobs, const Exploration& exploration, Animation& animation, NextSteps& nextSteps);

private:
    void watchedChanged() override;
    int contentHeight() const override;

    Animation& animation_;
    PictureCanvas* canvas_;
    QLabel* omissions_;
};

} // namespace tlastep
