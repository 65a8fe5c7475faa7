#include "ui/panes/help/help_page.h"

#include "core/ide/glossary.h"
#include "ui/panes/help/help_topics.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QAbstractTextDocumentLayout>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace tlastep {
namespace {

constexpr int pageMargin = 16;

void addParagraph(QTextCursor& cursor, const QString& text, const QTextCharFormat& letters, int spaceAbove,
                  int headingLevel = 0) {
    QTextBlockFormat block;
    block.setTopMargin(spaceAbove);
    block.setHeadingLevel(headingLevel);
    if (cursor.atStart())
        cursor.setBlockFormat(block);
    else
        cursor.insertBlock(block);
    cursor.insertText(QString(text).replace('\n', QChar::LineSeparator), letters);
}

QTextCharFormat headingLetters(int sizeAdjustment) {
    QTextCharFormat letters;
    letters.setFontWeight(QFont::Bold);
    letters.setProperty(QTextFormat::FontSizeAdjustment, sizeAdjustment);
    return letters;
}

void writeGlossary(QTextDocument& page, const QString& topic) {
    QTextCharFormat code;
    code.setFontFamilies({codeFont().family()});
    QTextCursor cursor(&page);
    addParagraph(cursor, topic, headingLetters(3), 0, 1);
    for (const HelpTopic& each : helpTopics()) {
        if (each.page != topic)
            continue;
        addParagraph(cursor, each.heading, headingLetters(1), 20, 2);
        addParagraph(cursor, qt(each.entry->meaning), {}, 4);
        QStringList terms;
        for (const std::string_view term : each.entry->terms)
            terms += qt(term);
        if (!each.heading.startsWith(terms.join("  ")))
            addParagraph(cursor, QObject::tr("In full: %1").arg(terms.join("   ")), {}, 4);
        if (!each.entry->module.empty())
            addParagraph(cursor, QObject::tr("From the module %1.").arg(qt(each.entry->module)), {}, 4);
        addParagraph(cursor, qt(each.entry->example), code, 6);
    }
}

void writeManual(QTextDocument& page, const QString& file) {
    page.setMarkdown(manualPage(file), QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                                           QTextDocument::MarkdownNoHTML);
    QTextCursor edit(&page);
    edit.beginEditBlock();
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(tintOf(Tone::Muted, 0.4));
            format.setCellPadding(5);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = page.begin().next(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        format.setNonBreakableLines(false);
        if (format.headingLevel() > 0)
            format.setTopMargin(20);
        QTextCursor(block).setBlockFormat(format);
    }
    edit.endEditBlock();
}

} // namespace

HelpPage::HelpPage() {
    named(this, QObject::tr("Help page"));
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
}

void HelpPage::showTopic(const HelpTopic& topic, const QStringList& words) {
    setExtraSelections({});
    if (std::exchange(page_, topic.page) != topic.page) {
        // Written while it is shown, a page would be laid out again for every cell of its tables.
        QTextDocument* old = document()->parent() == this ? document() : nullptr;
        auto* page = new QTextDocument(this);
        page->setUndoRedoEnabled(false);
        page->setDefaultFont(font());
        if (topic.entry != nullptr)
            writeGlossary(*page, topic.page);
        else
            writeManual(*page, topic.page);
        page->setDocumentMargin(pageMargin);
        setDocument(page);
        delete old;
    }
    QTextBlock heading = document()->begin();
    while (heading.isValid() && (heading.blockFormat().headingLevel() == 0 || heading.text() != topic.heading))
        heading = heading.next();
    scrollTo(heading);
    mark(heading, words);
}

void HelpPage::showMessage(const QString& message) {
    setExtraSelections({});
    page_.clear();
    clear();
    setPlainText(message);
}

bool HelpPage::follow(const QUrl& link) {
    const QString page = link.path().isEmpty() ? page_ : link.path();
    const HelpTopic* found = nullptr;
    for (const HelpTopic& topic : helpTopics())
        if (link.isRelative() && topic.page == page && (found == nullptr || anchorOf(topic.heading) == link.fragment()))
            found = &topic;
    if (found != nullptr)
        showTopic(*found);
    return found != nullptr;
}

QVariant HelpPage::loadResource(int /*type*/, const QUrl& name) {
    QImage image(":/manual/" + name.path());
    // Given nothing, the document would look on the disk.
    if (image.isNull())
        return QByteArray("");
    const double room = viewport()->width() - 2.0 * pageMargin - verticalScrollBar()->sizeHint().width();
    const int pixels = std::clamp(qRound(room * devicePixelRatioF()), 1, image.width());
    image = image.scaledToWidth(pixels, Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

void HelpPage::scrollTo(const QTextBlock& block) {
    QAbstractTextDocumentLayout* layout = document()->documentLayout();
    // A long page is laid out bit by bit, and could not be scrolled that far yet.
    layout->blockBoundingRect(document()->lastBlock());
    verticalScrollBar()->setMaximum(std::max(qRound(layout->documentSize().height()) - viewport()->height(), 0));
    verticalScrollBar()->setValue(block.isValid() ? qRound(layout->blockBoundingRect(block).top()) - pageMargin : 0);
}

void HelpPage::mark(const QTextBlock& heading, const QStringList& words) {
    constexpr int mostOfAWord = 30;
    QList<ExtraSelection> marks;
    QTextCharFormat tinted;
    if (heading.isValid()) {
        QTextCursor whole(heading);
        whole.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        tinted.setBackground(tintOf(Tone::Accent, 0.2));
        marks.append({whole, tinted});
    }
    tinted.setBackground(tintOf(Tone::Warning, 0.25));
    for (const QString& word : words) {
        QTextCursor at = document()->find(word, heading.isValid() ? heading.position() : 0);
        for (int count = 0; count < mostOfAWord && !at.isNull(); ++count, at = document()->find(word, at))
            marks.append({at, tinted});
    }
    setExtraSelections(marks);
}

} // namespace tlastep
