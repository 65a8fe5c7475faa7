#include "ui/workbench/workbench.h"

#include "core/explore/tree_replay.h"
#include "core/text/text_file.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/files/lesson_copies.h"
#include "ui/workbench/files/spec_copy.h"
#include "ui/workbench/text.h"

#include "ui/workbench/files/launch_file.h"
#include <QFileInfo>

namespace tlastep {
namespace {

/// TLC writes some traces as modules: with `-dumpTrace tla`, `-generateSpecTE` and `-simulate file=`.
bool isTraceModule(const std::filesystem::path& path) {
    try {
        const std::string text = Source::read(path)->text();
        const auto has = [&](std::string_view part) { return text.find(part) != std::string::npos; };
        return has("_TETrace ----") || (!has("VARIABLE") && (has("\nCounterExample ==") || has("\nSTATE_1 ==")));
    } catch (const Failure&) {
        return false;
    }
}

/// The first of each kind; empty where there is none.
struct FilesToOpen {
    std::filesystem::path exploration;
    std::filesystem::path spec;
    std::filesystem::path config;
    std::filesystem::path trace;
    std::vector<std::string> others;
};

FilesToOpen sortFiles(std::vector<std::filesystem::path> paths) {
    FilesToOpen files;
    const auto isExploration = [](const std::filesystem::path& path) { return path.extension() == ".tlastep"; };
    std::stable_partition(paths.begin(), paths.end(), isExploration);
    for (const std::filesystem::path& path : paths) {
        std::filesystem::path& slot = isExploration(path)                                           ? files.exploration
                                      : path.extension() == ".cfg" || path.extension() == ".launch" ? files.config
                                      : path.extension() == ".tla" && !isTraceModule(path)          ? files.spec
                                                                                                    : files.trace;
        // An exploration brings its own spec and model.
        if (slot.empty() && (files.exploration.empty() || &slot == &files.trace))
            slot = path;
        else
            files.others.push_back(path.filename().string());
    }
    return files;
}

} // namespace

Workbench::Workbench() {
    connect(&jobs, &JobRunner::failed, this, [this](const QString& title, const Diagnostic& diagnostic) {
        requests.complain(title.isEmpty() ? diagnosticText(diagnostic)
                                          : QObject::tr("%1 failed: %2").arg(title, diagnosticText(diagnostic)));
    });
    connect(&requests, &UiRequests::outdated, this, [this] { player.setPlaying(false); });
    connect(&requests, &UiRequests::openFile, this, qOverload<const std::filesystem::path&>(&Workbench::open));
    connect(&requests, &UiRequests::openExample, this, &Workbench::openExample);
    connect(&requests, &UiRequests::showPath, this, [this] {
        guesses.whenKnown([this] { Q_EMIT requests.showPane(guesses.hasProcesses() ? "Story" : "Trace"); });
    });
    // A correction is kept for recovery as a note is.
    connect(&guesses, &Guesses::corrected, &exploration, &Exploration::nodeChanged);
    connect(&nextSteps, &NextSteps::changed, this, &Workbench::markCurrentNode);
    connect(&observations, &Observations::changed, this, &Workbench::markCurrentNode);
    explorationFile.makeRoom = [this] { return close(); };
    traces.makeRoom = [this] {
        if (!release())
            return false;
        dropSpec();
        return true;
    };
}

void Workbench::markCurrentNode() {
    const Observed& observed = observations.observed();
    if (!observed.position.state || observed.node != exploration.current() ||
        &observed.position.model() != exploration.model())
        return;
    explore::Marks marks = explore::marksOf(observed.verdicts);
    // What the actions add may be known from a search, or may come later.
    marks.deadlock = exploration.node().marks.deadlock;
    marks.error = marks.error || exploration.node().marks.error;
    if (const auto& offer = nextSteps.offer()) {
        const auto fails = [](const explore::Action& action) { return action.error.has_value(); };
        marks.error = marks.error || std::any_of(offer->all.actions.begin(), offer->all.actions.end(), fails);
        // The actions that are not listed yet may be the ones that decide.
        marks.deadlock = offer->isDeadlock() || (offer->all.hasMoreActions && marks.deadlock);
    }
    exploration.setMarks(exploration.current(), marks);
}

void Workbench::open(const std::filesystem::path& path) {
    open(std::vector{path});
}

void Workbench::open(std::vector<std::filesystem::path> paths) {
    requests.withdraw("files");
    if (const auto lesson = std::ranges::find_if(paths, isLesson); lesson != paths.end()) {
        tutor.prepare(*lesson, [this](const std::filesystem::path& spec) { openSpec({.spec = spec}); });
        return;
    }
    const FilesToOpen files = sortFiles(std::move(paths));
    for (const std::filesystem::path& path : {files.exploration, files.spec, files.config, files.trace}) {
        if (const QFileInfo file(pathText(path)); !path.empty() && (!file.isFile() || !file.isReadable())) {
            requests.complain((file.isDir()    ? QObject::tr("%1 is a folder.")
                               : file.exists() ? QObject::tr("%1 cannot be read.")
                                               : QObject::tr("%1 does not exist."))
                                  .arg(file.filePath()));
            return;
        }
    }
    for (const std::filesystem::path& path : {files.exploration, files.config, files.spec, files.trace})
        if (!path.empty())
            Q_EMIT requests.fileUsed(path);
    if (!files.others.empty())
        Q_EMIT requests.notice(
            {.tone = Tone::Warning,
             .text = QObject::tr("One spec, with one model and one trace, opens at a time. Left out: %1.")
                         .arg(listed(files.others)),
             .topic = "files"});
    // Opening anything else closes a trace, so this comes last.
    const auto openTrace = [this, trace = files.trace] {
        if (!trace.empty())
            traces.openFile(trace);
    };
    if (!files.exploration.empty())
        explorationFile.open(files.exploration, false, openTrace);
    else if (files.config.extension() == ".launch")
        openLaunch(files.config, files.spec);
    else if (files.spec.empty() && !files.config.empty())
        openConfig(files.config, openTrace);
    else if (files.spec.empty() ||
             openSpec(
                 {.spec = files.spec,
                  .files = files.config.empty() ? model::ModelFiles() : model::ModelFiles{files.spec, files.config}}))
        openTrace();
}

void Workbench::openConfig(const std::filesystem::path& config, std::function<void()> then) {
    locating_.start(
        QObject::tr("Looking for the spec"),
        [config, options = semantics::LoadOptions{.libraries = project.libraries()}](const JobContext&) {
            return model::findSpecFor(config, options);
        },
        [this, config, then = std::move(then)](const std::optional<std::filesystem::path>& spec) {
            if (!spec)
                requests.complain(QObject::tr("No spec in its folder fits %1.").arg(pathText(config.filename())));
            else if (openSpec({.spec = *spec, .files = {*spec, config}}))
                then();
        });
}

void Workbench::openLaunch(const std::filesystem::path& path, std::filesystem::path spec) {
    try {
        LaunchFile launch = readLaunchFile(path);
        spec = spec.empty() ? launch.spec : spec;
        const bool isOpen = project.isOpen() && project.choice().spec.filename() == spec.filename() &&
                            (project.choice().spec == spec || !QFileInfo::exists(pathText(spec)));
        if (!isOpen && !QFileInfo::exists(pathText(spec)))
            throw Failure(Fault::Input,
                          QObject::tr("its spec, %1, is not there. Open the spec first, and then this file")
                              .arg(pathText(spec))
                              .toStdString());
        if (isOpen ? mayDropForm() : openSpec({.spec = spec, .files = {.root = spec}}))
            project.useLaunch(pathText(path.filename()), std::move(launch.attributes));
    } catch (const Failure& failure) {
        requests.complain(
            QObject::tr("%1 was not opened: %2").arg(pathText(path.filename()), diagnosticText(failure.diagnostic)));
    }
}

bool Workbench::openSpec(ModelChoice choice) {
    if (!traces.nameWithoutSpec().isEmpty()) {
        // The spec may never come to take all of the trace.
        explorationFile.finishSaving();
        shelf.keep();
        traces.holdForSpec();
        dropSpec();
    } else if (!close()) {
        return false;
    }
    project.open(std::move(choice));
    shelf.offer();
    return true;
}

void Workbench::openExample(const Example& example) {
    try {
        example.unpack();
    } catch (const Failure& failure) {
        requests.complain(QObject::tr("The example could not be copied: %1").arg(qt(failure.diagnostic.message)));
        return;
    }
    if (!close())
        return;
    project.open({.spec = example.path()});
    shelf.offer();
}

void Workbench::createSpec(const std::filesystem::path& path, Notation notation) {
    const std::string name = path.stem().string();
    if (const QString fault = faultOfSpecName(path); !fault.isEmpty())
        return requests.complain(fault);
    if (!close())
        return;
    try {
        const SpecTemplate start = specTemplate(name, notation);
        text::writeFileAtomically(path, start.module);
        if (const auto config = std::filesystem::path(path).replace_extension(".cfg");
            !QFileInfo::exists(pathText(config)))
            text::writeFileAtomically(config, start.config);
    } catch (const Failure& failure) {
        requests.complain(qt(failure.diagnostic.message));
        return;
    }
    open(path);
}

bool Workbench::release() {
    explorationFile.finishSaving();
    if (!mayDiscard())
        return false;
    // An initial state alone is no work, and what is worth saving the person has just chosen to discard.
    if ((exploration.tree().size() > 2 || !observations.watches().empty()) && explorationFile.path().empty() &&
        !explorationFile.isWorthSaving())
        shelf.keep();
    return true;
}

bool Workbench::close() {
    if (!release())
        return false;
    traces.close();
    dropSpec();
    guesses.correct({});
    return true;
}

void Workbench::dropSpec() {
    locating_.cancel();
    for (const char* topic : {"result", "save", "archive", "shelf"})
        requests.withdraw(topic);
    explorationFile.close();
    exploration.reset();
    observations.setWatches({});
    project.close();
}

} // namespace tlastep
