#include "ui/widgets/highlight/highlighter.h"

#include <QSet>
#include <QTextDocument>

namespace tlastep {
namespace {

bool isNameCharacter(QChar character) {
    return character.isLetterOrNumber() || character == '_';
}

template <class Visit>
void forEachWord(const QString& line, int begin, int end, Visit visit) {
    while (begin < end) {
        int wordEnd = begin;
        while (wordEnd < end && isNameCharacter(line[wordEnd]))
            ++wordEnd;
        if (wordEnd > begin)
            visit(begin, wordEnd);
        begin = wordEnd + 1;
    }
}

/// `r.name` and `[name |-> 1]` may be spelled like a variable.
bool isFieldName(QStringView line, int begin, int end) {
    const QStringView before = line.left(begin);
    const bool startsItem =
        before.trimmed().isEmpty() || before.trimmed().endsWith('[') || before.trimmed().endsWith(',');
    return (before.endsWith('.') && !before.endsWith(u"..")) ||
           (startsItem && line.mid(end).trimmed().startsWith(u"|->"));
}

QTextCharFormat formatFor(NameRole role, bool dark) {
    QTextCharFormat format;
    switch (role) {
    case NameRole::Variable:
        format.setForeground(QColor(dark ? 0x79b8ff : 0x0b5cc4));
        break;
    case NameRole::Constant:
        format.setForeground(QColor(dark ? 0x5fd0c5 : 0x0a7570));
        format.setFontItalic(true);
        break;
    case NameRole::Action:
        format.setForeground(QColor(dark ? 0xf0c674 : 0x7a4b00));
        format.setFontWeight(QFont::Bold);
        break;
    }
    return format;
}

} // namespace

void Highlighter::setNames(NameRoles names) {
    QSet<QString> changed;
    for (const auto& [from, to] : {std::pair{&names_, &names}, {&names, &names_}})
        for (auto entry = from->cbegin(); entry != from->cend(); ++entry)
            if (!to->contains(entry.key()) || to->value(entry.key()) != entry.value())
                changed.insert(entry.key());
    names_ = std::move(names);
    if (changed.isEmpty())
        return;

    for (QTextBlock block = base().document()->begin(); block.isValid(); block = block.next()) {
        const QString line = block.text();
        bool affected = false;
        forEachWord(line, 0, static_cast<int>(line.size()),
                    [&](int begin, int end) { affected = affected || changed.contains(line.mid(begin, end - begin)); });
        if (affected)
            base().rehighlightBlock(block);
    }
}

QList<Highlighter::Run> Highlighter::overlay(const QString& line, int begin, int end, bool dark) const {
    QList<Run> runs;
    forEachWord(line, begin, end, [&](int wordBegin, int wordEnd) {
        const auto role = names_.constFind(line.mid(wordBegin, wordEnd - wordBegin));
        if (role != names_.cend() && !isFieldName(line, wordBegin, wordEnd))
            runs.append({wordBegin, wordEnd - wordBegin, formatFor(*role, dark)});
    });
    return runs;
}

} // namespace tlastep
