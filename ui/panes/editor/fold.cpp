#include "ui/panes/editor/fold.h"

#include <QTextDocument>

namespace tlastep {

bool Fold::setLines(int head, int last, bool wanted) {
    if (head < 1 && !exists())
        return false;
    lines_ = {};
    if (head >= 1 && last <= document_.blockCount()) {
        lines_ = QTextCursor(document_.findBlockByNumber(head - 1));
        lines_.movePosition(QTextCursor::NextCharacter);
        const QTextBlock end = document_.findBlockByNumber(last - 1);
        lines_.setPosition(end.position() + std::min(end.length() - 1, 1), QTextCursor::KeepAnchor);
    }
    setFolded(exists() && std::exchange(lastWanted_, wanted) != wanted ? wanted : isFolded_);
    return isFolded();
}

void Fold::setFolded(bool folded) {
    isFolded_ = folded;
    const int first = head().blockNumber() + 1;
    const int last = isFolded() ? first + hiddenLines() - 1 : -1;
    std::optional<int> from;
    int to = 0;
    int number = 0;
    for (QTextBlock block = document_.begin(); block.isValid(); block = block.next(), ++number) {
        const bool visible = number < first || number > last;
        if (block.isVisible() == visible)
            continue;
        block.setVisible(visible);
        block.setLineCount(visible ? 1 : 0);
        from = from.value_or(block.previous().position());
        to = block.position() + block.length();
    }
    if (from)
        document_.markContentsDirty(*from, to - *from);
}

} // namespace tlastep
