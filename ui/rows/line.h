// A row of styled plain text in the code font. Rows are laid out by counting characters, which costs next to nothing.
#pragma once

#include "ui/workbench/notice.h"

#include <vector>

namespace tlastep {

struct Fragment {
    QString text;
    Tone tone = Tone::Plain;
    bool bold = false;
    bool struck = false;
    /// Drawn on the tone's tint.
    bool marked = false;
    /// Starts a group that moves to the next line whole, if it does not fit on this one.
    bool startsGroup = false;
};

using Line = std::vector<Fragment>;

QString plainText(const Line& line);

/// Adds a translated phrase as a group, in grey, with these for its `%1`, `%2` and so on.
void appendPhrase(Line& line, const QString& phrase, const Line& parts);
Line phraseLine(const QString& phrase, const Line& parts);

/// At most `maxLines` lines of at most `columns` characters. What is left over ends in an ellipsis.
std::vector<Line> wrapLine(const Line& line, int columns, int maxLines);

} // namespace tlastep
