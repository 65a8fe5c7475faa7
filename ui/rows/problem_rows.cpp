#include "ui/rows/problem_rows.h"

#include "ui/workbench/queries/mends.h"
#include "ui/workbench/text.h"

#include <QObject>

namespace tlastep {

Rows problemRows(const Diagnostics& problems, const std::function<void(const Place&)>& goTo, const Mends* mends) {
    Rows rows;
    const auto add = [&](Line line, const Place& place) {
        rows.push_back(textRow(QString::number(rows.size()), std::move(line), [goTo, place] { goTo(place); }));
    };
    for (const Diagnostic& problem : problems) {
        const bool error = problem.severity == Severity::Error;
        add({{error ? "✗ " : "! ", error ? Tone::Bad : Tone::Warning},
             {placeText(problem.place) + "  ", Tone::Accent},
             {messageText(problem)}},
            problem.place);
        rows.back().maxLines = Row::allLines;
        addMendRow(rows, problem, mends);
        for (const text::CallSite& call : problem.callChain)
            add(phraseLine(QObject::tr("    in %1  %2"), {{qt(call.call)}, {placeText(call.place), Tone::Accent}}),
                call.place);
    }
    return rows;
}

void addMendRow(Rows& rows, const Diagnostic& error, const Mends* mends) {
    if (const auto mend = mends == nullptr ? std::nullopt : mends->offerFor(error))
        rows.push_back(
            textRow(rows.back().key + " mend",
                    {{"  "}, {.text = QObject::tr("Mend: %1").arg(mend->text), .tone = Tone::Accent, .bold = true}},
                    mend->pressed));
}

QString problemsStatus(std::size_t listed, bool hasMore) {
    return listed == 0 ? "" : (hasMore ? QObject::tr("The first %1") : "%1").arg(counted(listed, Noun::Problem));
}

} // namespace tlastep
