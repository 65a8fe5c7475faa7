// The spec's own picture of the current state.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Workbench;

class PicturePane : public Pane {
public:
    explicit PicturePane(Workbench& workbench);

private:
    class Canvas;

    void watchedChanged() override;

    Workbench& workbench_;
};

} // namespace tlastep
