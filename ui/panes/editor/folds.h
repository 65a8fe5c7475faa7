// The runs of lines that are hidden, each under the line before it. Any line can fold those below it that are indented
// further, and a comment the comments that follow. The translation of an algorithm is one more, whose lines are given.
#pragma once

#include <QTextBlock>
#include <QTextCursor>

#include <optional>

namespace tlastep {

class Folds {
public:
    explicit Folds(QTextDocument& document) : document_(document) {}

    /// Lines count from 1, and with a `head` below that there is none. `wanted` is heeded when it differs from last
    /// time, so that a person's own choice lasts.
    void setTranslation(int head, int last, bool wanted);
    /// Invalid if there is none.
    QTextBlock translationHead() const { return headOf(translation_); }

    bool canFold(const QTextBlock& head) const { return lastUnder(head) != head; }
    /// 0 unless it is folded.
    int hiddenUnder(const QTextBlock& head) const;
    /// The innermost line at or above this one that could hide it, or can fold.
    QTextBlock headAround(const QTextBlock& line) const;

    void toggle(const QTextBlock& head);
    void reveal(const QTextBlock& line);
    /// Those that begin at the left edge.
    void foldAll();
    void unfoldAll();
    /// Opens those whose lines an edit has changed, but for the translation.
    void review();
    /// Shows and hides the lines anew.
    void update();

private:
    struct Run {
        /// From the head into the last line. It moves along with an edit.
        QTextCursor lines;
        int count = 0;
    };

    QTextBlock headOf(const QTextCursor& lines) const;
    int countOf(const QTextCursor& lines) const;
    QTextCursor linesFrom(const QTextBlock& head, const QTextBlock& last) const;
    QTextBlock lastUnder(const QTextBlock& head) const;

    QTextDocument& document_;
    std::vector<Run> folded_;
    QTextCursor translation_;
    std::optional<bool> lastWanted_;
    bool isTranslationFolded_ = false;
};

} // namespace tlastep
