// Shows a page of the manual or a topic of the glossary. It loads nothing but what is built into the program.
#pragma once

#include <QTextBrowser>

namespace tlastep {

struct HelpTopic;

class HelpPage : public QTextBrowser {
public:
    HelpPage();

    /// The whole of its page, from its heading on, with `words` marked.
    void showTopic(const HelpTopic& topic, const QStringList& words = {});
    /// False for a link that leads out of the manual.
    bool follow(const QUrl& link);

    QVariant loadResource(int type, const QUrl& name) override;

private:
    void writeGlossary(const QString& topic);
    void writeManual(const QString& file);
    void scrollToHeading(const QString& heading);
    void mark(const QStringList& words);

    QString page_;
};

} // namespace tlastep
