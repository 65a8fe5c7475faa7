#include "ui/workbench/project.h"

#include "core/model/config_edits.h"
#include "core/pluscal/reading.h"
#include "core/syntax/config.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/encodings.h"
#include "ui/workbench/files/form_files.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QFileInfo>

#include "core/ide/sorts.h"
#include <atomic>

namespace tlastep {

struct Project::Request {
    ModelChoice choice;
    semantics::LoadOptions load;
    model::ModelOptions model;
};

struct Project::Loaded {
    ModelChoice choice;
    std::shared_ptr<const Spec> spec;
    std::shared_ptr<const Source> config;
    std::shared_ptr<const Model> model;
    std::shared_ptr<const ide::Sorts> sorts;
    Diagnostics diagnostics;
    QStringList names;
    QString missing;
    std::vector<std::string> unlisted;
};

Project::Project(JobRunner& jobs, UiRequests& requests, Documents& documents, Exploration& exploration)
    : jobs_(jobs), requests_(requests), documents_(documents), exploration_(exploration), loading_(jobs),
      discovering_(jobs), assuming_(jobs) {
    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &Project::reload);
    connect(&documents, &Documents::edited, this, [this] {
        noteChange();
        if (isOpen())
            pause_.start();
    });
    connect(&documents, &Documents::rewritten, this, &Project::reload);
    connect(&documents, &Documents::folderChanged, this, [this] {
        // A module that was missing may have arrived.
        if (spec_ && !spec_->valid())
            reload();
        findOtherModels();
    });
    connect(&exploration, &Exploration::modelChanged, this, &Project::checkAssumptions);
    connect(&exploration, &Exploration::replayEnded, this, [this] {
        setOutOfDate(!modelIsCurrent());
        if (const auto then = std::exchange(waiting_, nullptr); then && modelIsCurrent())
            then();
    });
    loading_.onStopped = [this] {
        waiting_ = nullptr;
        setOutOfDate(true);
    };
    loading_.onFailure = [this](const Diagnostic& diagnostic) {
        diagnostics_ = {diagnostic};
        waiting_ = nullptr;
        setOutOfDate(true);
        requests_.complain(diagnosticText(diagnostic));
        Q_EMIT diagnosticsChanged();
    };
}

void Project::noteChange() {
    changed_ = true;
    waiting_ = nullptr;
    loading_.cancel();
    exploration_.cancelReplay();
    Q_EMIT requests_.outdated();
}

void Project::setOutOfDate(bool outOfDate) {
    outOfDate = outOfDate && exploration_.model() != nullptr;
    if (std::exchange(outOfDate_, outOfDate) != outOfDate)
        Q_EMIT outOfDateChanged(outOfDate);
}

void Project::open(ModelChoice choice) {
    noteChange();
    choice_ = std::move(choice);
    Q_EMIT choiceChanged();
    Q_EMIT formChanged();
    reload();
}

void Project::close() {
    pause_.stop();
    for (Job* job : {&loading_, &discovering_, &assuming_})
        job->cancel();
    waiting_ = nullptr;
    setOutOfDate(false);
    choice_ = {};
    models_.clear();
    spec_.reset();
    validSpec_.reset();
    sorts_.reset();
    launch_.reset();
    dropForm();
    config_.reset();
    names_.clear();
    diagnostics_.clear();
    missing_.clear();
    toldOfData_.clear();
    superseded_.clear();
    requests_.withdraw("data");
    documents_.closeAll();
    Q_EMIT choiceChanged();
    Q_EMIT diagnosticsChanged();
}

void Project::chooseModel(const model::ModelFiles& files) {
    dropForm();
    open({.spec = choice_.spec, .files = files, .libraries = choice_.libraries});
}

std::vector<std::filesystem::path> Project::libraries() const {
    std::vector<std::filesystem::path> folders = choice_.libraries;
    folders.insert(folders.end(), libraries_.begin(), libraries_.end());
    return folders;
}

void Project::setLibraries(std::vector<std::filesystem::path> libraries) {
    libraries_ = std::move(libraries);
    reconsider();
}

