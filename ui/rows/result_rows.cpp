#include "ui/rows/result_rows.h"

#include "ui/workbench/text.h"

#include <QLocale>

namespace tlastep {
namespace {

void addActionCounts(Rows& rows, const CheckReport& report, const ResultLinks& links) {
    const check::CheckResult& result = report.result;
    // One definition may be reached from several places in the next-state relation.
    std::vector<std::pair<const model::ActionSite*, std::uint64_t>> counts;
    std::uint64_t most = 1;
    qsizetype nameWidth = 0;
    const auto nameOf = [](const model::ActionSite& site) {
        return qt(site.name) + QString(", line %1").arg(site.place.line);
    };
    for (std::size_t index = 0; index < result.actionCounts.size(); ++index) {
        const model::ActionSite& site = report.actions[index];
        auto same = std::find_if(counts.begin(), counts.end(), [&](const auto& known) {
            return known.first->place == site.place && known.first->name == site.name;
        });
        if (same == counts.end())
            same = counts.insert(same, {&site, 0});
        most = std::max(most, same->second += result.actionCounts[index]);
        nameWidth = std::max(nameWidth, nameOf(site).size());
    }
    std::stable_partition(counts.begin(), counts.end(), [](const auto& counted) { return counted.second == 0; });
    const auto number = [](std::uint64_t count) {
        return QLocale(QLocale::English).toString(static_cast<qulonglong>(count));
    };
    for (const auto& [site, count] : counts) {
        constexpr std::uint64_t longestBar = 40;
        Line line{
            {nameOf(*site).leftJustified(nameWidth + 2) + number(count).rightJustified(number(most).size()) + "  "}};
        if (count == 0)
            line.push_back({.text = report.isInterim     ? "! not taken so far"
                                    : !result.isComplete ? "! not taken before the search ended"
                                    : report.fromStart   ? "! never taken"
                                                         : "! never taken from that state on",
                            .tone = Tone::Warning,
                            .bold = result.isComplete});
        else
            line.push_back({.text = QString(static_cast<qsizetype>((count * longestBar + most - 1) / most), ' '),
                            .tone = Tone::Accent,
                            .marked = true});
        rows.push_back(textRow(QString::number(rows.size()), line));
        rows.back().maxLines = 1;
        if (!report.isOutOfDate)
            rows.back().select = [highlight = links.highlight, place = site->source] { highlight(place); };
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
    return figuresText(report.result.figures) + ", " + counted(report.result.figures.generated, "state") + " generated";
}

} // namespace tlastep
