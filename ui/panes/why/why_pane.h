// The answer to "why?": a tree of subformulas with their values, opened down to the cause, or an error with its call
// chain. Every row is a link to the source.
#pragma once

#include "core/explore/explanation.h"
#include "ui/rows/row_model.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Explainer;
class Exploration;
class ExpressionField;
class Project;
class RowView;
class UiRequests;

class WhyPane : public Pane {
public:
    WhyPane(UiRequests& requests, const Project& project, const Exploration& exploration, Explainer& explainer);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override { refresh(); }
    void refresh();
    Row formulaRow(const std::shared_ptr<const explore::Explanation>& formula, const QString& key, bool decisive) const;
    Rows errorRows(const Diagnostic& error) const;

    UiRequests& requests_;
    const Project& project_;
    const Exploration& exploration_;
    Explainer& explainer_;
    RowView* view_;
    ExpressionField* question_;
    std::string shownSubject_;
};

} // namespace tlastep
