// Every error and warning in the spec and its model, and the evaluation errors in the current state.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Workbench;

class ProblemsPane : public Pane {
public:
    explicit ProblemsPane(Workbench& workbench);
};

} // namespace tlastep
