#include "ui/panes/why/why_pane.h"

#include "ui/rows/why_rows.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QMenu>

namespace tlastep {
WhyPane::WhyPane(UiRequests& requests, const Project& project, Explainer& explainer)
    : Pane("Why"), requests_(requests), project_(project), explainer_(explainer), view_(new RowView("Why")),
      question_(new ExpressionField("Expression to explain", "Explain any expression…",
                                    [this] { return project_.names(); })) {
    question_->setMinimumWidth(320);
    addTool(question_);
    addContent(view_);
    view_->setEmptyText(
        "Take a step, or click an invariant under State or a disabled action under Actions, to see the reason.");
    connect(question_, &QLineEdit::returnPressed, this,
            [this] { explainer_.explainExpression(question_->take().toStdString()); });
    connect(&explainer, &Explainer::changed, this, &WhyPane::refresh);
}

void WhyPane::fillMenu(QMenu& menu) {
    menu.addAction("Explain the &step that led here", this, [this] { explainer_.explainStep({}, true); });
    menu.addAction("&Explain an expression", question_, qOverload<>(&QWidget::setFocus));
}

void WhyPane::refresh() {
    if (!isWatched())
        return;
    const std::shared_ptr<const explore::Explanation> root = explainer_.explanation();
    const bool isStep = explainer_.subject() == Explainer::Subject::Step;
    const SourceLinks links{.show = [this](const Place& place) { Q_EMIT requests_.highlightSource(place); },
                            .edit = [this](const Place& place) { Q_EMIT requests_.editSource(place); }};
    Rows rows = !root ? Rows() : isStep && !root->error ? stepRows(root, links) : explanationRows(root, links);
    setStatus(root ? statusOf(*root) : QString());
    if (std::exchange(shownSubject_, explainer_.name()) != explainer_.name())
        view_->forget();
    view_->setRows(std::move(rows));
}

QString WhyPane::statusOf(const explore::Explanation& root) const {
    QString name = qt(root.text.empty() ? explainer_.name() : root.text).simplified();
    const std::size_t level = explainer_.level();
    if (root.text.empty())
        return name;
    if (explainer_.subject() == Explainer::Subject::Step)
        return level == 0 ? name + " is an initial state" : QString("The step from state %1, by ").arg(level) + name;
    const bool isAction = explainer_.subject() == Explainer::Subject::Action;
    const QString verdict = root.error    ? " fails to evaluate"
                            : !root.truth ? ""
                            : isAction    ? (*root.truth ? " is enabled" : " is not enabled")
                            : *root.truth ? " is true"
                                          : " is false";
    return (isAction ? name : qt(explainer_.name()).simplified()) + verdict +
           (level == 0 ? " before the first state" : QString(" in state %1").arg(level));
}

} // namespace tlastep
