#include "ui/panes/problems/problems_pane.h"

#include "ui/widgets/row_view.h"
#include "ui/workbench/queries/problems.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

ProblemsPane::ProblemsPane(UiRequests& requests, const Problems& problems) : Pane("Problems") {
    auto* view = new RowView("Problems");
    view->setRootIsDecorated(false);
    view->setEmptyText("A mistake in the spec is listed here as you type it. Whether the model is right, Check tells.");
    addContent(view);
    connect(&problems, &Problems::changed, this, [this, view, &requests, &problems] {
        Rows rows;
        for (const Diagnostic& problem : problems.listed()) {
            const bool error = problem.severity == Severity::Error;
            const auto goThere = [&requests](const Place& place) {
                return [&requests, place] { Q_EMIT requests.editSource(place); };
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
        setStatus(rows.empty()
                      ? ""
                      : (problems.hasMore() ? "The first " : "") + counted(problems.listed().size(), "problem"));
        view->setRows(std::move(rows));
    });
}

} // namespace tlastep
