// Every error and warning in the spec and its model, and the evaluation errors in the current state.
#pragma once

#include "ui/common/pane.h"

namespace tlastep {

class Controller;

class ProblemsPane : public Pane {
public:
    explicit ProblemsPane(Controller& controller);
};

} // namespace tlastep
