#include "ui/panes/help/help_topics.h"

#include "core/ide/glossary.h"
#include "ui/workbench/text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace tlastep {
namespace {

QStringList termsOf(const ide::GlossaryEntry& entry) {
    QStringList terms;
    for (const std::string_view term : entry.terms)
        terms += qt(term);
    return terms;
}

void addManualPage(std::vector<HelpTopic>& topics, const QString& file) {
    const QStringList lines = manualPage(file).split('\n');
    const QString title = lines.front().section(' ', 1).remove('`');
    topics.push_back({file, title, {}, title});
    bool isCode = false;
    for (const QString& line : lines.mid(1)) {
        isCode = isCode != line.startsWith("```");
        if (!isCode && line.startsWith("##"))
            topics.push_back({file, title, line.section(' ', 1).remove('`')});
        topics.back().text += '\n' + line;
    }
}

std::vector<HelpTopic> readTopics() {
    std::vector<HelpTopic> topics;
    for (const ide::GlossaryEntry& entry : ide::glossary()) {
        constexpr qsizetype mostTerms = 4;
        const QStringList terms = termsOf(entry);
        const QString heading =
            terms.mid(0, mostTerms).join("  ") + (terms.size() > mostTerms ? " …" : "") + "  —  " + qt(entry.title);
        topics.push_back({qt(entry.topic), qt(entry.topic), heading,
                          (terms + QStringList{qt(entry.title), qt(entry.module), qt(entry.meaning)}).join(' '),
                          &entry});
    }
    QStringList files = QStringList{"tutorial.md", "window.md", "editing.md"} + QDir(":/manual").entryList({"*.md"});
    files.removeDuplicates();
    for (const QString& file : std::as_const(files))
        addManualPage(topics, file);
    return topics;
}

/// Lower is better.
int rankOf(const HelpTopic& topic, const QString& query) {
    const QStringList terms = topic.entry != nullptr ? termsOf(*topic.entry) : QStringList();
    if (terms.contains(query))
        return 0;
    if (terms.contains(query, Qt::CaseInsensitive) || (topic.entry != nullptr && qt(topic.entry->title) == query))
        return 1;
    return (topic.heading.isEmpty() ? topic.pageTitle : topic.heading).contains(query, Qt::CaseInsensitive) ? 2 : 3;
}

} // namespace

const std::vector<HelpTopic>& helpTopics() {
    static const std::vector<HelpTopic> topics = readTopics();
    return topics;
}

std::vector<const HelpTopic*> searchHelp(const QString& query) {
    const QStringList words = query.split(' ', Qt::SkipEmptyParts);
    std::vector<const HelpTopic*> found;
    for (const HelpTopic& topic : helpTopics()) {
        const auto isInTopic = [&](const QString& word) { return topic.text.contains(word, Qt::CaseInsensitive); };
        if (words.isEmpty() ? found.empty() || found.back()->page != topic.page : std::ranges::all_of(words, isInTopic))
            found.push_back(&topic);
    }
    if (!words.isEmpty())
        std::ranges::stable_sort(found, {}, [&](const HelpTopic* topic) { return rankOf(*topic, query.trimmed()); });
    return found;
}

QString manualPage(const QString& file) {
    QFile page(":/manual/" + file);
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation("[^\\w -]");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace tlastep
