#include "ui/rows/result_rows.h"

#include "ui/workbench/text.h"

#include "ui/workbench/queries/coverage.h"
#include <QLocale>

namespace tlastep {
namespace {

void addActionCounts(Rows& rows, const CheckReport& report, const ResultLinks& links) {
    std::vector<ActionCoverage> actions = coverageOf(report);
    std::uint64_t most = 1;
    qsizetype nameWidth = 0;
    const auto nameOf = [](const model::ActionSite& site) {
        return QObject::tr("%1, line %2").arg(qt(site.name), QString::number(site.place.line));
    };
    for (const ActionCoverage& action : actions) {
        most = std::max(most, action.count);
        nameWidth = std::max(nameWidth, nameOf(action.site).size());
    }
    std::stable_partition(actions.begin(), actions.end(),
                          [](const ActionCoverage& action) { return action.count == 0; });
    const auto number = [](std::uint64_t count) {
        return QLocale(QLocale::English).toString(static_cast<qulonglong>(count));
    };
    for (const ActionCoverage& action : actions) {
        constexpr std::uint64_t longestBar = 40;
        Line line{{nameOf(action.site).leftJustified(nameWidth + 2) +
                   number(action.count).rightJustified(number(most).size()) + "  "}};
        if (action.count == 0)
            line.push_back({.text = "! " + action.verdict, .tone = Tone::Warning, .bold = report.result.isComplete});
        else
            line.push_back({.text = QString(static_cast<qsizetype>((action.count * longestBar + most - 1) / most), ' '),
                            .tone = Tone::Accent,
                            .marked = true});
        if (!action.reason.isEmpty())
            line.push_back({.text = "  " + action.reason, .startsGroup = true});
        Row& row = rows.emplace_back(textRow(QString::number(rows.size()), line));
        row.maxLines = action.reason.isEmpty() ? 1 : Row::allLines;
        if (report.isOutOfDate)
            continue;
        row.select = [highlight = links.highlight, place = action.guard.value_or(action.site.source)] {
            highlight(place);
        };
        if (links.fillMenu)
            row.fillMenu = [fill = links.fillMenu, action](QMenu& menu) {
                fill(menu, qt(action.site.name), action.sites);
            };
    }
}

} // namespace

Rows resultRows(const CheckReport& report, const ResultLinks& links) {
    const Conclusion& conclusion = report.conclusion;
    const bool current = !report.isOutOfDate;
    Rows rows;
    const auto say = [&](const Fragment& sentence) {
        rows.push_back(textRow("said " + QString::number(rows.size()), {sentence}));
        rows.back().maxLines = Row::allLines;
    };
    say(current ? Fragment{.text = conclusion.headline, .tone = conclusion.tone, .bold = true}
                : Fragment{outOfDateText(conclusion.headline), Tone::Muted});
    if (current && report.end != ExploredTree::start)
        rows.back().activate = [goTo = links.goTo, end = report.end] { goTo(end); };
    for (const QString& detail : conclusion.details)
        say({detail, current ? Tone::Plain : Tone::Muted});
    for (const QString& warning : conclusion.warnings)
        say({"! " + warning, current ? Tone::Warning : Tone::Muted});
    addActionCounts(rows, report, links);
    return rows;
}

QString resultStatus(const CheckReport& report) {
    return QObject::tr("%1, %2 generated")
        .arg(figuresText(report.result.figures), counted(report.result.figures.generated, Noun::State));
}

} // namespace tlastep
