#include "ui/workbench/files/shelf.h"

#include "core/platform/deep_thread.h"
#include "core/text/text_file.h"
#include "ui/workbench/files/exploration_file.h"
#include "ui/workbench/files/recovery.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLocale>
#include <QStandardPaths>
#include <QUrl>

#include <deque>

namespace tlastep {
namespace {

constexpr std::size_t mostShelved = 20;

QDir shelfFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/closed"};
}

/// A file is named `time-key-title.tlastep`, so that listing them reads none.
QString keyOfSpec(const std::filesystem::path& spec) {
    return QCryptographicHash::hash(pathText(spec).toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

} // namespace

/// A job may be replaced before it has run, so each writes all that is waiting.
struct Shelf::Backlog {
    void write() {
        const std::lock_guard oneAtATime(writing);
        shelfFolder().mkpath(".");
        while (const auto next = take())
            text::writeFileAtomically(next->first, saved::writeExploration(next->second));
        const std::vector<Entry> all = entries();
        for (std::size_t index = mostShelved; index < all.size(); ++index)
            QFile::remove(pathText(all[index].file));
    }

    std::optional<std::pair<std::filesystem::path, saved::SavedExploration>> take() {
        const std::lock_guard guard(listing);
        if (waiting.empty())
            return {};
        auto first = std::move(waiting.front());
        waiting.pop_front();
        return first;
    }

    std::mutex writing;
    std::mutex listing;
    std::deque<std::pair<std::filesystem::path, saved::SavedExploration>> waiting;
};

Shelf::Shelf(JobRunner& jobs, UiRequests& requests, const Project& project, const OpenWork& openWork,
             ExplorationFile& explorationFile, Recovery& recovery)
    : requests_(requests), project_(project), openWork_(openWork), explorationFile_(explorationFile),
      recovery_(recovery), backlog_(std::make_shared<Backlog>()), writing_(jobs) {
    writing_.onFailure = [this](const Diagnostic& diagnostic) {
        requests_.complain(QObject::tr("The steps that were closed could not be kept: %1").arg(qt(diagnostic.message)));
    };
}

Shelf::~Shelf() {
    try {
        if (writing_.running())
            platform::runDeep([this] { backlog_->write(); });
    } catch (const std::exception& error) {
        qWarning("The steps that were closed could not be kept: %s", error.what());
    }
}

void Shelf::keep() {
    saved::SavedExploration saved = explorationFile_.capture({});
    saved.draft.reset();
    for (saved::SavedExploration::File& file : saved.files)
        file = {file.path, file.text};
    const QString name =
        QString("%1-%2-%3.tlastep")
            .arg(QString::number(QDateTime::currentMSecsSinceEpoch()), keyOfSpec(project_.choice().spec),
                 QUrl::toPercentEncoding(openWork_.title()).left(200));
    {
        const std::lock_guard guard(backlog_->listing);
        backlog_->waiting.emplace_back(pathOf(shelfFolder().filePath(name)), std::move(saved));
    }
    const auto work = [backlog = backlog_](const JobContext&) {
        backlog->write();
        return true;
    };
    writing_.start({}, work, [this](bool) {
        if (std::exchange(offerIsDue_, false))
            offer();
    });
}

std::vector<Shelf::Entry> Shelf::entries() {
    std::vector<Entry> found;
    for (const QFileInfo& file : shelfFolder().entryInfoList({"*.tlastep"}, QDir::Files, QDir::Name | QDir::Reversed))
        found.push_back({pathOf(file.filePath()),
                         QUrl::fromPercentEncoding(file.completeBaseName().section('-', 2).toUtf8()),
                         QDateTime::fromMSecsSinceEpoch(file.fileName().section('-', 0, 0).toLongLong())});
    return found;
}

void Shelf::reopen(const Entry& entry) {
    explorationFile_.open(entry.file, true, [this, file = entry.file] { recovery_.takeOver(file); });
}

void Shelf::offer() {
    offerIsDue_ = writing_.running();
    if (offerIsDue_ || !project_.isOpen())
        return;
    const QString key = keyOfSpec(project_.choice().spec);
    for (const Entry& entry : entries()) {
        if (pathText(entry.file.filename()).section('-', 1, 1) != key)
            continue;
        Q_EMIT requests_.notice(
            {.text = QObject::tr("The steps that you explored in %1 were kept when it was closed, on %2.")
                         .arg(entry.title, QLocale().toString(entry.closed, QLocale::ShortFormat)),
             .buttons = {{QObject::tr("Bring them back"), [this, entry] { reopen(entry); }}},
             .topic = "shelf"});
        return;
    }
}

} // namespace tlastep
