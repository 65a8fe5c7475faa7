// The answer to "why?": a tree of subformulas with their values, opened down to the cause, or an error with its call
// chain. Every row is a link to the source.
#pragma once

#include "core/explore/explanation.h"
#include "ui/rows/row_model.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Workbench;
class ExpressionField;
class RowView;

class WhyPane : public Pane {
public:
    explicit WhyPane(Workbench& workbench);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override { refresh(); }
    void refresh();
    Row formulaRow(const std::shared_ptr<const explore::Explanation>& formula, const QString& key, bool decisive) const;
    Rows errorRows(const Diagnostic& error) const;

    Workbench& workbench_;
    RowView* view_;
    ExpressionField* question_;
    std::string shownSubject_;
};

} // namespace tlastep
