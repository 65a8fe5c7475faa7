// The last check: its verdict, its figures, and how often each action was taken, with those never taken marked.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class RowView;
class Searches;
class UiRequests;

class ResultsPane : public Pane {
public:
    ResultsPane(UiRequests& requests, Exploration& exploration, Searches& searches);

private:
    void refresh();

    UiRequests& requests_;
    Exploration& exploration_;
    Searches& searches_;
    RowView* view_;
};

} // namespace tlastep
