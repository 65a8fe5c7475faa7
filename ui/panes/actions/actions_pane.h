// What can happen next, or what stands in the way of knowing.
#pragma once

#include "ui/rows/action_rows.h"
#include "ui/rows/seating.h"
#include "ui/widgets/pane.h"

class QLineEdit;

namespace tlastep {

class Callout;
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
    /// The rows keep their seats over one step, forward or back.
    void follow(const SharedOffer& offer);
    Rows seatedRows(const SharedOffer& offer);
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
    Callout* end_;
    /// How many rows of each kind are shown before a row that offers more.
    std::size_t pageSize_ = 0;
    std::optional<std::uint32_t> shownNode_;
    std::uint32_t shownParent_ = 0;
    std::weak_ptr<const Offer> shownOffer_;
    Seating seating_;
    bool listsEach_ = false;
    /// Whether a row of this pane is taking a step, and whether one led to the rows that are shown.
    bool isChoosing_ = false;
    bool wasChosenHere_ = false;
};

} // namespace tlastep
