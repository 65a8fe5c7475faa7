// The last check: its verdict, its figures, and how often each action was taken, with those never taken marked.
#pragma once

#include "ui/common/pane.h"

namespace tlastep {

class Controller;
class RowView;

class ResultsPane : public Pane {
public:
    explicit ResultsPane(Controller& controller);

private:
    void refresh();

    Controller& controller_;
    RowView* view_;
};

} // namespace tlastep
