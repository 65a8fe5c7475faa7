// One run of lines that can be hidden under the line before it.
#pragma once

#include <QTextBlock>
#include <QTextCursor>

#include <optional>

namespace tlastep {

class Fold {
public:
    explicit Fold(QTextDocument& document) : document_(document) {}

    /// Lines count from 1, and with a `head` below that there is no fold. `wanted` is heeded when it differs from last
    /// time, so that a person's own choice lasts. Returns whether lines are hidden.
    bool setLines(int head, int last, bool wanted);
    void setFolded(bool folded);

    bool exists() const { return !lines_.isNull(); }
    bool isFolded() const { return exists() && isFolded_; }
    QTextBlock head() const { return exists() ? document_.findBlock(lines_.selectionStart()) : QTextBlock(); }
    int hiddenLines() const { return document_.findBlock(lines_.selectionEnd()).blockNumber() - head().blockNumber(); }

private:
    QTextDocument& document_;
    /// From the head into the last line. It moves along with an edit.
    QTextCursor lines_;
    std::optional<bool> lastWanted_;
    bool isFolded_ = false;
};

} // namespace tlastep
