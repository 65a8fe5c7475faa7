#include "ui/workbench/files/exploration_file.h"

#include "core/text/text_file.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

#include <QCoreApplication>
#include <QDir>

#include <set>

namespace tlastep {
namespace {

std::size_t hashOfText(const std::string& text) {
    return std::hash<std::string>()(text);
}

} // namespace

ExplorationFile::ExplorationFile(Workbench& workbench)
    : workbench_(workbench), saving_(workbench.jobs), opening_(workbench.jobs) {
    saving_.onFailure = [this](const Diagnostic& diagnostic) {
        workbench_.requests.complain("The exploration was not saved: " + qt(diagnostic.message));
    };
    opening_.onFailure = [this](const Diagnostic& diagnostic) {
        workbench_.requests.complain(diagnosticText(diagnostic));
    };
}

saved::SavedExploration ExplorationFile::capture(const std::filesystem::path& folder) const {
    const auto stored = [&](const std::filesystem::path& path) {
        return (folder.empty() || path.empty() ? path : path.lexically_relative(folder)).generic_string();
    };
    const ModelChoice& choice = workbench_.project.choice();
    saved::SavedExploration saved{.spec = stored(choice.spec),
                                  .root = stored(choice.files.root.empty() ? choice.spec : choice.files.root),
                                  .config = stored(choice.files.config),
                                  .form = choice.form,
                                  .tree = workbench_.exploration.tree().copyForReading(),
                                  .current = workbench_.exploration.current(),
                                  .watches = workbench_.observations.watches()};
    const bool forRecovery = folder.empty();
    for (const auto& document : workbench_.documents.all()) {
        if (document->isBuiltIn())
            continue;
        saved.files.push_back({stored(document->path()), document->text(), document->isUnsaved()});
        if (forRecovery && document->isUnsaved())
            saved.files.back().editOf = document->savedText();
    }
    if (forRecovery)
        saved.draft = workbench_.project.draft();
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
    const auto saved = std::make_shared<const saved::SavedExploration>(capture(path.parent_path()));
    const auto work = [path, expected, saved](const JobContext&) -> std::optional<std::size_t> {
        const std::string text = saved::writeExploration(*saved);
        if (expected && QFileInfo(pathText(path)).isFile() && hashOfText(Source::read(path)->text()) != expected)
            return {};
        QDir().mkpath(pathText(path.parent_path()));
        text::writeFileAtomically(path, text);
        return hashOfText(text);
    };
    const auto done = [this, path, form = saved->form, captured = fingerprint()](std::optional<std::size_t> hash) {
        if (!hash) {
            Q_EMIT workbench_.requests.notice(
                {.tone = Tone::Bad,
                 .text = pathText(path.filename()) +
                         " was not saved, because another program has changed it since it was read. File → Save the "
                         "exploration as… keeps both.",
                 .buttons = {{"Overwrite", [this, path] { save(path); }}},
                 .topic = "archive"});
            return;
        }
        path_ = path;
        fileHash_ = *hash;
        savedFingerprint_ = captured;
        workbench_.project.markFormSaved(form);
        Q_EMIT workbench_.requests.remark("Saved " + pathText(path.filename()));
        Q_EMIT workbench_.fileUsed(path);
    };
    saving_.start("Saving the exploration", work, done);
}

void ExplorationFile::open(const std::filesystem::path& path, bool recovering, std::function<void()> done) {
    opening_.start(
        "Reading " + pathText(path.filename()),
        [path](const JobContext&) {
            const auto source = Source::read(path);
            return std::pair(saved::readExploration(*source), hashOfText(source->text()));
        },
        [this, path, recovering, done = std::move(done)](std::pair<saved::SavedExploration, std::size_t> read) {
            if (!workbench_.close())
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
    workbench_.exploration.reset(std::move(saved.tree), saved.current);
    workbench_.observations.setWatches(saved.watches);
    if (saved.spec.empty()) {
        workbench_.traces.adoptTree(recovering ? "Recovered trace" : pathText(file.filename()), saved.store);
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
            source = Source::read(path, workbench_.project.encoding());
        } catch (const Failure&) {
            source = std::make_shared<const Source>(path.string(), carried.text);
        }
        if (path.parent_path() != folder && path.extension() == ".tla")
            libraries.insert(path.parent_path());
        Document& document = workbench_.documents.open(*source);
        if (recovering && carried.unsaved)
            workbench_.documents.restoreEdit(document, carried.text, carried.editOf.value_or(document.text()));
        else if (!recovering && document.text() != carried.text)
            differing[path] = carried.text;
    }
    workbench_.project.open({locate(saved.spec),
                             {locate(saved.root), locate(saved.config)},
                             saved.form,
                             {libraries.begin(), libraries.end()}});
    if (!recovering)
        workbench_.project.markFormSaved(saved.form);
    workbench_.project.setDraft(saved.draft);

    if (differing.empty())
        return;
    const auto useSaved = [this, differing] {
        for (const auto& [path, text] : differing)
            if (Document* document = workbench_.documents.find(path))
                document->replaceText(text);
    };
    Q_EMIT workbench_.requests.notice(
        {.tone = Tone::Warning,
         .text = pathText(differing.begin()->first.filename()) +
                 " is not as it was when the exploration was saved. The steps are replayed against it as it is now.",
         .buttons = {{"Use the saved text", useSaved}},
         .topic = "archive"});
}

void ExplorationFile::close() {
    opening_.cancel();
    path_.clear();
    savedFingerprint_ = 0;
}

std::size_t ExplorationFile::fingerprint() const {
    const ExploredTree& tree = workbench_.exploration.tree();
    std::size_t hash = 1;
    for (NodeId id = 1; id < tree.size(); ++id)
        if (!tree[id].hidden)
            hash = qHashMulti(hash, id, hashOfText(tree[id].note));
    for (const std::string& watch : workbench_.observations.watches())
        hash = qHashMulti(hash, hashOfText(watch));
    return hash;
}

bool ExplorationFile::isWorthSaving() const {
    const ExploredTree& tree = workbench_.exploration.tree();
    bool hasTyped = !workbench_.observations.watches().empty();
    for (NodeId id = 1; id < tree.size(); ++id)
        hasTyped = hasTyped || (!tree[id].hidden && !tree[id].note.empty());
    return (hasTyped || !path_.empty()) && fingerprint() != savedFingerprint_;
}

} // namespace tlastep
