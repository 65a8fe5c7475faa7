#include "ui/workbench/files/recovery.h"

#include "core/text/text_file.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/exploration_file.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QDateTime>
#include <QDir>
#include <QLocale>
#include <QStandardPaths>
#include <QUuid>

namespace tlastep {
namespace {

QDir recoveryFolder() {
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    folder.mkpath(".");
    return folder;
}

} // namespace

Recovery::Recovery(JobRunner& jobs, UiRequests& requests, const Documents& documents, const Project& project,
                   const Exploration& exploration, const Observations& observations, const OpenWork& openWork,
                   ExplorationFile& explorationFile)
    : requests_(requests), exploration_(exploration), observations_(observations), openWork_(openWork),
      explorationFile_(explorationFile),
      slot_(new Slot{pathOf(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".tlastep"))}),
      lock_(pathText(slot_->path) + ".lock"), writing_(jobs) {
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(2000);
    connect(&delay_, &QTimer::timeout, this, [this] { keep(); });
    const auto changed = [this] {
        if (!delay_.isActive())
            delay_.start();
    };
    connect(&documents, &Documents::edited, this, changed);
    connect(&documents, &Documents::savedStateChanged, this, changed);
    connect(&exploration, &Exploration::moved, this, changed);
    connect(&exploration, &Exploration::nodeChanged, this, changed);
    connect(&observations, &Observations::watchesChanged, this, changed);
    connect(&project, &Project::formChanged, this, changed);
    writing_.onFailure = [this](const Diagnostic& diagnostic) {
        Q_EMIT requests_.remark(QObject::tr("No copy could be kept for recovery: %1").arg(qt(diagnostic.message)));
    };
}

Recovery::~Recovery() {
    remove();
}

void Recovery::remove() {
    writing_.cancel();
    const std::lock_guard guard(slot_->mutex);
    ++slot_->generation;
    QFile::remove(pathText(slot_->path));
}

void Recovery::keep(std::function<void()> done) {
    if (exploration_.tree().size() == 1 && !openWork_.hasUnsavedText() && observations_.watches().empty()) {
        remove();
        if (done)
            done();
        return;
    }
    if (writing_.running() && !done) {
        delay_.start();
        return;
    }
    const auto work =
        [slot = slot_, generation = slot_->generation,
         saved = std::make_shared<const saved::SavedExploration>(explorationFile_.capture({}))](const JobContext&) {
            const std::string text = saved::writeExploration(*saved);
            const std::lock_guard guard(slot->mutex);
            if (slot->generation == generation)
                text::writeFileAtomically(slot->path, text);
            return true;
        };
    writing_.start({}, work, [done = std::move(done)](bool) {
        if (done)
            done();
    });
}

void Recovery::takeOver(const std::filesystem::path& file) {
    keep([file] { QFile::remove(pathText(file)); });
}

void Recovery::offerLeftovers() {
    claim_.reset();
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.tlastep"}, QDir::Files, QDir::Time)) {
        auto claim = std::make_unique<QLockFile>(file.filePath() + ".lock");
        // Only a dead owner frees a lock, however old it is.
        claim->setStaleLockTime(0);
        if (!claim->tryLock())
            continue;
        claim_ = std::move(claim);
        const auto discard = [this, file] {
            QFile::remove(file.filePath());
            offerLeftovers();
        };
        // The leftover goes only once this window has its own copy.
        const auto restore = [this, file, discard] {
            explorationFile_.open(pathOf(file.filePath()), true, [this, discard] { keep(discard); });
        };
        Q_EMIT requests_.notice(
            {.tone = Tone::Warning,
             .text =
                 QObject::tr("tlastep did not close properly. It kept the unsaved text and the explored steps of %1.")
                     .arg(QLocale().toString(file.lastModified(), QLocale::ShortFormat)),
             .buttons = {{QObject::tr("Restore"), restore}, {QObject::tr("Discard"), discard}},
             .topic = "recovery"});
        return;
    }
}

} // namespace tlastep
