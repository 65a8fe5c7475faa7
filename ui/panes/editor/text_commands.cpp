#include "ui/panes/editor/text_commands.h"

#include "core/ide/alignment.h"
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace tlastep {
namespace {

constexpr int indentWidth = 4;

int indentOf(const QString& line) {
    int blanks = 0;
    while (blanks < line.size() && line[blanks].isSpace())
        ++blanks;
    return blanks;
}

QList<QTextBlock> selectedLines(const QTextCursor& cursor) {
    QList<QTextBlock> lines{cursor.document()->findBlock(cursor.selectionStart())};
    while (lines.back().next().isValid() && lines.back().next().position() < cursor.selectionEnd())
        lines.append(lines.back().next());
    return lines;
}

void splice(QTextCursor& cursor, int position, int removed, const QString& inserted) {
    cursor.setPosition(position);
    cursor.setPosition(position + removed, QTextCursor::KeepAnchor);
    cursor.insertText(inserted);
}

struct Bracket {
    int position;
    int length;
    /// Positive for an opening one, and the same number negated for its closing one.
    int kind;
};

QList<Bracket> bracketsIn(const QTextBlock& block) {
    static const QRegularExpression token(R"("(?:[^"\\]|\\.)*"?|\\\*.*|\(\*.*?\*\)|\(\*|\*\)|<<|>>|[][(){}⟨⟩])");
    static const QStringList opening{"(", "[", "{", "<<", "⟨", "(*"};
    static const QStringList closing{")", "]", "}", ">>", "⟩", "*)"};
    QList<Bracket> brackets;
    for (auto matches = token.globalMatch(block.text()); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (const auto kind = opening.indexOf(match.captured()) - closing.indexOf(match.captured()); kind != 0)
            brackets.append({block.position() + static_cast<int>(match.capturedStart()),
                             static_cast<int>(match.capturedLength()), static_cast<int>(kind)});
    }
    return brackets;
}

std::optional<int> partnerOf(const Bracket& start, QTextBlock block) {
    // Far enough for any definition, and near enough that a lone bracket costs a keystroke nothing.
    constexpr int farthestLine = 300;
    const bool forwards = start.kind > 0;
    int open = 0;
    for (int distance = 0; block.isValid() && distance < farthestLine; ++distance) {
        QList<Bracket> brackets = bracketsIn(block);
        if (!forwards)
            std::reverse(brackets.begin(), brackets.end());
        for (const Bracket& bracket : brackets) {
            if (forwards ? bracket.position < start.position : bracket.position > start.position)
                continue;
            open += bracket.kind == start.kind ? 1 : bracket.kind == -start.kind ? -1 : 0;
            if (open == 0)
                return bracket.position;
        }
        block = forwards ? block.next() : block.previous();
    }
    return std::nullopt;
}

} // namespace

void breakLine(QTextCursor cursor) {
    // A bullet is a conjunction or disjunction sign with no operand on its left.
    static const QRegularExpression bullet(R"((?:^|==|≜|=>|->|:|\bTHEN|\bELSE|\bIN|/\\|\\/|∧|∨)\s*(?=(/\\|\\/|∧|∨)))");
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    const QString before = cursor.block().text().left(cursor.positionInBlock()).section("\\*", 0, 0);
    qsizetype column = indentOf(before);
    for (qsizetype from = 0; from < before.size(); ++from)
        if (const auto match = bullet.match(before, from, QRegularExpression::NormalMatch,
                                            QRegularExpression::AnchorAtOffsetMatchOption);
            match.hasMatch())
            column = match.capturedStart(1);
    if (before.trimmed().endsWith("==") && !before.contains("===="))
        column += indentWidth;
    const int blanksAfter = indentOf(cursor.block().text().mid(cursor.positionInBlock()));
    splice(cursor, cursor.position(), before.trimmed().isEmpty() ? 0 : blanksAfter, '\n' + QString(column, ' '));
    cursor.endEditBlock();
}

void toggleComment(const QTextCursor& cursor) {
    QList<QTextBlock> lines = selectedLines(cursor);
    lines.removeIf([](const QTextBlock& line) { return line.text().trimmed().isEmpty(); });
    int column = std::numeric_limits<int>::max();
    bool allComments = true;
    for (const QTextBlock& line : lines) {
        column = std::min(column, indentOf(line.text()));
        allComments = allComments && line.text().trimmed().startsWith("\\*");
    }
    QTextCursor editing(cursor);
    editing.beginEditBlock();
    for (const QTextBlock& line : lines) {
        const int start = indentOf(line.text());
        if (allComments)
            splice(editing, line.position() + start, line.text().mid(start).startsWith("\\* ") ? 3 : 2, {});
        else
            splice(editing, line.position() + column, 0, "\\* ");
    }
    editing.endEditBlock();
}

void indent(QTextCursor cursor) {
    if (!cursor.hasSelection()) {
        cursor.insertText(QString(indentWidth - cursor.positionInBlock() % indentWidth, ' '));
        return;
    }
    cursor.beginEditBlock();
    for (const QTextBlock& line : selectedLines(cursor))
        splice(cursor, line.position(), 0, QString(indentWidth, ' '));
    cursor.endEditBlock();
}

void unindent(const QTextCursor& cursor) {
    QTextCursor editing(cursor);
    editing.beginEditBlock();
    for (const QTextBlock& line : selectedLines(cursor))
        splice(editing, line.position(), std::min(indentOf(line.text()), indentWidth), {});
    editing.endEditBlock();
}

void keepingListsAligned(const QTextCursor& cursor, const std::function<void()>& edit) {
    constexpr int longestList = 2000;
    QTextDocument& document = *cursor.document();
    const int number = document.findBlock(cursor.selectionStart()).blockNumber();
    const int lineCount = document.blockCount();
    const bool isOneLine = document.findBlock(cursor.selectionEnd()).blockNumber() == number;
    const std::string before = document.findBlockByNumber(number).text().toStdString();
    const auto column = document.findBlockByNumber(number)
                            .text()
                            .left(cursor.selectionStart() - document.findBlockByNumber(number).position())
                            .toUtf8()
                            .size();
    edit();
    const QTextBlock line = document.findBlockByNumber(number);
    const std::string after = line.text().toStdString();
    if (!isOneLine || document.blockCount() != lineCount || after == before)
        return;
    // Equal characters on both sides leave it open where the edit was, and the cursor settles that.
    const auto prefix = std::min<std::ptrdiff_t>(std::ranges::mismatch(before, after).in1 - before.begin(), column);
    const auto suffix =
        std::mismatch(before.rbegin(), before.rend() - prefix, after.rbegin(), after.rend() - prefix).first -
        before.rbegin();
    std::string text = before;
    for (QTextBlock below = line.next(); below.isValid() && below.blockNumber() < number + longestList;
         below = below.next())
        text += '\n' + below.text().toStdString();
    const std::vector<ide::TextEdit> shifts = ide::realignment(
        text, {static_cast<std::uint32_t>(prefix), static_cast<std::uint32_t>(std::ssize(before) - suffix),
               std::string(after.begin() + prefix, after.end() - suffix)});
    if (shifts.empty())
        return;
    QTextCursor editing(&document);
    editing.joinPreviousEditBlock();
    for (const ide::TextEdit& shift : shifts)
        splice(editing,
               line.next().position() +
                   static_cast<int>(
                       QString::fromStdString(text.substr(before.size() + 1, shift.begin - before.size() - 1)).size()),
               static_cast<int>(shift.end - shift.begin), QString::fromStdString(shift.text));
    editing.endEditBlock();
}

std::optional<BracketPair> bracketsAt(const QTextCursor& cursor) {
    for (const Bracket& bracket : bracketsIn(cursor.block()))
        if (cursor.position() >= bracket.position && cursor.position() <= bracket.position + bracket.length)
            return BracketPair{bracket.position, partnerOf(bracket, cursor.block()), bracket.length};
    return std::nullopt;
}

} // namespace tlastep
