// Saves the open work as an exploration, and opens one. The spec on disk wins over the text that the file carries, and
// the tree is replayed against it as after an edit; the carried text serves where the spec is missing.
#pragma once

#include "core/saved/exploration.h"
#include "ui/workbench/jobs/job.h"

namespace tlastep {

class Documents;
class Exploration;
class Guesses;
class Observations;
class Project;
class Traces;
class UiRequests;

class ExplorationFile : public QObject {
    Q_OBJECT

public:
    ExplorationFile(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project,
                    Exploration& exploration, Observations& observations, Guesses& guesses, Traces& traces);

    void save(const std::filesystem::path& path);
    /// To path(), unless another program has changed that file.
    void saveAgain();
    bool isSaving() const { return saving_.running(); }
    /// Waits for a save that is under way.
    void finishSaving();
    bool isOpening() const { return opening_.running(); }
    /// With `recovering`, unsaved text comes back as unsaved text. `done` is called once it is open.
    void open(const std::filesystem::path& path, bool recovering = false, std::function<void()> done = {});
    void close();

    /// The open work, with paths relative to `folder`, or absolute if that is empty.
    saved::SavedExploration capture(const std::filesystem::path& folder) const;
    /// Where it was last saved or opened from; empty if nowhere.
    const std::filesystem::path& path() const { return path_; }
    /// There are notes, tests, watches or corrections of a guess, or a saved exploration has grown, since the last
    /// save.
    bool isWorthSaving() const;

    /// Closes what is open, for an exploration that has been read. False if the person would rather not.
    std::function<bool()> makeRoom;

private:
    /// With an `expected` hash, a file that has another is left alone.
    void write(const std::filesystem::path& path, std::optional<std::size_t> expected);
    void restore(saved::SavedExploration saved, const std::filesystem::path& file, bool recovering);
    std::size_t fingerprint() const;

    UiRequests& requests_;
    Documents& documents_;
    Project& project_;
    Exploration& exploration_;
    Observations& observations_;
    Guesses& guesses_;
    Traces& traces_;
    std::filesystem::path path_;
    std::size_t savedFingerprint_ = 0;
    /// Of the file's text, as it was last read or written.
    std::size_t fileHash_ = 0;
    /// Withdraws the notice that the text has changed, once it is as it was saved again.
    QMetaObject::Connection watchingText_;
    Job saving_;
    Job opening_;
};

} // namespace tlastep
