// What can happen next, or what stands in the way of knowing.
#pragma once

#include "ui/rows/action_rows.h"
#include "ui/widgets/pane.h"

class QLineEdit;

namespace tlastep {

class Explainer;
class Exploration;
class Mends;
class NextSteps;
class OpenWork;
class Project;
class RowView;
class Searches;
class UiRequests;
struct Offer;

class ActionsPane : public Pane {
public:
    ActionsPane(UiRequests& requests, const Project& project, Exploration& exploration, NextSteps& nextSteps,
                Explainer& explainer, Searches& searches, const OpenWork& openWork, const Mends& mends);

    void fillMenu(QMenu& menu) override;

private:
    using SharedOffer = std::shared_ptr<const Offer>;

    void refresh();
    void showWithoutOffer(Rows rows);
    void updateStatus(const Offer& offer);
    Rows leadingRows() const;
    ActionCommands commandsFor(const SharedOffer& offer);
    void explain(const explore::Action& action, const explore::Step* step, bool openPane);
    void fillActionMenu(QMenu& menu, const explore::Action& action, const explore::Step* step);

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    NextSteps& nextSteps_;
    Explainer& explainer_;
    Searches& searches_;
    const Mends& mends_;
    RowView* view_;
    QLineEdit* filter_;
    /// How many rows of each kind are shown before a row that offers more.
    std::size_t pageSize_ = 0;
    std::optional<std::uint32_t> shownNode_;
};

} // namespace tlastep
