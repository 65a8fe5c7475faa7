#include "ui/panes/results/results_pane.h"

#include "ui/rows/result_rows.h"
#include "ui/widgets/enabling_menu.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/searches.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

ResultsPane::ResultsPane(UiRequests& requests, Exploration& exploration, Searches& searches)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Results")), requests_(requests), exploration_(exploration),
      searches_(searches), view_(new RowView("Results")) {
    view_->setRootIsDecorated(false);
    addContent(view_);
    connect(&searches, &Searches::changed, this, &ResultsPane::refresh);
    refresh();
}

void ResultsPane::refresh() {
    const std::optional<CheckReport>& report = searches_.report();
    view_->setEmptyText(QObject::tr(
        "Press Check to try every reachable state. The verdict, and how often each action was taken, show here."));
    setOutOfDate(report && report->isOutOfDate);
    setStatus(report ? resultStatus(*report) : "");
    const ResultLinks links{.goTo = [this](NodeId end) { exploration_.goTo(end); },
                            .highlight = [this](const Place& place) { Q_EMIT requests_.highlightSource(place); },
                            .fillMenu =
                                [this](QMenu& menu, const QString& name, const std::vector<std::size_t>& sites) {
                                    addEnablingSearches(menu, searches_, name, check::Goal(sites));
                                }};
    view_->setRows(report ? resultRows(*report, links) : Rows());
}

} // namespace tlastep
