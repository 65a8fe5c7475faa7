#include "ui/panes/problems/problems_pane.h"

#include "ui/rows/problem_rows.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/queries/problems.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

ProblemsPane::ProblemsPane(UiRequests& requests, const Problems& problems, const Mends& mends)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Problems")) {
    auto* view = new RowView("Problems");
    view->setRootIsDecorated(false);
    view->setEmptyText(
        QObject::tr("A mistake in the spec is listed here as you type it. Whether the model is right, Check tells."));
    addContent(view);
    connect(&problems, &Problems::changed, this, [this, view, &requests, &problems, &mends] {
        setStatus(problemsStatus(problems.listed().size(), problems.hasMore()));
        view->setRows(problemRows(
            problems.listed(), [&requests](const Place& place) { Q_EMIT requests.editSource(place); }, &mends));
    });
}

} // namespace tlastep
