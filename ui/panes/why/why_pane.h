// The answer to "why?": a step's own way through its action, a formula opened down to the cause, an error with its
// call chain, the account of a loop, or where a value came from. Every row is a link to the source.
#pragma once

#include "core/explore/explanation.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Explainer;
class Exploration;
class ExpressionField;
class Project;
class RowView;
class Storyteller;
class UiRequests;

class WhyPane : public Pane {
public:
    WhyPane(UiRequests& requests, const Project& project, Exploration& exploration, Explainer& explainer,
            Storyteller& storyteller);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override { refresh(); }
    void refresh();
    bool isAboutPath() const;
    void showPathAnswer();
    QString statusOf(const explore::Explanation& root) const;

    UiRequests& requests_;
    const Project& project_;
    Exploration& exploration_;
    Explainer& explainer_;
    Storyteller& storyteller_;
    RowView* view_;
    ExpressionField* question_;
    std::string shownSubject_;
};

} // namespace tlastep
