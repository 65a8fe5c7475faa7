#include "ui/rows/explored_rows.h"

#include "ui/rows/print_symbols.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

#include <QObject>

#include <QStringList>

namespace tlastep {
namespace {

constexpr std::size_t fewestColumns = 12;

std::span<const check::TestVerdict> verdictsOn(const std::vector<check::TestVerdict>& verdicts, NodeId node) {
    return {std::ranges::lower_bound(verdicts, node, {}, &check::TestVerdict::node),
            std::ranges::upper_bound(verdicts, node, {}, &check::TestVerdict::node)};
}

QString verdictText(const check::TestVerdict& verdict) {
    return (verdict.isDoubtful ? "! " : verdict.passes ? "✓ " : "✗ ") + qt(verdict.text);
}

/// `part` lies within `caption`, and may begin in the middle of a string.
QString captionPart(std::string_view caption, std::string_view part) {
    const bool isInString = std::count(caption.data(), part.data(), '"') % 2 == 1;
    return isInString ? qt(part) : withChosenSymbols(qt(part));
}

bool isRemarkable(const explore::ExploredNode& node) {
    return node.lost || node.loop || node.improvised || !node.note.empty() || node.tests.any() ||
           node.marks != explore::Marks();
}

} // namespace

int seenColumnWidth(const ExploredTree& tree) {
    std::uint32_t deepest = 0;
    for (NodeId id = 1; id < tree.size(); ++id)
        deepest = std::max(deepest, tree[tree[id].sameAs].level);
    return deepest == 0 ? 0 : static_cast<int>(QString::number(deepest).size()) + 2;
}

void ExploredRows::rebuild(Style style) {
    style_ = std::move(style);
    entries_.clear();
    rowOfNode_.assign(tree_.size(), -1);
    for (const explore::TreeRow& row : tree_.rows()) {
        rowOfNode_[row.node] = count();
        const explore::ExploredNode& node = tree_[row.node];
        const std::size_t remarks = isRemarkable(node)                    ? remarksOn(row).size()
                                    : node.caption.size() > fewestColumns ? captionLines(row).size() - 1
                                                                          : 0;
        for (std::uint32_t remark = 0; remark <= remarks; ++remark)
            entries_.push_back({row, remark});
    }
}

int ExploredRows::lastRemarkAfter(int row) const {
    while (row >= 0 && row + 1 < count() && entryAt(row + 1).remark > 0)
        ++row;
    return row;
}

QString ExploredRows::status() const {
    std::size_t steps = 0;
    std::size_t gone = 0;
    // An initial state is no step.
    for (const Entry& entry : entries_)
        if (const explore::ExploredNode& node = tree_[entry.row.node]; entry.remark == 0 && node.level > 1)
            ++(node.lost ? gone : steps);
    const auto failing = std::ranges::count_if(style_.verdicts, [](const check::TestVerdict& verdict) {
        return !verdict.passes && verdict.kind != check::TestVerdict::Kind::Unreached;
    });
    const QString tests = style_.verdicts.empty() ? ""
                          : failing > 0           ? QString(", %1 ✗").arg(failing)
                          : std::ranges::any_of(style_.verdicts, &check::TestVerdict::isDoubtful) ? ", !"
                                                                                                  : ", ✓";
    return entries_.empty() ? ""
                            : (gone == 0 ? counted(steps, Noun::Step)
                                         : QObject::tr("%1, %2 gone").arg(counted(steps, Noun::Step)).arg(gone)) +
                                  tests;
}

// This runs for every node on each step, so it makes no text.
std::vector<std::string_view> ExploredRows::captionLines(const explore::TreeRow& row) const {
    constexpr std::size_t mostLines = 5;
    const explore::ExploredNode& node = tree_[row.node];
    // The state's number comes before, and the mark of the current step after.
    int taken = 3;
    for (std::uint32_t level = node.level; level >= 10; level /= 10)
        ++taken;
    const auto columns =
        static_cast<std::size_t>(std::max(style_.columns(row) - taken, static_cast<int>(fewestColumns)));
    std::vector<std::string_view> lines;
    std::string_view rest = node.caption;
    while (rest.size() > columns && lines.size() + 1 < mostLines) {
        std::size_t end = 0;
        for (std::size_t count = 0; count < columns && end < rest.size(); ++count)
            do
                ++end;
            while (end < rest.size() && (static_cast<unsigned char>(rest[end]) & 0xC0U) == 0x80U);
        if (end == rest.size())
            break;
        const std::size_t blank = rest.find_last_of(" (", end);
        std::size_t seam = end;
        while (seam > end / 2 && (rest[seam] < 'A' || rest[seam] > 'Z'))
            --seam;
        const std::size_t gap = blank != 0 && blank != std::string_view::npos ? blank : seam > end / 2 ? seam : end;
        lines.push_back(rest.substr(0, gap));
        rest.remove_prefix(rest[gap] == ' ' ? gap + 1 : gap);
    }
    lines.push_back(rest);
    return lines;
}

std::vector<Line> ExploredRows::remarksOn(const explore::TreeRow& row) const {
    const explore::ExploredNode& node = tree_[row.node];
    const int columns = style_.columns(row);
    std::vector<Line> lines;
    const auto add = [&](const QString& text, Tone tone) {
        for (Line& line : wrapLine({{text, tone}}, std::max(columns, static_cast<int>(fewestColumns)), 4)) {
            line.insert(line.begin(), {" "});
            lines.push_back(std::move(line));
        }
    };
    const std::vector<std::string_view> caption = captionLines(row);
    for (const std::string_view part : std::span(caption).subspan(1))
        lines.push_back({{"   "},
                         {.text = captionPart(node.caption, part),
                          .tone = node.lost ? Tone::Muted : Tone::Plain,
                          .struck = node.lost.has_value()}});
    if (node.lost && !node.lost->empty())
        add("⊘ " + qt(*node.lost), Tone::Warning);
    if (node.improvised)
        add(QObject::tr("from the console, and no step of the spec"), Tone::Muted);
    if (!node.marks.violated.empty())
        add(QObject::tr("✗ violates %1").arg(qt(node.marks.violated)), Tone::Bad);
    if (node.marks.error)
        add(QObject::tr("✗ an action or a condition fails in this state"), Tone::Bad);
    if (node.marks.outsideConstraint)
        add(QObject::tr("⊘ outside constraint"), Tone::Warning);
    if (node.marks.deadlock) {
        const bool wrong = style_.deadlockIsError;
        add(wrong ? QObject::tr("■ deadlock") : QObject::tr("■ the end"), wrong ? Tone::Bad : Tone::Muted);
    }
    if (node.loop && !node.lost)
        add(loopText(tree_, row.node),
            node.loop->exists && node.loop->brokenFairness.empty() ? Tone::Accent : Tone::Muted);
    for (const check::TestVerdict& verdict : verdictsOn(style_.verdicts, row.node))
        if (verdict.kind != check::TestVerdict::Kind::Lost)
            add(withChosenSymbols(verdictText(verdict)), verdict.isDoubtful ? Tone::Warning
                                                         : verdict.passes   ? Tone::Good
                                                                            : Tone::Bad);
    if (style_.verdicts.empty()) {
        for (const std::string& predicate : node.tests.expect)
            add(QObject::tr("? expect %1").arg(withChosenSymbols(qt(predicate))), Tone::Muted);
        if (node.tests.isForbidden())
            add(QObject::tr("? must not be possible"), Tone::Muted);
    }
    if (!node.note.empty())
        add("✎ " + qt(node.note), Tone::Accent);
    return lines;
}

Line ExploredRows::cell(int row, int column, NodeId current, NodeId compared) const {
    const Entry& entry = entryAt(row);
    const explore::ExploredNode& node = tree_[entry.row.node];
    if (column == seenColumn) {
        if (entry.remark > 0 || node.sameAs == ExploredTree::start)
            return {};
        return {{QString("= %1").arg(tree_[node.sameAs].level), Tone::Accent}};
    }
    if (entry.remark > 0) {
        const std::vector<Line> remarks = remarksOn(entry.row);
        return entry.remark <= remarks.size() ? remarks[entry.remark - 1] : Line();
    }
    const bool isCurrent = entry.row.node == current;
    const bool isCompared = entry.row.node == compared;
    return {{QString::number(node.level) + ' ', Tone::Muted},
            {.text = node.caption.empty() ? withChosenSymbols(stepLabel(node))
                                          : captionPart(node.caption, captionLines(entry.row).front()),
             .tone = node.lost ? Tone::Muted : Tone::Plain,
             .bold = isCurrent,
             .struck = node.lost.has_value()},
            {isCurrent    ? " ◀"
             : isCompared ? " ⇄"
                          : "",
             Tone::Accent}};
}

QString ExploredRows::toolTip(int row, int column) const {
    const explore::ExploredNode& node = tree_[entryAt(row).row.node];
    if (column == seenColumn && node.sameAs != ExploredTree::start)
        return (style_.hasModel
                    ? QObject::tr("The same as state %1, %2. Click to go there.")
                    : QObject::tr("As far as the trace shows, the same as state %1, %2. Click to go there."))
            .arg(QString::number(tree_[node.sameAs].level), stepLabel(tree_[node.sameAs]));
    QStringList lines{stepLabel(node) + (node.lost ? " " + qt(*node.lost) : "")};
    if (const State* before = tree_.previousState(entryAt(row).row.node))
        for (const explore::Change& change :
             explore::changesBetween(node.snapshot.vocabulary->variables, *before, node.snapshot.state, 12))
            lines += qt(explore::changeText(change));
    for (const check::TestVerdict& verdict : verdictsOn(style_.verdicts, entryAt(row).row.node))
        lines += verdictText(verdict);
    if (!node.note.empty())
        lines += "✎ " + qt(node.note);
    return lines.join('\n');
}

} // namespace tlastep
