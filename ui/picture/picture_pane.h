// The spec's own picture of the current state.
#pragma once

#include "ui/common/pane.h"

namespace tlastep {

class Controller;

class PicturePane : public Pane {
public:
    explicit PicturePane(Controller& controller);

private:
    class Canvas;

    void watchedChanged() override;

    Controller& controller_;
};

} // namespace tlastep
