// The last check: its verdict, its figures, and how often each action was taken, with those never taken marked.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Workbench;
class RowView;

class ResultsPane : public Pane {
public:
    explicit ResultsPane(Workbench& workbench);

private:
    void refresh();

    Workbench& workbench_;
    RowView* view_;
};

} // namespace tlastep
