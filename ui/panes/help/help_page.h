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
    void showMessage(const QString& message);
    /// False for a link that leads out of the manual.
    bool follow(const QUrl& link);

    QVariant loadResource(int type, const QUrl& name) override;

private:
    void scrollTo(const QTextBlock& block);
    void mark(const QTextBlock& heading, const QStringList& words);

    QString page_;
};

} // namespace tlastep
