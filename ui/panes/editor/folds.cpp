#include "ui/panes/editor/folds.h"

#include <QTextDocument>

#include <algorithm>

namespace tlastep {
namespace {

/// Negative for a blank line.
qsizetype depthOf(const QTextBlock& line) {
    const QString text = line.text();
    const auto first = std::ranges::find_if_not(text, [](QChar each) { return each.isSpace(); });
    return first == text.end() ? -1 : first - text.begin();
}

bool isCommentLine(const QTextBlock& line) {
    const QString text = line.text().trimmed();
    return text.startsWith("\\*") || (text.startsWith("(*") && text.endsWith("*)"));
}

/// A few lines of comment, which are what one finds one's way by.
bool isTitle(const QTextBlock& head, const QTextBlock& last) {
    return isCommentLine(head) && last.blockNumber() - head.blockNumber() < 4;
}

} // namespace

QTextBlock Folds::headOf(const QTextCursor& lines) const {
    return lines.isNull() ? QTextBlock() : document_.findBlock(lines.selectionStart());
}

int Folds::countOf(const QTextCursor& lines) const {
    return document_.findBlock(lines.selectionEnd()).blockNumber() - headOf(lines).blockNumber();
}

QTextCursor Folds::linesFrom(const QTextBlock& head, const QTextBlock& last) const {
    QTextCursor lines(&document_);
    lines.setPosition(head.position() + std::min(head.length() - 1, 1));
    lines.setPosition(last.position() + std::min(last.length() - 1, 1), QTextCursor::KeepAnchor);
    return lines;
}

QTextBlock Folds::lastUnder(const QTextBlock& head) const {
    if (head.isValid() && head == translationHead())
        return document_.findBlock(translation_.selectionEnd());
    const qsizetype depth = depthOf(head);
    QTextBlock last = head;
    if (isCommentLine(head)) {
        while (!isCommentLine(head.previous()) && isCommentLine(last.next()) && last.next() != translationHead())
            last = last.next();
        return last;
    }
    // Some write the bullets of a definition at the left edge.
    const auto belongs = [&](const QTextBlock& line) {
        return depthOf(line) > depth ||
               (head.text().trimmed().endsWith("==") && depthOf(line) == depth &&
                (line.text().trimmed().startsWith("/\\") || line.text().trimmed().startsWith("\\/")));
    };
    for (QTextBlock line = head.next(); depth >= 0 && line.isValid() && (depthOf(line) < 0 || belongs(line));
         line = line.next())
        last = depthOf(line) < 0 ? last : line;
    return last;
}

void Folds::setTranslation(int head, int last, bool wanted) {
    if (head < 1 && translation_.isNull())
        return;
    translation_ = head >= 1 && last <= document_.blockCount()
                       ? linesFrom(document_.findBlockByNumber(head - 1), document_.findBlockByNumber(last - 1))
                       : QTextCursor();
    if (!translation_.isNull() && std::exchange(lastWanted_, wanted) != wanted)
        isTranslationFolded_ = wanted;
    update();
}

int Folds::hiddenUnder(const QTextBlock& head) const {
    if (head.isValid() && head == translationHead())
        return isTranslationFolded_ ? countOf(translation_) : 0;
    const auto run = std::ranges::find_if(folded_, [&](const Run& each) { return headOf(each.lines) == head; });
    return run == folded_.end() ? 0 : run->count;
}

QTextBlock Folds::headAround(const QTextBlock& line) const {
    for (QTextBlock head = line; head.isValid(); head = head.previous())
        if (const QTextBlock last = lastUnder(head); last != head && last.blockNumber() >= line.blockNumber())
            return head;
    return {};
}

void Folds::toggle(const QTextBlock& head) {
    if (head.isValid() && head == translationHead())
        isTranslationFolded_ = !isTranslationFolded_;
    else if (std::erase_if(folded_, [&](const Run& each) { return headOf(each.lines) == head; }) == 0 && canFold(head))
        folded_.push_back({linesFrom(head, lastUnder(head)), lastUnder(head).blockNumber() - head.blockNumber()});
    update();
}

void Folds::reveal(const QTextBlock& line) {
    const auto hides = [&](const QTextCursor& lines) {
        const int below = line.blockNumber() - headOf(lines).blockNumber();
        return !lines.isNull() && below > 0 && below <= countOf(lines);
    };
    std::erase_if(folded_, [&](const Run& each) { return hides(each.lines); });
    isTranslationFolded_ = isTranslationFolded_ && !hides(translation_);
    update();
}

void Folds::foldAll() {
    folded_.clear();
    for (QTextBlock head = document_.begin(); head.isValid(); head = lastUnder(head).next())
        if (canFold(head) && head != translationHead() && !isTitle(head, lastUnder(head)))
            folded_.push_back({linesFrom(head, lastUnder(head)), lastUnder(head).blockNumber() - head.blockNumber()});
    isTranslationFolded_ = true;
    update();
}

void Folds::unfoldAll() {
    folded_.clear();
    update();
}

void Folds::review() {
    if (std::erase_if(folded_, [this](const Run& each) { return countOf(each.lines) != each.count; }) > 0)
        update();
}

void Folds::update() {
    std::vector<bool> hidden(static_cast<std::size_t>(document_.blockCount()));
    const auto hide = [&](const QTextCursor& lines) {
        std::fill_n(hidden.begin() + headOf(lines).blockNumber() + 1, countOf(lines), true);
    };
    for (const Run& run : folded_)
        hide(run.lines);
    if (isTranslationFolded_ && !translation_.isNull())
        hide(translation_);
    std::optional<int> from;
    int to = 0;
    auto isHidden = hidden.begin();
    for (QTextBlock block = document_.begin(); block.isValid(); block = block.next(), ++isHidden) {
        if (block.isVisible() != *isHidden)
            continue;
        block.setVisible(!*isHidden);
        block.setLineCount(*isHidden ? 0 : 1);
        from = from.value_or(block.previous().position());
        to = block.position() + block.length();
    }
    if (from)
        document_.markContentsDirty(*from, to - *from);
}

} // namespace tlastep
