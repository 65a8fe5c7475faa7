// The answer to "why?": a step's own way through its action, a formula opened down to the cause, or an error with its
// call chain. Every row is a link to the source.
#pragma once

#include "core/explore/explanation.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Explainer;
class ExpressionField;
class Project;
class RowView;
class UiRequests;

class WhyPane : public Pane {
public:
    WhyPane(UiRequests& requests, const Project& project, Explainer& explainer);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override { refresh(); }
    void refresh();
    QString statusOf(const explore::Explanation& root) const;

    UiRequests& requests_;
    const Project& project_;
    Explainer& explainer_;
    RowView* view_;
    ExpressionField* question_;
    std::string shownSubject_;
};

} // namespace tlastep
