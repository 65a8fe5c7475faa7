#include "ui/controller/documents.h"

#include "core/syntax/diagnostic.h"
#include "core/syntax/text_file.h"
#include "ui/common/text.h"
#include "ui/controller/attention.h"

#include <QDir>
#include <QGuiApplication>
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

QString nearestExisting(std::filesystem::path path) {
    while (path.has_relative_path() && !QFileInfo::exists(pathText(path)))
        path = path.parent_path();
    return pathText(path);
}

/// Undo does not take this back.
void markModified(Document& document) {
    document.setModified(false);
    document.setModified(true);
}

} // namespace

Document::Document(const Source& source)
    : path_(source.path()), format_(source.format()), savedText_(source.text()),
      hadFile_(QFileInfo::exists(pathText(path_))) {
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
    // Nothing tells of a change on a network drive, nor of a folder further up that is renamed.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive)
            compareWithDisk();
    });
    connect(&settle_, &QTimer::timeout, this, [this] {
        compareWithDisk();
        Q_EMIT folderChanged();
    });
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
    watchFiles();
    Q_EMIT opened(&document);
    return document;
}

void Documents::restoreEdit(Document& document, const std::string& text, const std::string& savedText) {
    document.replaceText(text);
    document.savedText_ = savedText;
    markModified(document);
    compareWithDisk(document);
}

void Documents::watchFiles() {
    // A watch stays with the file that was there, and not with its name, so all are set anew.
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    const auto watch = [this](const std::filesystem::path& path) {
        // What is missing may be made while the watch above it is being set.
        for (QString watched; watched != nearestExisting(path);)
            watcher_.addPath(watched = nearestExisting(path));
    };
    for (const auto& document : documents_) {
        if (document->isBuiltIn())
            continue;
        watch(document->path().parent_path());
        watch(document->path());
    }
}

void Documents::closeIf(const std::function<bool(const Document&)>& unwanted) {
    for (std::size_t index = documents_.size(); index-- > 0;) {
        if (documents_[index]->isUnsaved() || !unwanted(*documents_[index]))
            continue;
        const std::unique_ptr<Document> document = std::move(documents_[index]);
        documents_.erase(documents_.begin() + static_cast<std::ptrdiff_t>(index));
        attention_.withdraw(conflictTopic(*document));
        Q_EMIT closing(document.get());
    }
}

void Documents::closeAll() {
    for (const auto& document : documents_) {
        document->gone_ = false;
        document->setModified(false);
    }
    closeIf([](const Document&) { return true; });
    watchFiles();
    Q_EMIT savedStateChanged();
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
        if (document->isUnsaved())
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
        if (QFileInfo(pathText(document.path())).isFile()) {
            if (const auto disk = Source::read(document.path());
                disk->text() != document.savedText_ && disk->text() != text) {
                tellOfRival(document, disk->text(), true);
                return false;
            }
        }
        problem.buttons.push_back({"Save as UTF-8", [this, path = document.path()] {
                                       if (Document* open = find(path)) {
                                           open->format_.encoding = Encoding::Utf8;
                                           save(*open);
                                       }
                                   }});
        const std::string bytes = encodeText(text, document.format_);
        problem.buttons.clear();
        QDir().mkpath(pathText(document.path().parent_path()));
        writeFileAtomically(document.path(), bytes);
    } catch (const Failure& failure) {
        problem.text = document.name() + " was not saved: " + qt(failure.diagnostic.message);
        Q_EMIT attention_.notice(problem);
        return false;
    }
    document.savedText_ = text;
    document.setModified(false);
    compareWithDisk();
    return true;
}

void Documents::compareWithDisk() {
    watchFiles();
    for (const auto& document : documents_)
        if (!document->isBuiltIn())
            compareWithDisk(*document);
}

void Documents::compareWithDisk(Document& document) {
    const bool exists = QFileInfo::exists(pathText(document.path()));
    document.hadFile_ = document.hadFile_ || exists;
    if (const bool gone = document.hadFile_ && !exists; std::exchange(document.gone_, gone) != gone) {
        if (gone)
            Q_EMIT attention_.remark(document.name() + " is no longer on disk. Save writes it again.");
        Q_EMIT savedStateChanged();
    }
    const auto source = readFromDisk(document.path());
    if (!source || source->text() == document.savedText_) {
        if (std::exchange(document.rivalText_, std::nullopt))
            attention_.withdraw(conflictTopic(document));
    } else if (!document.isModified() || source->text() == document.text()) {
        loadFromDisk(document.path());
    } else if (source->text() != document.rivalText_) {
        tellOfRival(document, source->text(), false);
    }
}

void Documents::tellOfRival(Document& document, const std::string& rival, bool saving) {
    document.rivalText_ = rival;
    const auto keepMine = [this, path = document.path(), rival, saving] {
        Document* open = find(path);
        if (open == nullptr)
            return;
        open->savedText_ = rival;
        markModified(*open);
        if (saving)
            save(*open);
    };
    Q_EMIT attention_.notice(
        {.tone = saving ? Tone::Bad : Tone::Warning,
         .text = document.name() + (saving ? " was not saved, because another program has changed it since it was read."
                                           : " was changed by another program, and you have unsaved edits."),
         .buttons = {{"Reload", [this, path = document.path()] { loadFromDisk(path); }},
                     {saving ? "Overwrite" : "Keep mine", keepMine}},
         .topic = conflictTopic(document)});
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
    if (std::exchange(document->rivalText_, std::nullopt))
        attention_.withdraw(conflictTopic(*document));
    Q_EMIT attention_.remark("Reloaded " + document->name());
}

} // namespace tlastep
