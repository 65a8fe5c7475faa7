// Colours for TLA+ and `.cfg` text. KSyntaxHighlighting does the work where the build finds it, and a small highlighter
// on the core's lexer elsewhere; exactly one of the two is linked. Both take the same overlay of what names mean.
#pragma once

#include <QHash>
#include <QSyntaxHighlighter>

#include <memory>

namespace tlastep {

enum class Language { Spec, Config };
enum class NameRole { Variable, Constant, Action };

/// By name and not by place: TLA+ forbids shadowing, and so the colours stay right while text moves around.
using NameRoles = QHash<QString, NameRole>;

class Highlighter {
public:
    /// Must be destroyed before `document`.
    static std::unique_ptr<Highlighter> create(QTextDocument* document, Language language, bool dark);
    /// The name of the engine that is linked.
    static QString engine();
    virtual ~Highlighter() = default;

    virtual void setDark(bool dark) = 0;
    /// Colours again only the lines that hold a name whose role has changed.
    void setNames(NameRoles names);

protected:
    struct Run {
        int begin;
        int length;
        QTextCharFormat format;
    };

    virtual QSyntaxHighlighter& base() = 0;
    /// The names with a role in `line` from `begin` to `end`, a stretch that is no comment and no string.
    QList<Run> overlay(const QString& line, int begin, int end, bool dark) const;

private:
    NameRoles names_;
};

} // namespace tlastep
