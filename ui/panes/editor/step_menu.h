// What a click in the gutter does: it takes the one step, offers several, or explains why there is none.
#pragma once

#include "ui/workbench/queries/next_steps.h"

class QWidget;

namespace tlastep {

class Explainer;
class UiRequests;

struct StepMenu {
    /// Among the steps of the actions that `fits` accepts. `at` is a global position.
    void offer(const std::function<bool(const explore::Action&)>& fits, QPoint at) const;

    UiRequests& requests;
    NextSteps& nextSteps;
    Explainer& explainer;
    QWidget& parent;
};

} // namespace tlastep
