// The spec's own picture of the current state.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Animation;
class Exploration;
class JobRunner;

class PicturePane : public Pane {
public:
    PicturePane(JobRunner& jobs, const Exploration& exploration, Animation& animation);

private:
    class Canvas;

    void watchedChanged() override;

    Animation& animation_;
};

} // namespace tlastep
