// Editing commands that know TLA+'s layout rules. Each works on a cursor, and is one step of undo.
#pragma once

#include <QTextCursor>

#include <functional>
#include <optional>

namespace tlastep {

/// Starts a new line at the column of the innermost bulleted list, or else at the indent of this one.
void breakLine(QTextCursor cursor);
/// Comments the selected lines out, or back in if all of them are comments.
void toggleComment(const QTextCursor& cursor);
/// Blanks only, because a tab makes a bullet's column ambiguous.
void indent(QTextCursor cursor);
void unindent(const QTextCursor& cursor);

/// Runs `edit`. If that moves the first bullet of a list within the cursor's line, the list's other lines move along.
void keepingListsAligned(const QTextCursor& cursor, const std::function<void()>& edit);

struct BracketPair {
    int here = 0;
    /// None if it has no partner.
    std::optional<int> partner;
    int length = 1;
};
/// For the bracket that touches the cursor, outside comments and strings.
std::optional<BracketPair> bracketsAt(const QTextCursor& cursor);

} // namespace tlastep
