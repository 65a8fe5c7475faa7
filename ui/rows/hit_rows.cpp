#include "ui/rows/hit_rows.h"

#include "ui/workbench/files/documents.h"

#include <QTextBlock>

namespace tlastep {
namespace {

Line lineOf(const Hit& hit) {
    constexpr int longestLead = 50;
    if (hit.range.isNull())
        return {};
    const QTextBlock block = hit.range.document()->findBlock(hit.range.selectionStart());
    const Fragment number{QString::number(block.blockNumber() + 1).rightJustified(5) + "  ", Tone::Muted};
    if (!hit.name.isEmpty())
        return {number, {hit.name}};
    const int begin = hit.range.selectionStart() - block.position();
    QString lead = block.text().left(begin);
    while (lead.startsWith(' ') || lead.startsWith('\t'))
        lead.remove(0, 1);
    return {number,
            {lead.size() > longestLead ? "…" + lead.right(longestLead) : lead},
            {.text = hit.range.selectedText(), .tone = Tone::Accent, .bold = true, .marked = true},
            {block.text().mid(hit.range.selectionEnd() - block.position())}};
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
