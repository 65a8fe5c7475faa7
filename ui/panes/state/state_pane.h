// The current state, or the successor that is being previewed: pinned values, the variables, and then the invariants
// and watches.
#pragma once

#include "core/explore/snapshot.h"
#include "ui/rows/state_rows.h"
#include "ui/widgets/pane.h"

class QLineEdit;
class QToolButton;

namespace tlastep {

class Explainer;
class Exploration;
class ExpressionField;
class FollowedValue;
class Guesses;
class NextSteps;
class Observations;
class Project;
class RowView;
class UiRequests;

class StatePane : public Pane {
public:
    StatePane(UiRequests& requests, const Project& project, Exploration& exploration, Observations& observations,
              FollowedValue& followedValue, Explainer& explainer, const Guesses& guesses, NextSteps& nextSteps);

    void fillMenu(QMenu& menu) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void updateHeading();
    SharedValueStyle makeStyle(const explore::Snapshot& snapshot);
    VerdictRowStyle makeVerdictStyle() const;
    StateCast makeCast() const;
    void addLoopRow(Rows& rows) const;
    void addOriginEntry(QMenu& menu, const QString& text, const ValueAddress& address);
    void fillValueMenu(QMenu& menu, const ValueAddress& address);

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    Observations& observations_;
    FollowedValue& followedValue_;
    Explainer& explainer_;
    const Guesses& guesses_;
    NextSteps& nextSteps_;
    RowView* view_;
    QLineEdit* filter_;
    /// Otherwise the variables are a plain tree, and for an algorithm those of its translation.
    QToolButton* byProcess_;
    QToolButton* changedOnly_;
    QToolButton* stopComparing_;
    ExpressionField* newWatch_;
    VariableRows variables_;
    QString previewLabel_;
    explore::Snapshot preview_;
    /// A watch has been added, and should come into sight.
    bool showEnd_ = false;
};

} // namespace tlastep
