#include "ui/panes/why/why_pane.h"

#include "ui/widgets/completion.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QMenu>

namespace tlastep {
namespace {

Line formulaLine(const explore::Explanation& formula, bool decisive, qsizetype longestFormula) {
    Line line;
    if (formula.truth)
        line.push_back(
            {.text = *formula.truth ? "✓ " : "✗ ", .tone = *formula.truth ? Tone::Good : Tone::Bad, .bold = true});

    const QString text = qt(formula.text);
    line.push_back(
        {text.size() > longestFormula ? text.left(longestFormula) + "…" : text, decisive ? Tone::Plain : Tone::Muted});
    if (!formula.truth && !formula.value.empty() && formula.value != formula.text) {
        line.push_back({.text = "  is  ", .tone = Tone::Muted, .startsGroup = true});
        line.push_back({.text = qt(formula.value), .tone = Tone::Accent, .bold = decisive});
    }
    return line;
}

} // namespace

WhyPane::WhyPane(UiRequests& requests, const Project& project, const Exploration& exploration, Explainer& explainer)
    : Pane("Why"), requests_(requests), project_(project), exploration_(exploration), explainer_(explainer),
      view_(new RowView("Why")), question_(new ExpressionField("Expression to explain", "Explain any expression…",
                                                               [this] { return project_.names(); })) {
    question_->setMinimumWidth(320);
    addTool(question_);
    addContent(view_);
    view_->setEmptyText(
        "Click an invariant under State, or a disabled action under Actions, to see why it is as it is.");
    connect(question_, &QLineEdit::returnPressed, this,
            [this] { explainer_.explainExpression(question_->take().toStdString()); });
    connect(&explainer, &Explainer::changed, this, &WhyPane::refresh);
}

void WhyPane::fillMenu(QMenu& menu) {
    menu.addAction("&Explain an expression", question_, qOverload<>(&QWidget::setFocus));
}

void WhyPane::refresh() {
    if (!isWatched())
        return;
    const std::shared_ptr<const explore::Explanation> root = explainer_.explanation();
    Rows rows;
    setStatus({});
    if (root && root->error) {
        rows = errorRows(*root->error);
        setStatus(qt(explainer_.name()).simplified());
    }
    if (root && !root->text.empty()) {
        rows.push_back(formulaRow(root, "formula", true));
        const bool action = explainer_.subject() == Explainer::Subject::Action;
        const QString verdict = root->error    ? " fails to evaluate"
                                : !root->truth ? ""
                                : action       ? (*root->truth ? " is enabled" : " is not enabled")
                                : *root->truth ? " is true"
                                               : " is false";
        const std::uint32_t level = exploration_.node().level;
        setStatus(qt(explainer_.name()).simplified() + verdict +
                  (level == 0 ? " before the first state" : QString(" in state %1").arg(level)));
    }
    if (std::exchange(shownSubject_, explainer_.name()) != explainer_.name())
        view_->forget();
    view_->setRows(std::move(rows));
}

Row WhyPane::formulaRow(const std::shared_ptr<const explore::Explanation>& formula, const QString& key,
                        bool decisive) const {
    Row row{.key = key,
            .line = [formula, decisive] { return formulaLine(*formula, decisive, 300); },
            // Where a part has a value that is no Boolean, that value is the cause, and how it came about can wait.
            .openAtFirst = decisive && (formula->truth || formula->value.empty() || key == "formula"),
            // Its parts say the rest.
            .lineWhenOpen = [formula, decisive] { return formulaLine(*formula, decisive, 120); },
            .toolTip =
                [formula] {
                    return qt(formula->text).left(1000) +
                           (formula->place.line > 0 ? "\n" + placeText(formula->place) : "");
                },
            .select = [this, place = formula->place] { Q_EMIT requests_.highlightSource(place); }};
    if (formula->children.empty())
        return row;
    row.children = [this, formula, decisive] {
        Rows rows;
        // The cause comes first, where a short pane shows it; the parts that made no difference follow.
        for (const bool cause : {true, false})
            for (const explore::Explanation& child : formula->children)
                if (child.decisive == cause)
                    rows.push_back(formulaRow({formula, &child}, QString::number(&child - formula->children.data()),
                                              decisive && cause));
        if (formula->omitted > 0)
            rows.push_back(textRow("omitted", {{"and " + counted(formula->omitted, "more case"), Tone::Muted}}));
        return rows;
    };
    return row;
}

Rows WhyPane::errorRows(const Diagnostic& error) const {
    const auto link = [this](const QString& key, Line line, const Place& place) {
        if (place.line == 0 || place.path.ends_with('>'))
            return textRow(key, std::move(line));
        line.push_back({.text = "  " + placeText(place), .tone = Tone::Accent, .startsGroup = true});
        return textRow(key, std::move(line), [this, place] { Q_EMIT requests_.editSource(place); });
    };
    Rows rows{link("message", {{.text = "✗ " + qt(error.message), .tone = Tone::Bad, .bold = true}}, error.place)};
    rows.back().maxLines = Row::allLines;
    const auto goThere = rows.back().activate;
    if (!error.hint.empty()) {
        rows.push_back(textRow("hint", {{qt(error.hint)}}));
        rows.back().maxLines = Row::allLines;
    }
    if (!error.sourceLine.empty())
        rows.push_back(textRow("source", {{"  at  ", Tone::Muted}, {qt(error.sourceLine).trimmed()}}, goThere));
    for (const text::CallSite& call : error.callChain)
        rows.push_back(link(QString::number(rows.size()), {{"  in  ", Tone::Muted}, {qt(call.call)}}, call.place));
    return rows;
}

} // namespace tlastep