semantics::LoadOptions Project::loadOptions() const {
    return {.libraries = libraries(),
            .unsavedText = documents_.texts(),
            .encoding = encoding_,
            .supersedes = [known = superseded_](std::string_view stored) { return known.contains(stored); },
            .staleHint = QObject::tr("File → Compare the translation shows the difference, and can run the algorithm.")
                             .toStdString()};
}

void Project::setSuperseded(const std::string& translation, bool superseded) {
    if (superseded)
        superseded_.insert(translation);
    else
        superseded_.erase(translation);
}

void Project::reconsider() {
    noteChange();
    reload();
}

void Project::setEncoding(std::optional<text::Encoding> encoding) {
    encoding_ = encoding;
    requests_.withdraw("data");
    reconsider();
}

std::function<void(std::string_view, const std::filesystem::path&)> Project::relayDataFiles() {
    struct Seen {
        std::mutex mutex;
        std::set<std::filesystem::path> paths;
    };
    return [this, &jobs = jobs_, spec = choice_.spec, encoding = encoding_,
            seen = std::make_shared<Seen>()](std::string_view, const std::filesystem::path& path) {
        if (const std::lock_guard lock(seen->mutex); !seen->paths.insert(path).second)
            return;
        const FileStamp stamp = stampOfFile(path);
        const QString guess = encodingGuessFor(path, encoding);
        const auto follow = [this, spec, path, stamp, guess] {
            if (spec != choice_.spec)
                return;
            documents_.followData(pathOf(pathText(path)), stamp);
            if (!guess.isEmpty() && toldOfData_.insert(guess).second)
                Q_EMIT requests_.notice(
                    {.tone = Tone::Warning,
                     .text = guess,
                     .buttons = {encodingButton(requests_, QObject::tr("Choose another encoding…"),
                                                [this](text::Encoding chosen) { setEncoding(chosen); })},
                     .topic = "data"});
        };
        QMetaObject::invokeMethod(&jobs, follow, Qt::QueuedConnection);
    };
}

std::function<void(const std::string&)> Project::relayToConsole() {
    // A search may print millions of lines. Those that the window cannot keep up with are dropped.
    auto waiting = std::make_shared<std::atomic<int>>(0);
    return [&jobs = jobs_, requests = &requests_, waiting](const std::string& line) {
        constexpr int mostWaiting = 200;
        if (*waiting >= mostWaiting)
            return;
        ++*waiting;
        const auto show = [requests, waiting, text = qt(line)] {
            QTimer::singleShot(100, requests, [waiting] { --*waiting; });
            Q_EMIT requests->printed(text);
        };
        QMetaObject::invokeMethod(&jobs, show, Qt::QueuedConnection);
    };
}

void Project::reload() {
    pause_.stop();
    if (!isOpen())
        return;
    Request request{.choice = choice_,
                    .load = loadOptions(),
                    .model = {.print = relayToConsole(), .notify = relayToConsole(), .reads = relayDataFiles()}};
    loading_.start(
        QObject::tr("Reading the spec"), [request = std::move(request)](const JobContext&) { return load(request); },
        [this](Loaded loaded) { finishLoading(std::move(loaded)); });
}

Project::Loaded Project::load(Request request) {
    Loaded loaded{.choice = request.choice};
    model::ModelFiles& files = loaded.choice.files;
    if (files.root.empty()) {
        files = {loaded.choice.spec, std::filesystem::path(loaded.choice.spec).replace_extension(".cfg")};
        if (!QFileInfo::exists(pathText(files.config))) {
            const std::vector<model::ModelFiles> models = model::findModels(files.root, request.load);
            files = models.empty() ? model::ModelFiles{.root = files.root} : models.front();
        }
    }
    loaded.spec = Spec::load(files.root, request.load, loaded.diagnostics);
    if (loaded.spec->valid())
        loaded.sorts = std::make_shared<const ide::Sorts>(*loaded.spec);
    for (const semantics::VisibleName& name : loaded.spec->names())
        if (name.name.front() == '_' || QChar(name.name.front()).isLetterOrNumber())
            loaded.names.append(qt(name.name));

    if (const auto& form = loaded.choice.form) {
        loaded.config = std::make_shared<const Source>("<model form>", form->text);
        request.model.constants = form->expressions;
    } else if (const auto typed = request.load.unsavedText.find(files.config);
               typed != request.load.unsavedText.end()) {
        loaded.config = std::make_shared<const Source>(files.config.string(), typed->second);
    } else if (!files.config.empty()) {
        try {
            loaded.config = Source::read(files.config, request.load.encoding);
        } catch (const Failure& failure) {
            loaded.diagnostics.push_back(failure.diagnostic);
        }
    }
    if (!loaded.spec->valid() || text::hasErrors(loaded.diagnostics))
        return loaded;

    loaded.unlisted = model::unlistedPredicates(*loaded.spec, *loaded.sorts, loaded.config.get());
    request.model.config = loaded.config;
    loaded.model = Model::bind(loaded.spec, request.model, loaded.diagnostics);
    // What a config that does not parse leaves out is for the editor to mend, not the form.
    Diagnostics ofConfig;
    if (loaded.config && !loaded.model)
        syntax::parseConfig(*loaded.config, ofConfig);
    if ((!loaded.model || !loaded.model->hasBehaviour()) && !text::hasErrors(ofConfig))
        loaded.missing = qt(model::formProblem(
            model::readForm(*loaded.spec, loaded.config.get(), request.model.constants), *loaded.spec));
    return loaded;
}

