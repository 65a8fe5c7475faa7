// Keeps a copy of the unsaved text and the explored tree, at most a few seconds old, for the start after a crash. Each
// window writes a file of its own and holds a lock beside it; a file whose lock is free was left by one that died.
#pragma once

#include "ui/workbench/jobs/job.h"

#include <QLockFile>

#include <mutex>

namespace tlastep {

class Documents;
class Exploration;
class ExplorationFile;
class Observations;
class OpenWork;
class Project;
class UiRequests;

class Recovery : public QObject {
public:
    Recovery(JobRunner& jobs, UiRequests& requests, const Documents& documents, const Project& project,
             const Exploration& exploration, const Observations& observations, const OpenWork& openWork,
             ExplorationFile& explorationFile);
    /// Removes this window's copy.
    ~Recovery() override;

    /// Offers the newest work that a dead window left, if there is any.
    void offerLeftovers();
    /// Removes a file that the open work came from, once this window has its own copy.
    void takeOver(const std::filesystem::path& file);

private:
    /// Shared with the job that writes, which must not bring the file back once it is removed.
    struct Slot {
        std::filesystem::path path;
        std::mutex mutex;
        std::uint64_t generation = 0;
    };

    void keep(std::function<void()> done = {});
    void remove();

    UiRequests& requests_;
    const Exploration& exploration_;
    const Observations& observations_;
    const OpenWork& openWork_;
    ExplorationFile& explorationFile_;
    std::shared_ptr<Slot> slot_;
    QLockFile lock_;
    /// On the leftover that is being offered, so that another window does not offer it too.
    std::unique_ptr<QLockFile> claim_;
    QTimer delay_;
    Job writing_;
};

} // namespace tlastep
