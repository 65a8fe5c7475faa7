#include "ui/window/file_commands.h"

#include "core/export/tlc_data.h"
#include "ui/panes/start/start_page.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/widgets.h"
#include "ui/window/translation_commands.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/files/spec_copy.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLocale>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace tlastep {
namespace {

QMessageBox::StandardButton askToSave(QWidget& window, const QString& question) {
    QMessageBox box(QMessageBox::Warning, QObject::tr("Unsaved work"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(QMessageBox::Save);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool askToReplace(QWidget& window, const QStringList& files) {
    QMessageBox box(QMessageBox::Warning, QObject::tr("Save the spec as"), {}, QMessageBox::Cancel, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(QObject::tr("The files that go with the spec would replace these: %1").arg(files.join(", ")));
    const QPushButton* replace = box.addButton(QObject::tr("Replace"), QMessageBox::DestructiveRole);
    box.exec();
    return box.clickedButton() == replace;
}

/// Where the form's model goes, when it began as the file at `path`. Empty if cancelled.
QString askWhereFormGoes(QWidget& window, const QString& path) {
    QMessageBox box(QMessageBox::Question, QObject::tr("Save the model"), {}, QMessageBox::Save | QMessageBox::Cancel,
                    &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(
        QObject::tr("Save the form's model in %1? The file's comments are not kept.").arg(QFileInfo(path).fileName()));
    const QPushButton* other = box.addButton(QObject::tr("Another name…"), QMessageBox::ActionRole);
    box.setDefaultButton(QMessageBox::Save);
    box.exec();
    if (box.clickedButton() == other)
        return askSavePath(&window, QObject::tr("Save the model"), path, QObject::tr("TLC models (*.cfg)"));
    return box.clickedButton() == box.button(QMessageBox::Save) ? path : QString();
}

/// Asks until the name is one that a module can have. Empty if cancelled.
QString askSpecPath(QWidget& window, const QString& title, QString path) {
    for (;;) {
        path = askSavePath(&window, title, path, QObject::tr("TLA+ specs (*.tla)"));
        const QString fault = path.isEmpty() ? QString() : faultOfSpecName(pathOf(path));
        if (fault.isEmpty())
            return path;
        QMessageBox box(QMessageBox::Warning, title, {}, QMessageBox::Ok, &window);
        box.setTextFormat(Qt::PlainText);
        box.setText(fault);
        box.exec();
    }
}

QStringList libraryFolders() {
    return QSettings().value("files/libraries").toStringList();
}

} // namespace

FileCommands::FileCommands(Workbench& workbench, QWidget& window, QMenu& menu)
    : QObject(&window), workbench_(workbench), window_(window), gathering_(workbench.jobs) {
    create = menu.addAction(bundledIcon("new"), QObject::tr("&New spec…"), QKeySequence::New, this, [this] {
        if (const QString path = askSpecPath(window_, QObject::tr("New spec"), "Counter.tla"); !path.isEmpty())
            workbench_.createSpec(pathOf(path));
    });
    create->setWhatsThis(QObject::tr("Start from a small spec that works"));
    createAlgorithm = menu.addAction(
        bundledIcon("new"), QObject::tr("New PlusCal al&gorithm…"), QKeySequence("Ctrl+Shift+N"), this, [this] {
            if (const QString path = askSpecPath(window_, QObject::tr("New algorithm"), "Workers.tla"); !path.isEmpty())
                workbench_.createSpec(pathOf(path), Notation::PlusCal);
        });
    createAlgorithm->setWhatsThis(QObject::tr("Start from two processes and a lock"));
    open = menu.addAction(bundledIcon("open"), QObject::tr("&Open…"), QKeySequence::Open, this, [this] {
        askToOpen(QObject::tr("Open"),
                  QObject::tr("Specs, models, lessons, traces and explorations (*.tla *.cfg *.launch *.tlastep "
                              "*.lesson *.out *.log *.txt *.json);;All files (*)"));
    });
    open->setWhatsThis(QObject::tr("A spec, a trace or a lesson"));
    QMenu* recent = menu.addMenu(QObject::tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& file : recentFiles())
            recent->addAction(plainLabel(file), this, [this, file] { workbench_.open(pathOf(file)); });
        if (recent->isEmpty())
            recent->addAction(QObject::tr("No files yet"))->setEnabled(false);
    });
    addClosedWork(*menu.addMenu(QObject::tr("Reopen closed &work")));
    reopen = menu.addMenu(QObject::tr("Reopen with enco&ding"));
    QMenu* examples = menu.addMenu(QObject::tr("Open an e&xample"));
    for (const Example& example : bundledExamples())
        examples->addAction(example.title, this, [this, &example] { workbench_.openExample(example); });
    pasteTrace =
        menu.addAction(bundledIcon("paste"), QObject::tr("&Paste a trace"), QKeySequence("Ctrl+Shift+V"), this, [this] {
            workbench_.traces.openText(QObject::tr("Pasted trace"), QApplication::clipboard()->text());
        });
    pasteTrace->setWhatsThis(QObject::tr("From a TLC log, or drop a file here"));
    menu.addSeparator();

    save = menu.addAction(bundledIcon("save"), QObject::tr("&Save"), QKeySequence::Save, this,
                          &FileCommands::saveEverything);
    // The model form is a window of its own.
    save->setShortcutContext(Qt::ApplicationShortcut);
    QAction* saveSpec = menu.addAction(QObject::tr("Sa&ve the spec as…"), this, &FileCommands::saveSpecAs);
    QAction* saveAs = menu.addAction(QObject::tr("Save the exploration &as…"), QKeySequence("Ctrl+Shift+S"), this,
                                     [this] { saveExploration(true); });
    QMenu* exports = menu.addMenu(QObject::tr("&Export the path"));
    addExports(*exports);
    addTranslationCommands(menu, workbench, window);
    menu.addSeparator();
    menu.addAction(QObject::tr("&Library folders…"), this, &FileCommands::chooseLibraries);
    QAction* close = menu.addAction(QObject::tr("&Close"), QKeySequence("Ctrl+W"), &workbench, &Workbench::close);
    menu.addAction(QObject::tr("&Quit"), QKeySequence("Ctrl+Q"), &window, &QWidget::close)
        ->setMenuRole(QAction::QuitRole);

    const auto enable = [this, saveSpec, saveAs, exports, close] {
        saveSpec->setEnabled(workbench_.project.isOpen());
        for (QAction* action : {save, saveAs, close})
            action->setEnabled(workbench_.openWork.exists());
        exports->setEnabled(!workbench_.exploration.line().empty());
    };
    enable();
    connect(&workbench.openWork, &OpenWork::changed, this, enable);
    connect(&workbench.exploration, &Exploration::lineChanged, this, enable);
    connect(&workbench.requests, &UiRequests::fileUsed, this,
            [](const std::filesystem::path& path) { rememberFile(pathText(path)); });
    connect(&workbench.requests, &UiRequests::askForSpec, this,
            [this] { askToOpen(QObject::tr("Open the trace's spec"), QObject::tr("Specs and models (*.tla *.cfg)")); });
}

void FileCommands::askToOpen(const QString& title, const QString& filter) {
    const QString folder = QFileInfo(recentFiles().value(0)).path();
    if (const QString path = QFileDialog::getOpenFileName(&window_, title, folder, filter); !path.isEmpty())
        workbench_.open(pathOf(path));
}

void FileCommands::addExports(QMenu& menu) {
    struct Choice {
        QString name;
        const char* extension;
        exports::ExportFormat format;
    };
    for (const Choice& choice : {Choice{QObject::tr("HTML page"), "html", exports::ExportFormat::Html},
                                 {QObject::tr("ITF trace"), "itf.json", exports::ExportFormat::Itf},
                                 {QObject::tr("TLC text"), "out", exports::ExportFormat::Tlc},
                                 {QObject::tr("CSV table"), "csv", exports::ExportFormat::Csv}}) {
        menu.addAction(choice.name + "…", this, [this, choice] {
            const QString path = askSavePath(&window_, QObject::tr("Export the path"),
                                             workbench_.openWork.suggestedPath(choice.extension),
                                             QString("%1 (*.%2)").arg(choice.name, choice.extension));
            if (!path.isEmpty())
                workbench_.traces.exportLine(pathOf(path), choice.format, workbench_.openWork.title(),
                                             workbench_.guesses.corrections());
        });
    }
}

void FileCommands::addClosedWork(QMenu& menu) {
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        menu.clear();
        for (const Shelf::Entry& entry : Shelf::entries())
            menu.addAction(plainLabel(entry.title) + ", " + QLocale().toString(entry.closed, QLocale::ShortFormat),
                           this, [this, entry] { workbench_.shelf.reopen(entry); });
        if (menu.isEmpty())
            menu.addAction(QObject::tr("Nothing yet"))->setEnabled(false);
    });
}

void FileCommands::saveEverything() {
    const bool savedText = workbench_.documents.saveAll();
    const bool savedForm = saveForm();
    if (!workbench_.explorationFile.path().empty() || !workbench_.project.isOpen()) {
        saveExploration(false);
    } else if (savedText && savedForm) {
        QStringList said{workbench_.project.choice().files.config.empty()
                             ? QObject::tr("Saved the spec.")
                             : QObject::tr("Saved the spec and its model.")};
        if (workbench_.explorationFile.isWorthSaving())
            said += QObject::tr("Notes, tests, watches and corrections need File → Save the exploration as…");
        Q_EMIT workbench_.requests.remark(said.join(' '));
    }
}

void FileCommands::saveSpecAs() {
    const QString chosen =
        askSpecPath(window_, QObject::tr("Save the spec as"), workbench_.openWork.suggestedPath("tla"));
    if (chosen.isEmpty())
        return;
    if (pathOf(chosen) == workbench_.project.choice().spec)
        return saveEverything();
    const std::filesystem::path spec = workbench_.project.choice().spec;
    const Position start = workbench_.exploration.positionOf(ExploredTree::start);
    if (!start || pathOf(chosen).parent_path() == spec.parent_path())
        return writeSpecCopy(chosen, {});
    // The text is saved even if its data files cannot be found.
    const auto write = [this, chosen, spec](const exports::ModelNeeds& needs) {
        if (workbench_.project.choice().spec == spec)
            writeSpecCopy(chosen, needs);
    };
    gathering_.onStopped = [write] { write({.knowsAllFiles = false}); };
    gathering_.onFailure = [write](const Diagnostic&) { write({.knowsAllFiles = false}); };
    const auto work = [start](const JobContext& context) {
        constexpr double seconds = 3;
        check::RunOptions options;
        options.stop = context.stop;
        return exports::needsOf(start.model(), options, seconds);
    };
    gathering_.start(QObject::tr("Looking for the spec's data files"), work, write);
}

void FileCommands::writeSpecCopy(const QString& chosen, const exports::ModelNeeds& needs) {
    try {
        SpecCopy copy(workbench_.documents, workbench_.project, pathOf(chosen));
        const QStringList outside = copy.addDataFiles(needs.files);
        if (const QStringList inTheWay = copy.filesInTheWay(); !inTheWay.isEmpty() && !askToReplace(window_, inTheWay))
            return;
        const QStringList written = copy.writeAndOpen();
        QStringList lacks;
        if (!outside.isEmpty())
            lacks += QObject::tr("These data files lie outside the spec's folder, and were not copied: %1.")
                         .arg(outside.join(", "));
        if (!needs.knowsAllFiles)
            lacks += QObject::tr("The spec may read data files that were not found. Copy any others yourself.");
        Q_EMIT workbench_.requests.notice({.tone = Tone::Warning, .text = lacks.join(' '), .topic = "save"});
        Q_EMIT workbench_.requests.fileUsed(pathOf(chosen));
        Q_EMIT workbench_.requests.remark(QObject::tr("Saved %1").arg(written.join(", ")));
    } catch (const Failure& failure) {
        Q_EMIT workbench_.requests.notice({.tone = Tone::Bad,
                                           .text = QObject::tr("The spec was not saved as %1. %2")
                                                       .arg(QFileInfo(chosen).fileName(), sentence(failure.what())),
                                           .topic = "save"});
    }
}

bool FileCommands::saveForm() {
    Project& project = workbench_.project;
    if (!project.hasUnsavedForm())
        return true;
    try {
        if (!project.validSpec())
            throw Failure(Fault::Spec, QObject::tr("the spec has an error. Mend that first.").toStdString());
        const model::ModelForm form = project.form();
        if (const std::string problem = model::formProblem(form, *project.validSpec()); !problem.empty()) {
            Q_EMIT workbench_.requests.showModelForm();
            throw Failure(Fault::Config, problem);
        }
        if (!workbench_.explorationFile.path().empty() && !form.needsOwnModule()) {
            project.applyForm(form);
            workbench_.explorationFile.saveAgain();
            workbench_.explorationFile.finishSaving();
            return !project.hasUnsavedForm();
        }
        QString path = pathText(project.suggestedConfig(form));
        if (QFileInfo::exists(path) && pathOf(path) == project.formOrigin())
            path = askWhereFormGoes(window_, path);
        else if (QFileInfo::exists(path) ||
                 QFileInfo::exists(
                     pathText(std::filesystem::path(project.choice().files.root).replace_extension(".cfg"))))
            path = askSavePath(&window_, QObject::tr("Save the model"), path, QObject::tr("TLC models (*.cfg)"));
        if (!path.isEmpty())
            project.saveForm(form, pathOf(path));
        return !path.isEmpty();
    } catch (const Failure& failure) {
        Q_EMIT workbench_.requests.notice(
            {.tone = Tone::Bad,
             .text = QObject::tr("The model form was not saved: %1").arg(qt(failure.diagnostic.message)),
             .topic = "save"});
        return false;
    }
}

bool FileCommands::saveExploration(bool askWhere) {
    QString path = pathText(workbench_.explorationFile.path());
    if (!askWhere && !path.isEmpty()) {
        workbench_.explorationFile.saveAgain();
        return true;
    }
    path = askSavePath(&window_, QObject::tr("Save the exploration"),
                       path.isEmpty() ? workbench_.openWork.suggestedPath("tlastep") : path,
                       QObject::tr("Explorations (*.tlastep)"));
    if (!path.isEmpty())
        workbench_.explorationFile.save(pathOf(path));
    return !path.isEmpty();
}

void FileCommands::chooseLibraries() {
    ask(&window_,
        {.title = QObject::tr("Library folders"),
         .question =
             QObject::tr("Where to look for a module that is not beside the spec. Put a colon between two folders."),
         .text = libraryFolders().join(':')},
        [this](const QString& answer) {
            QSettings().setValue("files/libraries", answer.split(':', Qt::SkipEmptyParts));
            useLibraries({});
        });
}

void FileCommands::useLibraries(const QStringList& extra) {
    extraLibraries_ += extra;
    std::vector<std::filesystem::path> folders;
    for (const QString& folder : extraLibraries_ + libraryFolders())
        folders.push_back(pathOf(folder));
    workbench_.project.setLibraries(folders);
}

bool FileCommands::confirmDropForm() {
    if (!workbench_.project.hasUnsavedForm())
        return true;
    const auto answer = askToSave(window_, QObject::tr("Save your changes to the model form?"));
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && saveForm());
}

bool FileCommands::confirmDiscard() {
    if (workbench_.openWork.hasUnsavedText()) {
        QStringList unsaved = workbench_.documents.unsavedNames();
        if (workbench_.project.hasUnsavedForm())
            unsaved += QObject::tr("the model form");
        const auto answer = askToSave(window_, QObject::tr("Save your changes to %1?").arg(unsaved.join(", ")));
        if (answer == QMessageBox::Cancel ||
            (answer == QMessageBox::Save && !(workbench_.documents.saveAll() && saveForm())))
            return false;
    }
    if (!workbench_.explorationFile.isWorthSaving())
        return true;
    const auto answer = askToSave(window_, QObject::tr("Save the exploration, with its steps, notes and watches?"));
    if (answer != QMessageBox::Save)
        return answer == QMessageBox::Discard;
    if (!saveExploration(false))
        return false;
    workbench_.explorationFile.finishSaving();
    return !workbench_.explorationFile.isWorthSaving();
}

} // namespace tlastep
