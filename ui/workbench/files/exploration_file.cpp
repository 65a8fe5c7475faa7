#include "ui/workbench/files/exploration_file.h"

#include "core/saved/stored_path.h"
#include "core/text/text_file.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/lesson_copies.h"
#include "ui/workbench/files/traces.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QCoreApplication>
#include <QDir>

#include <set>

namespace tlastep {
namespace {

std::size_t hashOfText(const std::string& text) {
    return std::hash<std::string>()(text);
}

} // namespace

ExplorationFile::ExplorationFile(JobRunner& jobs, UiRequests& requests, Documents& documents, Project& project,
                                 Exploration& exploration, Observations& observations, Guesses& guesses, Traces& traces)
    : requests_(requests), documents_(documents), project_(project), exploration_(exploration),
      observations_(observations), guesses_(guesses), traces_(traces), saving_(jobs), opening_(jobs) {
    saving_.onFailure = [this](const Diagnostic& diagnostic) {
        requests_.complain(QObject::tr("The exploration was not saved: %1").arg(qt(diagnostic.message)));
    };
    opening_.onFailure = [this](const Diagnostic& diagnostic) { requests_.complain(diagnosticText(diagnostic)); };
}

saved::SavedExploration ExplorationFile::capture(const std::filesystem::path& folder) const {
    const auto stored = [&](const std::filesystem::path& path) { return saved::storedPath(path, folder); };
    const ModelChoice& choice = project_.choice();
    saved::SavedExploration saved{.spec = stored(choice.spec),
                                  .root = stored(choice.files.root.empty() ? choice.spec : choice.files.root),
                                  .config = stored(choice.files.config),
                                  .form = choice.form,
                                  .tree = exploration_.tree().copyForReading(),
                                  .current = exploration_.current(),
                                  .watches = observations_.watches(),
                                  .corrections = guesses_.corrections()};
    const bool forRecovery = folder.empty();
    for (const auto& document : documents_.all()) {
        if (document->isBuiltIn())
            continue;
        saved.files.push_back({stored(document->path()), document->text(), document->isUnsaved()});
        if (forRecovery && document->isUnsaved())
            saved.files.back().editOf = document->savedText();
    }
    if (forRecovery)
        saved.draft = project_.draft();
    return saved;
}

void ExplorationFile::save(const std::filesystem::path& path) {
    write(path, std::nullopt);
}

void ExplorationFile::saveAgain() {
    // The earlier save decides what the file should hold.
    finishSaving();
    write(path_, fileHash_);
}

void ExplorationFile::finishSaving() {
    while (isSaving())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
}

void ExplorationFile::write(const std::filesystem::path& path, std::optional<std::size_t> expected) {
    const bool forbids = exploration_.forbidCounterexamples() > 0;
    const auto saved = std::make_shared<const saved::SavedExploration>(capture(path.parent_path()));
    const auto work = [path, expected, saved](const JobContext&) -> std::optional<std::size_t> {
        const std::string text = saved::writeExploration(*saved);
        if (expected && QFileInfo(pathText(path)).isFile() && hashOfText(Source::read(path)->text()) != expected)
            return {};
        QDir().mkpath(pathText(path.parent_path()));
        text::writeFileAtomically(path, text);
        return hashOfText(text);
    };
    const auto done = [this, path, forbids, form = saved->form,
                       captured = fingerprint()](std::optional<std::size_t> hash) {
        if (!hash) {
            Q_EMIT requests_.notice(
                {.tone = Tone::Bad,
                 .text = QObject::tr("%1 was not saved, because another program has changed it since it was read. File "
                                     "→ Save the exploration as… keeps both.")
                             .arg(pathText(path.filename())),
                 .buttons = {{QObject::tr("Overwrite"), [this, path] { save(path); }}},
                 .topic = "archive"});
            return;
        }
        path_ = path;
        fileHash_ = *hash;
        savedFingerprint_ = captured;
        project_.markFormSaved(form);
        Q_EMIT requests_.remark((forbids
                                     ? QObject::tr("Saved %1. As a test, it fails until its counterexample is mended.")
                                     : QObject::tr("Saved %1"))
                                    .arg(pathText(path.filename())));
        Q_EMIT requests_.fileUsed(path);
    };
    saving_.start(QObject::tr("Saving the exploration"), work, done);
}

void ExplorationFile::open(const std::filesystem::path& path, bool recovering, std::function<void()> done) {
    opening_.start(
        QObject::tr("Reading %1").arg(pathText(path.filename())),
        [path](const JobContext&) {
            const auto source = Source::read(path);
            return std::pair(saved::readExploration(*source), hashOfText(source->text()));
        },
        [this, path, recovering, done = std::move(done)](std::pair<saved::SavedExploration, std::size_t> read) {
            if (!makeRoom())
                return;
            restore(std::move(read.first), path, recovering);
            path_ = recovering ? "" : path;
            fileHash_ = read.second;
            savedFingerprint_ = recovering ? 0 : fingerprint();
            if (done)
                done();
        });
}

void ExplorationFile::restore(saved::SavedExploration saved, const std::filesystem::path& file, bool recovering) {
    exploration_.reset(std::move(saved.tree), saved.current);
    observations_.setWatches(saved.watches);
    guesses_.correct(std::move(saved.corrections));
    if (saved.spec.empty()) {
        traces_.adoptTree(recovering ? QObject::tr("Recovered trace") : pathText(file.filename()), saved.store);
        return;
    }

    // A file that is not where it was is put beside the root module, and a missing root beside the exploration.
    const auto original = [&](const std::string& path) { return (file.parent_path() / path).lexically_normal(); };
    const auto exists = [](const std::filesystem::path& path) { return QFileInfo(pathText(path)).isFile(); };
    const bool inPlace = recovering || exists(original(saved.root));
    const std::filesystem::path folder = inPlace ? original(saved.root).parent_path() : file.parent_path();
    const auto locate = [&](const std::string& path) {
        const bool found = path.empty() || (inPlace && exists(original(path)));
        return path.empty() ? std::filesystem::path() : found ? original(path) : folder / original(path).filename();
    };

    std::map<std::filesystem::path, std::string> differing;
    std::set<std::filesystem::path> libraries;
    for (const saved::SavedExploration::File& carried : saved.files) {
        const std::filesystem::path path = locate(carried.path);
        std::shared_ptr<const Source> source;
        try {
            source = Source::read(path, project_.encoding());
        } catch (const Failure&) {
            source = std::make_shared<const Source>(path.string(), carried.text);
        }
        if (path.parent_path() != folder && path.extension() == ".tla")
            libraries.insert(path.parent_path());
        Document& document = documents_.open(*source);
        if (recovering && carried.unsaved)
            documents_.restoreEdit(document, carried.text, carried.editOf.value_or(document.text()));
        else if (!recovering && document.text() != carried.text)
            differing[path] = carried.text;
    }
    project_.open({locate(saved.spec),
                   {locate(saved.root), locate(saved.config)},
                   saved.form,
                   {libraries.begin(), libraries.end()}});
    if (!recovering)
        project_.markFormSaved(saved.form);
    project_.setDraft(saved.draft);

    if (differing.empty())
        return;
    watchingText_ = QObject::connect(&project_, &Project::loaded, &project_, [this, differing] {
        const auto isAsSaved = [this](const auto& file) {
            const Document* document = documents_.find(file.first);
            return document != nullptr && document->text() == file.second;
        };
        if (std::ranges::all_of(differing, isAsSaved))
            requests_.withdraw("archive");
    });
    const auto useSaved = [this, differing] {
        for (const auto& [path, text] : differing)
            if (Document* document = documents_.find(path))
                document->replaceText(text);
    };
    Q_EMIT requests_.notice(
        {.tone = Tone::Warning,
         .text =
             QObject::tr(
                 "%1 is not as it was when the exploration was saved. The steps are replayed against it as it is now.")
                 .arg(pathText(differing.begin()->first.filename())),
         .buttons = {{QObject::tr("Use the saved text"), useSaved}},
         .topic = "archive"});
}

void ExplorationFile::close() {
    QObject::disconnect(watchingText_);
    opening_.cancel();
    path_.clear();
    savedFingerprint_ = 0;
}

std::size_t ExplorationFile::fingerprint() const {
    const ExploredTree& tree = exploration_.tree();
    std::size_t hash = 1;
    for (NodeId id = 1; id < tree.size(); ++id) {
        if (tree[id].hidden)
            continue;
        hash = qHashMulti(hash, id, hashOfText(tree[id].note), tree[id].tests.isForbidden());
        for (const std::string& predicate : tree[id].tests.expect)
            hash = qHashMulti(hash, hashOfText(predicate));
    }
    for (const std::string& watch : observations_.watches())
        hash = qHashMulti(hash, hashOfText(watch));
    return qHashMulti(hash, hashOfText(saved::correctionsText(guesses_.corrections())));
}

bool ExplorationFile::isWorthSaving() const {
    const ExploredTree& tree = exploration_.tree();
    // A watch that a lesson suggests is no work to be asked about. It stays with the closed work.
    bool hasTyped = (!observations_.watches().empty() && lessonFileOfCopy(project_.choice().spec).empty()) ||
                    guesses_.corrections().changesGuess();
    for (NodeId id = 1; id < tree.size(); ++id)
        hasTyped = hasTyped || (!tree[id].hidden && (!tree[id].note.empty() || tree[id].tests.any()));
    return (hasTyped || !path_.empty()) && fingerprint() != savedFingerprint_;
}

} // namespace tlastep
