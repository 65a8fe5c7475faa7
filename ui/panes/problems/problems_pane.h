// Every error and warning in the spec and its model, and the evaluation errors in the current state.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Mends;
class Problems;
class UiRequests;

class ProblemsPane : public Pane {
public:
    ProblemsPane(UiRequests& requests, const Problems& problems, const Mends& mends);
};

} // namespace tlastep
