#include "ui/controller/documents.h"

#include "core/syntax/diagnostic.h"
#include "core/syntax/text_file.h"
#include "ui/common/text.h"
#include "ui/controller/attention.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QTextBlock>
#include <QTextCursor>

namespace tlastep {
namespace {

std::shared_ptr<const Source> readFromDisk(const std::filesystem::path& path) {
    try {
        return Source::read(path);
    } catch (const Failure&) {
        // It is gone, or half written; the text on screen stays, and the next change is noticed as usual.
        return nullptr;
    }
}

QString conflictTopic(const Document& document) {
    return "conflict " + pathText(document.path());
}

} // namespace

Document::Document(const Source& source) : path_(source.path()), format_(source.format()), savedText_(source.text()) {
    setDocumentLayout(new QPlainTextDocumentLayout(this));
    setPlainText(qt(source.text()));
    setModified(false);
}

QString Document::name() const {
    return pathText(path_.filename());
}

std::string Document::text() const {
    return toRawText().replace(QChar::ParagraphSeparator, '\n').toStdString();
}

void Document::replaceText(const std::string& text) {
    const QString before = qt(this->text());
    const QString after = qt(text);
    if (before == after)
        return;
    auto prefix = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    prefix -= prefix > 0 && before[prefix - 1].isHighSurrogate() ? 1 : 0;
    auto suffix = std::mismatch(before.rbegin(), before.rend() - prefix, after.rbegin(), after.rend() - prefix).first -
                  before.rbegin();
    suffix -= suffix > 0 && before[before.size() - suffix].isLowSurrogate() ? 1 : 0;
    QTextCursor cursor(this);
    cursor.beginEditBlock();
    cursor.setPosition(static_cast<int>(prefix));
    cursor.setPosition(static_cast<int>(before.size() - suffix), QTextCursor::KeepAnchor);
    cursor.insertText(after.mid(prefix, after.size() - prefix - suffix));
    cursor.endEditBlock();
}

int Document::positionOf(int line, int column) const {
    const QTextBlock block = findBlockByNumber(line - 1);
    if (!block.isValid())
        return characterCount() - 1;
    const QString text = block.text();
    int offset = 0;
    for (; column > 1 && offset < text.size(); --column)
        offset += text[offset].isHighSurrogate() ? 2 : 1;
    return block.position() + offset;
}

Documents::Documents(Attention& attention) : attention_(attention) {
    settle_.setSingleShot(true);
    settle_.setInterval(100);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settle_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settle_, qOverload<>(&QTimer::start));
    connect(&settle_, &QTimer::timeout, this, &Documents::compareWithDisk);
}

Documents::~Documents() = default;

Document* Documents::find(const std::filesystem::path& path) const {
    for (const auto& document : documents_)
        if (document->path() == path)
            return document.get();
    return nullptr;
}

Document& Documents::open(const Source& source) {
    if (Document* known = find(source.path()))
        return *known;
    Document& document = *documents_.emplace_back(std::make_unique<Document>(source));
    connect(&document, &QTextDocument::contentsChange, this, [this, &document, known = document.toRawText()]() mutable {
        // A highlighter changes the contents too, but not the text.
        if (QString text = document.toRawText(); text != known) {
            known = std::move(text);
            Q_EMIT edited();
        }
    });
    connect(&document, &QTextDocument::modificationChanged, this, &Documents::savedStateChanged);
    watch(document);
    Q_EMIT opened(&document);
    return document;
}

void Documents::watch(const Document& document) {
    if (document.isBuiltIn())
        return;
    // The folder too: a save by renaming replaces the file that was being watched.
    for (const QString& path : {pathText(document.path()), pathText(document.path().parent_path())})
        if (QFileInfo::exists(path) && !watcher_.files().contains(path) && !watcher_.directories().contains(path))
            watcher_.addPath(path);
}

void Documents::closeIf(const std::function<bool(const Document&)>& unwanted) {
    for (std::size_t index = documents_.size(); index-- > 0;) {
        if (documents_[index]->isModified() || !unwanted(*documents_[index]))
            continue;
        const std::unique_ptr<Document> document = std::move(documents_[index]);
        documents_.erase(documents_.begin() + static_cast<std::ptrdiff_t>(index));
        attention_.withdraw(conflictTopic(*document));
        Q_EMIT closing(document.get());
    }
}

void Documents::closeAll() {
    for (const auto& document : documents_)
        document->setModified(false);
    closeIf([](const Document&) { return true; });
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
}

std::map<std::filesystem::path, std::string> Documents::texts() const {
    std::map<std::filesystem::path, std::string> texts;
    for (const auto& document : documents_)
        if (!document->isBuiltIn())
            texts.emplace(document->path(), document->text());
    return texts;
}

QStringList Documents::unsavedNames() const {
    QStringList names;
    for (const auto& document : documents_)
        if (document->isModified())
            names.append(document->name());
    return names;
}

bool Documents::saveAll() {
    attention_.withdraw("save");
    bool saved = true;
    for (const auto& document : documents_)
        if (document->isModified() || (!document->isBuiltIn() && !QFileInfo::exists(pathText(document->path()))))
            saved = save(*document) && saved;
    return saved;
}

bool Documents::save(Document& document) {
    Notice problem{.tone = Tone::Bad, .topic = "save"};
    const std::string text = document.text();
    try {
        problem.buttons.push_back({"Save as UTF-8", [this, path = document.path()] {
                                       if (Document* open = find(path)) {
                                           open->format_.encoding = Encoding::Utf8;
                                           save(*open);
                                       }
                                   }});
        const std::string bytes = encodeText(text, document.format_);
        problem.buttons.clear();
        writeFileAtomically(document.path(), bytes);
    } catch (const Failure& failure) {
        problem.text = document.name() + " was not saved: " + qt(failure.diagnostic.message);
        Q_EMIT attention_.notice(problem);
        return false;
    }
    document.savedText_ = text;
    document.setModified(false);
    attention_.withdraw(conflictTopic(document));
    watch(document);
    return true;
}

void Documents::compareWithDisk() {
    for (const auto& document : documents_) {
        watch(*document);
        const auto source = document->isBuiltIn() ? nullptr : readFromDisk(document->path());
        if (!source || source->text() == document->savedText_)
            continue;
        if (!document->isModified() || source->text() == document->text()) {
            loadFromDisk(document->path());
            continue;
        }
        document->savedText_ = source->text();
        Q_EMIT attention_.notice(
            {.tone = Tone::Warning,
             .text = document->name() + " was changed by another program, and you have unsaved edits.",
             .buttons = {{"Reload", [this, path = document->path()] { loadFromDisk(path); }}, {"Keep mine"}},
             .topic = conflictTopic(*document)});
    }
    Q_EMIT folderChanged();
}

void Documents::loadFromDisk(const std::filesystem::path& path) {
    Document* document = find(path);
    const auto source = readFromDisk(path);
    if (document == nullptr || !source)
        return;
    document->format_ = source->format();
    document->savedText_ = source->text();
    document->replaceText(source->text());
    document->setModified(false);
    Q_EMIT attention_.remark("Reloaded " + document->name());
}

} // namespace tlastep
