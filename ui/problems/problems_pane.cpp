#include "ui/problems/problems_pane.h"

#include "ui/common/row_view.h"
#include "ui/common/text.h"
#include "ui/controller/controller.h"

namespace tlastep {

ProblemsPane::ProblemsPane(Controller& controller) : Pane("Problems") {
    auto* view = new RowView("Problems");
    view->setRootIsDecorated(false);
    view->setEmptyText("A mistake in the spec is listed here as you type it. Whether the model is right, Check tells.");
    addContent(view);
    connect(&controller, &Controller::problemsChanged, this, [this, view, &controller] {
        Rows rows;
        for (const Diagnostic& problem : controller.problems()) {
            const bool error = problem.severity == Severity::Error;
            const auto goThere = [&controller](const Place& place) {
                return [&controller, place] { Q_EMIT controller.attention.editSource(place); };
            };
            rows.push_back(textRow(QString::number(rows.size()),
                                   {{error ? "✗ " : "! ", error ? Tone::Bad : Tone::Warning},
                                    {placeText(problem.place) + "  ", Tone::Accent},
                                    {messageText(problem)}},
                                   goThere(problem.place)));
            rows.back().maxLines = Row::allLines;
            for (const CallSite& call : problem.callChain)
                rows.push_back(
                    textRow(QString::number(rows.size()),
                            {{"    in ", Tone::Muted}, {qt(call.call)}, {"  " + placeText(call.place), Tone::Accent}},
                            goThere(call.place)));
        }
        setStatus(rows.empty() ? ""
                               : (controller.hasMoreProblems() ? "The first " : "") +
                                     counted(controller.problems().size(), "problem"));
        view->setRows(std::move(rows));
    });
}

} // namespace tlastep
