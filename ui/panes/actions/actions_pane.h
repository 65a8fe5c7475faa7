// What can happen next: a row for each successor of each enabled action, then the actions that fail, then the disabled
// ones with the guard that blocks each.
#pragma once

#include "core/explore/stepper.h"
#include "ui/rows/row_model.h"
#include "ui/widgets/pane.h"

class QLineEdit;

namespace tlastep {

class Explainer;
class Exploration;
class NextSteps;
class OpenWork;
class Project;
class RowView;
class UiRequests;
struct Offer;

class ActionsPane : public Pane {
public:
    ActionsPane(UiRequests& requests, const Project& project, Exploration& exploration, NextSteps& nextSteps,
                Explainer& explainer, const OpenWork& openWork);

    void fillMenu(QMenu& menu) override;

private:
    using SharedOffer = std::shared_ptr<const Offer>;

    void refresh();
    void showWithoutOffer(Rows rows);
    void updateStatus(const Offer& offer);
    Rows leadingRows() const;
    void addEnabled(Rows& rows, const SharedOffer& offer);
    void addDisabled(Rows& rows, const SharedOffer& offer);
    Row moreRow(const QString& kind);
    Row successorRow(const SharedOffer& offer, const explore::Action& action, std::size_t index) const;
    Row disabledRow(const SharedOffer& offer, const explore::Action& action) const;
    void fillActionMenu(QMenu& menu, const explore::Action& action) const;

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    NextSteps& nextSteps_;
    Explainer& explainer_;
    RowView* view_;
    QLineEdit* filter_;
    /// How many rows of each kind are shown before a row that offers more.
    std::size_t pageSize_ = 0;
    std::optional<std::uint32_t> shownNode_;
};

} // namespace tlastep
