// The current state, or the successor that is being previewed: pinned values, the variables, and then the invariants
// and watches.
#pragma once

#include "core/explore/snapshot.h"
#include "ui/rows/value_rows.h"
#include "ui/widgets/pane.h"

#include <map>

class QLineEdit;
class QToolButton;

namespace tlastep {

class Explainer;
class Exploration;
class ExpressionField;
class FollowedValue;
class Observations;
class Project;
class RowView;
class UiRequests;

class StatePane : public Pane {
public:
    StatePane(UiRequests& requests, const Project& project, Exploration& exploration, Observations& observations,
              FollowedValue& followedValue, Explainer& explainer);

    void fillMenu(QMenu& menu) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    using Style = std::shared_ptr<const ValueRowStyle>;
    /// By its text, so that it outlasts an edit of the spec.
    struct Pin {
        std::string variable;
        QStringList keys;
        std::string text;
    };

    void refresh();
    void updateHeading();
    Style makeStyle(const explore::Snapshot& snapshot);
    void addVariables(Rows& rows, const explore::Snapshot& now, const State& before, const Style& style);
    void addVerdicts(Rows& rows) const;
    void addWatches(Rows& rows, const Style& style) const;
    void fillValueMenu(QMenu& menu, const ValueAddress& address);

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    Observations& observations_;
    FollowedValue& followedValue_;
    Explainer& explainer_;
    RowView* view_;
    QLineEdit* filter_;
    QToolButton* changedOnly_;
    QToolButton* stopComparing_;
    ExpressionField* newWatch_;
    std::vector<Pin> pins_;
    /// Whether each variable was open when it was first seen, which then stays so.
    std::map<std::string, bool> openAtFirst_;
    QString previewLabel_;
    explore::Snapshot preview_;
    /// A watch has been added, and should come into sight.
    bool showEnd_ = false;
};

} // namespace tlastep
