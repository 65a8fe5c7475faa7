#include "ui/panes/search/search_pane.h"

#include "ui/rows/hit_rows.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/ui_requests.h"

#include <QLineEdit>

namespace tlastep {

SearchPane::SearchPane(UiRequests& requests, CodeSearch& search) : Pane(QT_TRANSLATE_NOOP("QObject", "Search")) {
    auto* view = new RowView("Search");
    view->setRootIsDecorated(false);
    QLineEdit* wanted = textField(QObject::tr("Text to find in all files"), QObject::tr("Text to find in all files"));
    wanted->setMinimumWidth(260);
    addTool(wanted);
    addContent(view);
    setFocusProxy(wanted);
    const auto refresh = [this, view, wanted, &requests, &search] {
        const Hits& hits = search.hits();
        if (!wanted->hasFocus())
            wanted->clear();
        setStatus(hits.title);
        setOutOfDate(hits.isOutOfDate);
        view->setEmptyText(
            hits.title.isEmpty()
                ? QObject::tr(
                      "Type above to search every module and the model. The context menu of a name finds its uses.")
                : QObject::tr("Nothing was found in the open files."));
        view->forget();
        view->setRows(hitRows(hits, [&requests](const Place& place) { Q_EMIT requests.editSource(place); }));
    };
    connect(wanted, &QLineEdit::textEdited, &search, &CodeSearch::findText);
    connect(wanted, &QLineEdit::returnPressed, this, [view, wanted, &search] {
        if (!wanted->text().isEmpty())
            search.findText(wanted->text());
        view->setFocus();
    });
    connect(&search, &CodeSearch::changed, this, refresh);
    refresh();
}

} // namespace tlastep
