// The answer to "why?": a tree of subformulas with their values, opened down to the cause, or an error with its call
// chain. Every row is a link to the source.
#pragma once

#include "ui/common/pane.h"
#include "ui/common/row_model.h"

namespace tlastep {

class Controller;
class ExpressionField;
class RowView;
struct Diagnostic;
struct Explanation;

class WhyPane : public Pane {
public:
    explicit WhyPane(Controller& controller);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override { refresh(); }
    void refresh();
    Row formulaRow(const std::shared_ptr<const Explanation>& formula, const QString& key, bool decisive) const;
    Rows errorRows(const Diagnostic& error) const;

    Controller& controller_;
    RowView* view_;
    ExpressionField* question_;
    std::string shownSubject_;
};

} // namespace tlastep