void Project::finishLoading(Loaded loaded) {
    const bool first = spec_ == nullptr;
    const bool discovered = choice_.files.root.empty();
    changed_ = false;
    choice_ = loaded.choice;
    spec_ = loaded.spec;
    validSpec_ = spec_->valid() ? spec_ : validSpec_;
    sorts_ = loaded.sorts ? loaded.sorts : sorts_;
    config_ = loaded.config;
    diagnostics_ = loaded.diagnostics;
    missing_ = loaded.missing;
    unlisted_ = loaded.unlisted;
    if (spec_->valid() || names_.isEmpty())
        names_ = loaded.names;
    showFiles(loaded);
    if (!loaded.model)
        setOutOfDate(true);
    else if (!changed_)
        exploration_.useModel(loaded.model);
    if (first) {
        Q_EMIT choiceChanged();
        findOtherModels();
    }
    Q_EMIT this->loaded();
    Q_EMIT diagnosticsChanged();
    if (!loaded.model && std::exchange(waiting_, nullptr))
        refuseWaiting();

    if (launch_ && validSpec_)
        readLaunch();
    else if (first && validSpec_ && (draft_ || (!missing_.isEmpty() && (!config_ || !loaded.model))))
        Q_EMIT requests_.showModelForm();
    else if (first && text::hasErrors(diagnostics_))
        Q_EMIT requests_.showPane("Problems");
    else if (discovered && config_ && choice_.files.config.stem() != choice_.spec.stem())
        requests_.inform(QObject::tr("%1 has no .cfg of its own, so the model is %2. The Model list has all that fit.")
                             .arg(pathText(choice_.spec.filename()), pathText(choice_.files.config.filename())));
}

void Project::showFiles(const Loaded& loaded) {
    std::vector<const Document*> used;
    for (const semantics::ModuleFile& file : spec_->files())
        if (!file.builtIn && file.source)
            used.push_back(&documents_.open(*file.source));
    if (loaded.config && !choice_.form)
        used.push_back(&documents_.open(*loaded.config));
    // While the text has a mistake, a module may only seem to be unused.
    if (spec_->valid())
        documents_.closeIf([&](const Document& document) {
            return !document.isBuiltIn() && std::find(used.begin(), used.end(), &document) == used.end();
        });
}

void Project::findOtherModels() {
    if (!isOpen())
        return;
    discovering_.start(
        {},
        [spec = choice_.spec, options = semantics::LoadOptions{.libraries = libraries()}](const JobContext&) {
            return model::findModels(spec, options);
        },
        [this](std::vector<model::ModelFiles> models) {
            if (std::exchange(models_, std::move(models)) != models_)
                Q_EMIT choiceChanged();
        });
}

void Project::checkAssumptions() {
    const Position start = exploration_.positionOf(ExploredTree::start);
    if (!start)
        return;
    assuming_.start(
        QObject::tr("Checking the assumptions"),
        [start](const JobContext& context) { return BorrowedStepper(start, context.stop)->checkAssumptions(); },
        [this](const Diagnostics& failed) {
            if (failed.empty() || isBehind())
                return;
            diagnostics_.insert(diagnostics_.end(), failed.begin(), failed.end());
            Q_EMIT diagnosticsChanged();
        });
}

