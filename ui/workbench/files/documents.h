// The texts that are open: the spec's modules and its config. They are saved in the encoding and with the line ends
// that they came with, and follow changes that another program makes to their files. A watch can miss a change, so
// saving looks at the disk itself.
#pragma once

#include "core/text/source.h"

#include <QFileSystemWatcher>
#include <QTextDocument>
#include <QTimer>

#include <map>
#include <optional>
#include <set>

namespace tlastep {

class UiRequests;

/// Differs once the file has been written, made or removed.
using FileStamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;
FileStamp stampOfFile(const std::filesystem::path& path);

class Document : public QTextDocument {
public:
    explicit Document(const Source& source);

    const std::filesystem::path& path() const { return path_; }
    QString name() const;
    text::Encoding encoding() const { return format_.encoding; }
    bool isBuiltIn() const { return !path_.is_absolute(); }
    bool isConfig() const { return path_.extension() == ".cfg"; }
    /// No file holds this text: it is edited, or its file has gone.
    bool isUnsaved() const { return isModified() || gone_; }
    /// What the file held when it was last read or written, or when the person chose to keep their text over it.
    const std::string& savedText() const { return savedText_; }
    /// Exactly as typed; toPlainText() would turn a non-breaking space into a plain one.
    std::string text() const;
    /// As one step that can be undone, and touching only the stretch that differs.
    void replaceText(const std::string& text);

    /// Whether the last undo took back a rewriting, which was no step of the person's.
    bool hasUndoneRewriting() const {
        return isRedoAvailable() && undoStepsBeforeRewriting_.contains(availableUndoSteps());
    }

    /// The character position of a line and column, as a Place counts them.
    int positionOf(int line, int column) const;
    Place placeOf(int position) const;

private:
    friend class Documents;

    /// In its own encoding, since a second guess might differ. Throws a Failure.
    std::shared_ptr<const Source> readFile() const;

    std::filesystem::path path_;
    text::TextFormat format_;
    /// The person chose its encoding against what the bytes suggest.
    bool encodingIsForced_ = false;
    std::string savedText_;
    /// Another program's text, of which the person has been told.
    std::optional<std::string> rivalText_;
    /// False for text that a saved exploration carries, until it is written.
    bool hadFile_ = false;
    bool gone_ = false;
    std::set<int> undoStepsBeforeRewriting_;
    bool isRewriting_ = false;
};

class Documents : public QObject {
    Q_OBJECT

public:
    explicit Documents(UiRequests& requests);
    ~Documents() override;

    const std::vector<std::unique_ptr<Document>>& all() const { return documents_; }
    Document* find(const std::filesystem::path& path) const;
    /// The open document of that path, or a new one.
    Document& open(const Source& source);
    /// Brings back an edit that was made while the file held `savedText`.
    void restoreEdit(Document& document, const std::string& text, const std::string& savedText);
    /// For a text that means the same, so that no verdict is out of date.
    void rewrite(Document& document, const std::string& text);
    /// Closes those with no unsaved text for which `unwanted` holds.
    void closeIf(const std::function<bool(const Document&)>& unwanted);
    void closeAll();

    std::map<std::filesystem::path, std::string> texts() const;
    QStringList unsavedNames() const;
    /// Each reports a failure, and returns false after one.
    bool saveAll();
    bool save(Document& document, bool asUtf8 = false);
    /// If the file is open, its text replaces the editor's, as a step that can be undone.
    void loadFromDisk(const std::filesystem::path& path);
    /// Reads the file again in this encoding, and keeps the edits.
    void reopenAs(const std::filesystem::path& path, text::Encoding encoding);

    /// A file that the model has read. A change to it counts as an edit.
    void followData(const std::filesystem::path& path, FileStamp stamp);
    /// A change to this one counts only as one of its folder.
    void follow(const std::filesystem::path& path);
    /// Now, and not when a watch tells.
    void compareWithDisk();

Q_SIGNALS:
    void opened(tlastep::Document* document);
    void closing(tlastep::Document* document);
    void edited();
    void rewritten();
    /// A last chance to change its text.
    void saving(tlastep::Document* document);
    void savedStateChanged();
    /// A file has come or gone in one of the documents' folders.
    void folderChanged();

private:
    void watchFiles();
    void tellOfEncodings();
    void compareWithDisk(Document& document);
    void tellOfRival(Document& document, const std::string& rival, bool whileSaving);

    UiRequests& requests_;
    std::vector<std::unique_ptr<Document>> documents_;
    /// A stamp for the data files among them.
    std::map<std::filesystem::path, std::optional<FileStamp>> followed_;
    QString toldOfEncodings_;
    QFileSystemWatcher watcher_;
    /// Another editor's save is often several events.
    QTimer settle_;
};

} // namespace tlastep
