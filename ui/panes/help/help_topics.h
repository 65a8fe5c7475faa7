// What the help window lists and searches: the sections of the manual, which is built in, and the glossary's entries.
#pragma once

#include <QString>

#include <vector>

namespace tlastep::ide {
struct GlossaryEntry;
}

namespace tlastep {

struct HelpTopic {
    /// A file of the manual, such as `window.md`, or a topic of the glossary.
    QString page;
    QString pageTitle;
    /// Empty for the top of the page.
    QString heading;
    QString text;
    /// Null in the manual.
    const ide::GlossaryEntry* entry = nullptr;
};

/// The glossary first.
const std::vector<HelpTopic>& helpTopics();
/// Those with every word of the query, the best first. With no words, the first topic of each page.
std::vector<const HelpTopic*> searchHelp(const QString& query);

/// As Markdown. Empty if the manual has no such file.
QString manualPage(const QString& file);
/// What follows `#` in a link to a heading.
QString anchorOf(const QString& heading);

} // namespace tlastep