bool Project::modelIsCurrent() const {
    return !changed_ && !isBehind() && exploration_.model() != nullptr && &exploration_.model()->spec() == spec_.get();
}

void Project::whenCurrent(const QString& refusal, std::function<void()> then) {
    documents_.compareWithDisk();
    if (modelIsCurrent()) {
        waiting_ = nullptr;
        then();
        return;
    }
    refusal_ = refusal;
    waiting_ = std::move(then);
    if (!loading_.running() && !exploration_.isReplaying())
        reload();
}

void Project::refuseWaiting() {
    Notice notice{.tone = Tone::Bad, .text = "✗ " + refusal_};
    const auto error = std::ranges::find(diagnostics_, Severity::Error, &Diagnostic::severity);
    if (missing_.isEmpty() && error != diagnostics_.end()) {
        notice.text = QObject::tr("%1, because of an error. %2").arg(notice.text, diagnosticText(*error));
        if (std::optional<Notice::Button> mend = modelMendFor(*error))
            notice.buttons.push_back(std::move(*mend));
        if (choice_.form && config_ && error->place.path == config_->path())
            notice.buttons.push_back(
                {QObject::tr("Open the model form…"), [this] { Q_EMIT requests_.showModelForm(); }});
        else
            notice.buttons.push_back(
                {QObject::tr("Go to the error"), [this, place = error->place] { Q_EMIT requests_.editSource(place); }});
    } else {
        notice.text = QObject::tr("%1, because the model is not complete. %2").arg(notice.text, missing_);
        notice.buttons = {{QObject::tr("Fill in the model…"), [this] { Q_EMIT requests_.showModelForm(); }}};
    }
    Q_EMIT requests_.notice(notice);
}

QString Project::subject() const {

    const auto runsStale = [](const semantics::ModuleFile& file) {
        return file.algorithm && !file.algorithm->runsAlgorithm;
    };
    QString root = pathText(choice_.files.root.filename());
    if (spec_ && std::ranges::any_of(spec_->files(), runsStale))
        root = QObject::tr("the stored translation of %1").arg(root);
    const QString whole = choice_.form ? QObject::tr("%1 with the model from the form").arg(root)
                          : choice_.files.config.empty()
                              ? QObject::tr("%1 with no .cfg").arg(root)
                              : QObject::tr("%1 with %2").arg(root, pathText(choice_.files.config.filename()));
    return documents_.unsavedNames().isEmpty() ? whole : QObject::tr("%1, as edited").arg(whole);
}

model::ModelForm Project::appliedForm() const {
    if (!choice_.form)
        return model::readForm(*validSpec_, config_.get());
    const Source config("<model form>", choice_.form->text);
    return model::readForm(*validSpec_, &config, choice_.form->expressions);
}

model::ModelForm Project::form() const {
    model::ModelForm applied = appliedForm();
    if (!draft_)
        return applied;
    // The spec may have gained or lost constants since.
    model::ModelForm form = *draft_;
    form.constants = applied.constants;
    if (std::exchange(form.knowsRest, true))
        std::erase_if(form.constants, [](const model::FormConstant& constant) { return constant.isDefinition; });
    else
        std::tie(form.others, form.otherStatements) = std::pair(applied.others, applied.otherStatements);
    for (const model::FormConstant& entered : draft_->constants) {
        if (const auto row = model::replacementRow(form, *validSpec_, entered.name))
            form.constants.push_back(*row);
        for (model::FormConstant& constant : form.constants)
            if (entered.name == constant.name)
                constant = {entered.name,          entered.kind,        entered.text, constant.arity,
                            constant.isDefinition, entered.isSymmetric, entered.guess};
    }
    return form;
}

void Project::useLaunch(const QString& name, model::LaunchAttributes attributes) {
    launch_ = std::make_unique<std::pair<QString, model::LaunchAttributes>>(name, std::move(attributes));
    if (validSpec_)
        readLaunch();
}

