#include "ui/panes/problems/problems_pane.h"

#include "ui/widgets/row_view.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

namespace tlastep {

ProblemsPane::ProblemsPane(Workbench& workbench) : Pane("Problems") {
    auto* view = new RowView("Problems");
    view->setRootIsDecorated(false);
    view->setEmptyText("A mistake in the spec is listed here as you type it. Whether the model is right, Check tells.");
    addContent(view);
    connect(&workbench, &Workbench::problemsChanged, this, [this, view, &workbench] {
        Rows rows;
        for (const Diagnostic& problem : workbench.problems()) {
            const bool error = problem.severity == Severity::Error;
            const auto goThere = [&workbench](const Place& place) {
                return [&workbench, place] { Q_EMIT workbench.requests.editSource(place); };
            };
            rows.push_back(textRow(QString::number(rows.size()),
                                   {{error ? "✗ " : "! ", error ? Tone::Bad : Tone::Warning},
                                    {placeText(problem.place) + "  ", Tone::Accent},
                                    {messageText(problem)}},
                                   goThere(problem.place)));
            rows.back().maxLines = Row::allLines;
            for (const text::CallSite& call : problem.callChain)
                rows.push_back(
                    textRow(QString::number(rows.size()),
                            {{"    in ", Tone::Muted}, {qt(call.call)}, {"  " + placeText(call.place), Tone::Accent}},
                            goThere(call.place)));
        }
        setStatus(rows.empty() ? ""
                               : (workbench.hasMoreProblems() ? "The first " : "") +
                                     counted(workbench.problems().size(), "problem"));
        view->setRows(std::move(rows));
    });
}

} // namespace tlastep
