#include "ui/workbench/files/documents.h"

#include "core/text/diagnostic.h"
#include "core/text/text_file.h"
#include "ui/workbench/files/encodings.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QDir>
#include <QGuiApplication>
#include <QPlainTextDocumentLayout>
#include <QTextBlock>
#include <QTextCursor>

namespace tlastep {
namespace {

std::shared_ptr<const Source> unlessUnreadable(const std::function<std::shared_ptr<const Source>()>& read) {
    try {
        return read();
    } catch (const Failure&) {
        // It is gone, or half written; the text on screen stays, and the next change is noticed as usual.
        return nullptr;
    }
}

bool isUnicode(text::Encoding encoding) {
    return encoding == text::Encoding::Utf8 || encoding == text::Encoding::Utf8WithMark ||
           encoding == text::Encoding::Utf16Little || encoding == text::Encoding::Utf16Big;
}

QString conflictTopic(const Document& document) {
    return QObject::tr("conflict %1").arg(pathText(document.path()));
}

QString nearestExisting(std::filesystem::path path) {
    while (path.has_relative_path() && !QFileInfo::exists(pathText(path)))
        path = path.parent_path();
    return pathText(path);
}

void replaceStretch(QTextCursor& cursor, qsizetype position, const QString& before, const QString& after) {
    auto prefix = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    prefix -= prefix > 0 && before[prefix - 1].isHighSurrogate() ? 1 : 0;
    auto suffix = std::mismatch(before.rbegin(), before.rend() - prefix, after.rbegin(), after.rend() - prefix).first -
                  before.rbegin();
    suffix -= suffix > 0 && before[before.size() - suffix].isLowSurrogate() ? 1 : 0;
    cursor.setPosition(static_cast<int>(position + prefix));
    cursor.setPosition(static_cast<int>(position + before.size() - suffix), QTextCursor::KeepAnchor);
    cursor.insertText(after.mid(prefix, after.size() - prefix - suffix));
}

/// Undo does not take this back.
void markModified(Document& document) {
    document.setModified(false);
    document.setModified(true);
}

} // namespace

FileStamp stampOfFile(const std::filesystem::path& path) {
    std::error_code showsInTheStamp;
    return {std::filesystem::last_write_time(path, showsInTheStamp), std::filesystem::file_size(path, showsInTheStamp)};
}

Document::Document(const Source& source)
    : path_(source.path()), format_(source.format()), savedText_(source.text()),
      hadFile_(QFileInfo::exists(pathText(path_))) {
    setDocumentLayout(new QPlainTextDocumentLayout(this));
    setPlainText(qt(source.text()));
    setModified(false);
}

std::shared_ptr<const Source> Document::readFile() const {
    if (encodingIsForced_)
        return Source::readAs(path_, format_.encoding);
    return Source::read(path_, isUnicode(format_.encoding) ? std::nullopt : std::optional(format_.encoding));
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
    // Line by line where that can be, so that the cursor, the marks and the folds between two changes stay.
    const bool byLines = before.count('\n') == after.count('\n');
    const QStringList old = byLines ? before.split('\n') : QStringList{before};
    const QStringList now = byLines ? after.split('\n') : QStringList{after};
    QTextCursor cursor(this);
    // Undo puts the editor's cursor where this one begins.
    cursor.setPosition(static_cast<int>(std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first -
                                        before.begin()));
    cursor.beginEditBlock();
    for (qsizetype index = 0, position = 0; index < old.size(); position += now[index++].size() + 1)
        if (old[index] != now[index])
            replaceStretch(cursor, position, old[index], now[index]);
    cursor.endEditBlock();
}

Place Document::placeOf(int position) const {
    const QTextBlock block = findBlock(position);
    return {path_.string(), block.blockNumber() + 1,
            static_cast<int>(block.text().left(position - block.position()).toUcs4().size()) + 1};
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

Documents::Documents(UiRequests& requests) : requests_(requests) {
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
    const auto remembered = isUnicode(source.format().encoding) ? std::nullopt : rememberedEncoding(source.path());
    const auto reread =
        remembered ? unlessUnreadable([&] { return Source::read(source.path(), remembered); }) : nullptr;
    Document& document = *documents_.emplace_back(std::make_unique<Document>(reread ? *reread : source));
    connect(&document, &QTextDocument::contentsChange, this, [this, &document, known = document.toRawText()]() mutable {
        // A highlighter changes the contents too, but not the text.
        if (QString text = document.toRawText(); text != known) {
            known = std::move(text);
            if (document.isRewriting_)
                return;
            // An edit after an undo makes a new history from there.
            if (!document.isRedoAvailable())
                document.undoStepsBeforeRewriting_.erase(
                    document.undoStepsBeforeRewriting_.lower_bound(document.availableUndoSteps()),
                    document.undoStepsBeforeRewriting_.end());
            Q_EMIT edited();
        }
    });
    connect(&document, &QTextDocument::modificationChanged, this, &Documents::savedStateChanged);
    watchFiles();
    Q_EMIT opened(&document);
    tellOfEncodings();
    if (reread && reread->text() != source.text())
        Q_EMIT edited();
    return document;
}

void Documents::restoreEdit(Document& document, const std::string& text, const std::string& savedText) {
    document.replaceText(text);
    document.savedText_ = savedText;
    markModified(document);
    compareWithDisk(document);
}

void Documents::rewrite(Document& document, const std::string& text) {
    if (text == document.text())
        return;
    document.undoStepsBeforeRewriting_.insert(document.availableUndoSteps());
    document.isRewriting_ = true;
    document.replaceText(text);
    document.isRewriting_ = false;
    Q_EMIT rewritten();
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
    std::set<std::filesystem::path> paths;
    for (const auto& document : documents_)
        if (!document->isBuiltIn())
            paths.insert({document->path().parent_path(), document->path()});
    for (const auto& [path, stamp] : followed_)
        paths.insert({path.parent_path(), path});
    std::ranges::for_each(paths, watch);
}

void Documents::followData(const std::filesystem::path& path, FileStamp stamp) {
    // The first reading is the one that the model may still hold.
    if (!followed_[path])
        followed_[path] = stamp;
    // Later, since a spec may read many.
    settle_.start();
}

void Documents::follow(const std::filesystem::path& path) {
    if (followed_.emplace(path, std::nullopt).second)
        watchFiles();
}

void Documents::closeIf(const std::function<bool(const Document&)>& unwanted) {
    for (std::size_t index = documents_.size(); index-- > 0;) {
        if (documents_[index]->isUnsaved() || !unwanted(*documents_[index]))
            continue;
        const std::unique_ptr<Document> document = std::move(documents_[index]);
        documents_.erase(documents_.begin() + static_cast<std::ptrdiff_t>(index));
        requests_.withdraw(conflictTopic(*document));
        Q_EMIT closing(document.get());
    }
    tellOfEncodings();
}

void Documents::closeAll() {
    for (const auto& document : documents_) {
        document->gone_ = false;
        document->setModified(false);
    }
    closeIf([](const Document&) { return true; });
    followed_.clear();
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
    requests_.withdraw("save");
    bool saved = true;
    for (const auto& document : documents_) {
        Q_EMIT saving(document.get());
        if (document->isModified() || (!document->isBuiltIn() && !QFileInfo::exists(pathText(document->path()))))
            saved = save(*document) && saved;
    }
    return saved;
}

bool Documents::save(Document& document, bool asUtf8) {
    Q_EMIT saving(&document);
    Notice problem{.tone = Tone::Bad, .topic = "save"};
    const std::string text = document.text();
    try {
        if (QFileInfo(pathText(document.path())).isFile()) {
            if (const auto disk = document.readFile(); disk->text() != document.savedText_ && disk->text() != text) {
                tellOfRival(document, disk->text(), true);
                return false;
            }
        }
        problem.buttons.push_back({QObject::tr("Save as UTF-8"), [this, path = document.path()] {
                                       if (Document* open = find(path)) {
                                           save(*open, true);
                                       }
                                   }});
        const text::TextFormat format =
            asUtf8 ? text::TextFormat{.lineEnd = document.format_.lineEnd} : document.format_;
        const std::string bytes = text::encodeText(text, format);
        problem.buttons.clear();
        QDir().mkpath(pathText(document.path().parent_path()));
        text::writeFileAtomically(document.path(), bytes);
        document.format_ = format;
    } catch (const Failure& failure) {
        problem.text = QObject::tr("%1 was not saved: %2").arg(document.name(), qt(failure.diagnostic.message));
        Q_EMIT requests_.notice(problem);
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
    tellOfEncodings();
    const auto hasChanged = [](const auto& file) { return file.second && file.second != stampOfFile(file.first); };
    if (const auto data = std::ranges::find_if(followed_, hasChanged); data != followed_.end()) {
        Q_EMIT requests_.remark(
            QObject::tr("%1 has changed, so the spec is read again").arg(pathText(data->first.filename())));
        std::erase_if(followed_, [](const auto& file) { return file.second.has_value(); });
        Q_EMIT edited();
    }
}

void Documents::compareWithDisk(Document& document) {
    const bool exists = QFileInfo::exists(pathText(document.path()));
    document.hadFile_ = document.hadFile_ || exists;
    if (const bool gone = document.hadFile_ && !exists; std::exchange(document.gone_, gone) != gone) {
        const auto missing = std::ranges::find_if(documents_, [](const auto& other) { return other->gone_; });
        Q_EMIT requests_.remark(missing == documents_.end()
                                    ? QObject::tr("%1 is on disk again").arg(document.name())
                                    : QObject::tr("%1 is no longer on disk. Save writes it again.")
                                          .arg((gone ? document : **missing).name()));
        Q_EMIT savedStateChanged();
    }
    const auto source = unlessUnreadable([&] { return document.readFile(); });
    if (!source || source->text() == document.savedText_) {
        if (std::exchange(document.rivalText_, std::nullopt))
            requests_.withdraw(conflictTopic(document));
    } else if (!document.isModified() || source->text() == document.text()) {
        loadFromDisk(document.path());
    } else if (source->text() != document.rivalText_) {
        tellOfRival(document, source->text(), false);
    }
}

void Documents::tellOfRival(Document& document, const std::string& rival, bool whileSaving) {
    document.rivalText_ = rival;
    const auto keepMine = [this, path = document.path(), rival, whileSaving] {
        Document* open = find(path);
        if (open == nullptr)
            return;
        open->savedText_ = rival;
        markModified(*open);
        if (whileSaving)
            save(*open);
    };
    Q_EMIT requests_.notice(
        {.tone = whileSaving ? Tone::Bad : Tone::Warning,
         .text =
             (whileSaving ? QObject::tr("%1 was not saved, because another program has changed it since it was read.")
                          : QObject::tr("%1 was changed by another program, and you have unsaved edits."))
                 .arg(document.name()),
         .buttons = {{QObject::tr("Reload"), [this, path = document.path()] { loadFromDisk(path); }},
                     {whileSaving ? QObject::tr("Overwrite") : QObject::tr("Keep mine"), keepMine}},
         .topic = conflictTopic(document)});
}

void Documents::loadFromDisk(const std::filesystem::path& path) {
    Document* document = find(path);
    const auto source = document == nullptr ? nullptr : unlessUnreadable([&] { return document->readFile(); });
    if (!source)
        return;
    const bool stillGuessed = document->format_.guessed && document->format_.encoding == source->format().encoding;
    document->format_ = source->format();
    document->format_.guessed = document->format_.guessed || stillGuessed;
    document->savedText_ = source->text();
    document->replaceText(source->text());
    document->setModified(false);
    if (std::exchange(document->rivalText_, std::nullopt))
        requests_.withdraw(conflictTopic(*document));
    Q_EMIT requests_.remark(QObject::tr("Reloaded %1").arg(document->name()));
}

void Documents::reopenAs(const std::filesystem::path& path, text::Encoding encoding) {
    Document* document = find(path);
    if (document == nullptr)
        return;
    try {
        const auto before = document->readFile();
        const auto after = Source::readAs(path, encoding);
        const auto text = carryEdits(before->text(), document->text(), after->text());
        if (!text || before->text() != document->savedText_)
            throw Failure(
                Fault::Input,
                QObject::tr("your edits cannot be carried over. Copy them, undo them, and try again.").toStdString());
        document->encodingIsForced_ = Source::read(path, encoding)->text() != after->text();
        document->format_ = after->format();
        document->savedText_ = after->text();
        document->replaceText(*text);
        document->setModified(false);
        document->setModified(*text != after->text());
        rememberEncoding(path, isUnicode(encoding) ? std::nullopt : std::optional(encoding));
        tellOfEncodings();
        Q_EMIT requests_.remark(QObject::tr("%1 is read as %2").arg(document->name(), encodingLabel(encoding)));
    } catch (const Failure& failure) {
        requests_.complain(
            QObject::tr("%1 was not reopened: %2").arg(document->name(), qt(failure.diagnostic.message)));
    }
}

void Documents::tellOfEncodings() {
    constexpr std::size_t mostButtons = 3;
    Notice notice{.tone = Tone::Warning, .topic = "encoding"};
    for (const auto& document : documents_) {
        const QString guess = encodingGuess(document->name(), document->format_);
        if (guess.isEmpty())
            continue;
        notice.text += (notice.text.isEmpty() ? "" : "\n") + guess;
        if (notice.buttons.size() < mostButtons)
            notice.buttons.push_back(
                encodingButton(requests_, QObject::tr("Reopen %1 as…").arg(document->name()),
                               [this, path = document->path()](text::Encoding chosen) { reopenAs(path, chosen); }));
    }
    if (std::exchange(toldOfEncodings_, notice.text) != notice.text)
        Q_EMIT requests_.notice(notice);
}

} // namespace tlastep
