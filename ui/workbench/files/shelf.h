// Explored steps that were closed unsaved. Nobody is asked about those, since most are not wanted again; the latest are
// kept as explorations in the user's data folder, and offered when their spec is opened.
#pragma once

#include "ui/workbench/jobs/job.h"

#include <QDateTime>

#include <filesystem>

namespace tlastep {

class ExplorationFile;
class OpenWork;
class Project;
class Recovery;
class UiRequests;

class Shelf {
public:
    struct Entry {
        std::filesystem::path file;
        QString title;
        QDateTime closed;
    };

    Shelf(JobRunner& jobs, UiRequests& requests, const Project& project, const OpenWork& openWork,
          ExplorationFile& explorationFile, Recovery& recovery);
    /// Finishes the writing.
    ~Shelf();

    /// Keeps the open work, without its unsaved text.
    void keep();
    /// The latest first.
    static std::vector<Entry> entries();
    void reopen(const Entry& entry);
    /// Offers the latest work on the spec that is open, if there is any.
    void offer();

private:
    struct Backlog;

    UiRequests& requests_;
    const Project& project_;
    const OpenWork& openWork_;
    ExplorationFile& explorationFile_;
    Recovery& recovery_;
    std::shared_ptr<Backlog> backlog_;
    bool offerIsDue_ = false;
    Job writing_;
};

} // namespace tlastep
