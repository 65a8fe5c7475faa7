#include "ui/rows/hit_rows.h"

#include "ui/workbench/files/documents.h"

namespace tlastep {
namespace {

Line lineOf(const Hit& hit) {
    constexpr int longestLead = 100;
    QString lead = hit.text[0];
    while (lead.startsWith(' ') || lead.startsWith('\t'))
        lead.remove(0, 1);
    return {{QString::number(hit.line).rightJustified(5) + "  ", Tone::Muted},
            {lead.size() > longestLead ? "…" + lead.right(longestLead / 2) : lead},
            {.text = hit.text[1], .tone = Tone::Accent, .bold = true, .marked = true},
            {hit.text[2]}};
}

} // namespace

Rows hitRows(const Hits& hits, const std::function<void(const Place&)>& goTo) {
    Rows rows;
    for (auto hit = hits.all.begin(); hit != hits.all.end(); ++hit) {
        if (hit == hits.all.begin() || std::prev(hit)->group != hit->group)
            rows.push_back(
                textRow(hit->group,
                        {{.text = hit->group, .bold = true},
                         {QString("  %1").arg(std::ranges::count(hits.all, hit->group, &Hit::group)), Tone::Muted}}));
        rows.push_back(
            {.key = QString::number(rows.size()),
             .line = [hit = *hit] { return lineOf(hit); },
             .maxLines = 1,
             .activate =
                 [goTo, range = hit->range] {
                     if (!range.isNull())
                         goTo(static_cast<const Document*>(range.document())->placeOf(range.selectionStart()));
                 }});
    }
    return rows;
}

} // namespace tlastep