void Project::readLaunch() {
    const auto [name, attributes] = *std::exchange(launch_, {});
    try {
        model::ModelForm form = model::formOfLaunch(*validSpec_, attributes);
        Q_EMIT formDropped();
        setDraft(std::move(form));
        Q_EMIT requests_.remark(QObject::tr("The form has the Toolbox model %1").arg(name));
        Q_EMIT requests_.showModelForm();
    } catch (const Failure& failure) {
        requests_.complain(QObject::tr("%1 was not read: %2.").arg(name, qt(failure.diagnostic.message)));
    }
}

void Project::setDraft(std::optional<model::ModelForm> draft) {
    draft_ = validSpec_ && draft == appliedForm() ? std::nullopt : std::move(draft);
    Q_EMIT formChanged();
}

void Project::markFormSaved(const std::optional<model::FormConfig>& form) {
    savedForm_ = form;
    Q_EMIT formChanged();
}

void Project::dropForm() {
    draft_.reset();
    savedForm_.reset();
    formOrigin_.clear();
    Q_EMIT formDropped();
    Q_EMIT formChanged();
}

void Project::applyForm(const model::ModelForm& form) {
    const model::FormConfig config = model::configOf(form, *validSpec_);
    draft_.reset();
    if (!hasUnsavedForm() && form == appliedForm())
        savedForm_ = config;
    formOrigin_ = formOrigin();
    open({.spec = choice_.spec, .files = {.root = choice_.files.root}, .form = config, .libraries = choice_.libraries});
}

bool Project::editModel(const std::function<std::string(const Source&)>& edit) {
    if (changed_ || isBehind() || !validSpec_) {
        Q_EMIT requests_.remark(QObject::tr("The text has changed since that was offered."));
        return false;
    }
    if (Document* document = config_ && !choice_.form ? documents_.find(config_->path()) : nullptr) {
        document->replaceText(edit(*config_));
        return true;
    }
    model::FormConfig form = choice_.form ? *choice_.form : model::configOf(appliedForm(), *validSpec_);
    form.text = edit(Source("<model form>", form.text));
    ModelChoice choice = choice_;
    choice.form = std::move(form);
    open(std::move(choice));
    return true;
}

std::optional<Notice::Button> Project::modelMendFor(const Diagnostic& error) {
    std::optional<model::ConfigMend> mend = error.fault == Fault::Config && config_ && spec_ && spec_->valid()
                                                ? model::mendForUndefined(*spec_, *config_, error.place, unlisted_)
                                                : std::nullopt;
    if (!mend)
        return {};
    return Notice::Button{
        mend->added.empty() ? QObject::tr("Take %1 out of the model").arg(qt(mend->removed))
                            : QObject::tr("Check %1 in place of %2").arg(qt(mend->added), qt(mend->removed)),
        [this, before = config_, after = mend->text] {
            editModel([&](const Source& now) { return now.text() == before->text() ? after : now.text(); });
        }};
}

std::filesystem::path Project::suggestedConfig(const model::ModelForm& form) const {
    return FormFiles(documents_, *validSpec_, form).suggestedConfig();
}

void Project::saveForm(const model::ModelForm& form, const std::filesystem::path& config) {
    const bool isInUse = choice_.form && form == appliedForm();
    const model::ModelFiles files = FormFiles(documents_, *validSpec_, form).write(config);
    if (isInUse) {
        // The same model in another place, so every verdict stands.
        dropForm();
        choice_ = {.spec = choice_.spec, .files = files, .libraries = choice_.libraries};
        Q_EMIT choiceChanged();
        Q_EMIT formChanged();
        reload();
    } else {
        chooseModel(files);
    }
    QString said = QObject::tr("Saved the model. TLC checks it with: tlc -config %1 %2")
                       .arg(pathText(files.config.filename()), pathText(files.root.filename()));
    if (const auto own = std::filesystem::path(choice_.spec).replace_extension(".cfg");
        own != files.config && QFileInfo::exists(pathText(own)))
        said += QObject::tr("\n%1 still opens with %2. This model is in the Model list.")
                    .arg(pathText(choice_.spec.filename()), pathText(own.filename()));
    // Not a result, which the new model would take away at once.
    Q_EMIT requests_.notice({.text = said, .topic = "save"});
}

} // namespace tlastep
