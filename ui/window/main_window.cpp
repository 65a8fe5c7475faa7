#include "ui/window/main_window.h"

#include "core/platform/deep_thread.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/panes/editor/process_marks.h"
#include "ui/panes/editor/source_marks.h"
#include "ui/panes/start/lesson_card.h"
#include "ui/panes/start/start_page.h"
#include "ui/widgets/highlight/highlighter.h"
#include "ui/widgets/widgets.h"
#include "ui/window/activity_bar.h"
#include "ui/window/edit_commands.h"
#include "ui/window/encoding_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/help_commands.h"
#include "ui/window/notice_area.h"
#include "ui/window/pane_layout.h"
#include "ui/window/step_commands.h"
#include "ui/window/system_conventions.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

#include "ui/panes/editor/coverage_marks.h"
#include "ui/window/magnifier.h"
#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QLibraryInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QTranslator>

namespace tlastep {
namespace {

/// A later release that changes the meaning of a setting can tell from this what it has found.
constexpr int settingsVersion = 1;

void installTranslations() {
    const QString own =
        QStandardPaths::locate(QStandardPaths::AppDataLocation, "translations", QStandardPaths::LocateDirectory);
    auto* ours = new QTranslator(qApp);
    auto* qts = new QTranslator(qApp);
    // Qt's own words alone would make a window of two languages.
    if (own.isEmpty() || !ours->load(QLocale(), "tlastep", "_", own))
        return;
    QApplication::installTranslator(ours);
    if (qts->load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(qts);
}

EditorTabs* makeEditorTabs(Workbench& workbench) {
    auto* tabs = new EditorTabs(workbench.requests, workbench.documents, workbench.project, workbench.exploration,
                                workbench.observations, workbench.explainer, workbench.codeSearch);
    markCoverage(workbench.searches, *tabs);
    new SourceMarks(workbench.requests, workbench.documents, workbench.project, workbench.exploration,
                    workbench.nextSteps, workbench.explainer, workbench.problems, *tabs);
    new ProcessMarks(workbench.requests, workbench.project, workbench.exploration, workbench.nextSteps,
                     workbench.explainer, *tabs);
    return tabs;
}

} // namespace

void prepareApplication() {
    // Values are printed and compared on the UI thread too, and may be nested as deeply as the limits allow.
    platform::deepenMainStack();
    QApplication::setOrganizationName("tlastep");
    QApplication::setApplicationName("tlastep");
    QApplication::setApplicationVersion(TLASTEP_VERSION);
    QApplication::setDesktopFileName("tlastep");
    QApplication::setWindowIcon(QIcon(":/icons/tlastep.svg"));
    installTranslations();
    applyStyle();
    QSettings settings;
    if (!settings.contains("version"))
        settings.setValue("version", settingsVersion);
    applyTheme(settings.value("window/theme", "system").toString());
}

MainWindow::MainWindow(Workbench& workbench, const QStringList& libraries)
    : workbench_(workbench), pages_(new QStackedWidget), tabs_(makeEditorTabs(workbench)),
      panes_(new PaneLayout(workbench, *this)), tools_(addToolBar(QObject::tr("Tools"))) {
    files_ = new FileCommands(workbench, *this, *menuBar()->addMenu(QObject::tr("&File")));
    files_->useLibraries(libraries);
    addEncodingCommands(*files_->reopen, workbench, *tabs_);
    addEditCommands(*menuBar()->addMenu(QObject::tr("&Edit")), workbench, *tabs_);
    QMenu* view = menuBar()->addMenu(QObject::tr("&View"));
    workingMenus_ = {menuBar()->addMenu(QObject::tr("&Step")), menuBar()->addMenu(QObject::tr("&Check")),
                     menuBar()->addMenu(QObject::tr("&Panes"))};
    auto* steps = new StepCommands(workbench, *this, *workingMenus_[0], *workingMenus_[1]);
    addViewMenu(*view, *workingMenus_[2]);
    addHelpMenu(*menuBar()->addMenu(QObject::tr("&Help")));
    followSystemConventions(*menuBar());

    tools_->setObjectName("Tools");
    tools_->setAccessibleName(tools_->windowTitle());
    tools_->setMovable(false);
    tools_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools_->addActions({files_->open, files_->save});
    tools_->addSeparator();
    steps->addTo(*tools_);
    for (QAction* action : tools_->actions())
        if (!action->text().isEmpty())
            named(tools_->widgetForAction(action), action->iconText());
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new ActivityBar(workbench, *this, steps->stop), 1);

    pages_->addWidget(
        new StartPage(workbench.requests, {files_->open, files_->create, files_->createAlgorithm, files_->pasteTrace}));
    pages_->addWidget(makeEditorPage());
    pages_->addWidget(makeTracePage());
    setCentralWidget(pages_);
    new NoticeArea(workbench.requests, *this);
    setAcceptDrops(true);
    restoreSize();

    workbench.mayDiscard = [this] { return files_->confirmDiscard(); };
    workbench.mayDropForm = [this] { return files_->confirmDropForm(); };
    connect(&workbench.openWork, &OpenWork::changed, this, &MainWindow::showSubject);
    const auto showUnsaved = [this] { setWindowModified(workbench_.openWork.hasUnsavedText()); };
    connect(&workbench.documents, &Documents::savedStateChanged, this, showUnsaved);
    connect(&workbench.project, &Project::formChanged, this, showUnsaved);
    showSubject();
}

MainWindow::~MainWindow() {
    workbench_.mayDiscard = workbench_.mayDropForm = [] { return true; };
    // Widgets signal while they are taken apart, to others that may be gone already.
    for (QObject* child : findChildren<QObject*>())
        child->blockSignals(true);
}

void MainWindow::restoreSize() {
    if (restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        return;
    const QSize comfortable(1500, 940);
    resize(comfortable.boundedTo(screen()->availableSize()));
    // On a small screen the frame would push the status bar off its edge.
    if (size() != comfortable)
        setWindowState(Qt::WindowMaximized);
}

QWidget* MainWindow::makeEditorPage() {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(new LessonCard(workbench_.requests, workbench_.tutor));
    layout->addWidget(tabs_, 1);
    return page;
}

QWidget* MainWindow::makeTracePage() {
    QLabel* text = plainTextLabel(QObject::tr("This trace is open for reading. With its spec, you can see what else "
                                              "could have happened, and branch from any step."),
                                  true);
    text->setAlignment(Qt::AlignCenter);
    auto* likely = named(new QPushButton, QObject::tr("Open the likely spec"));
    auto* other = named(new QPushButton(QObject::tr("Choose its spec…")), QObject::tr("Open its spec"));
    connect(likely, &QPushButton::clicked, this,
            [this] { workbench_.open(std::filesystem::path(workbench_.traces.likelySpec())); });
    connect(other, &QPushButton::clicked, &workbench_.requests, &UiRequests::askForSpec);
    connect(&workbench_.traces, &Traces::changed, this, [this, likely] {
        likely->setText(QObject::tr("Open %1").arg(plainLabel(pathText(workbench_.traces.likelySpec().filename()))));
        likely->setVisible(!workbench_.traces.likelySpec().empty());
    });
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(16, 4, 16, 4);
    layout->setSpacing(8);
    layout->addStretch();
    layout->addWidget(text);
    layout->addWidget(likely, 0, Qt::AlignHCenter);
    layout->addWidget(other, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

void MainWindow::addViewMenu(QMenu& view, QMenu& panes) {
    view.addAction(QObject::tr("Editor"), QKeySequence("Ctrl+1"), this, [this] {
        panes_->endEnlarging();
        tabs_->setFocus();
    });
    panes_->fillMenus(view, panes);
    view.addSeparator();
    new Magnifier(view, workbench_, *panes_);
    view.addSeparator();
    addEditorViewCommands(view, *tabs_);
    addPrintSymbolsOption(view);
    QMenu* themes = view.addMenu(QObject::tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [title, name] :
         {std::pair(QObject::tr("System"), "system"), {QObject::tr("Light"), "light"}, {QObject::tr("Dark"), "dark"}}) {
        QAction* theme = group->addAction(themes->addAction(title, this, [name = name] {
            QSettings().setValue("window/theme", name);
            applyTheme(name);
        }));
        theme->setCheckable(true);
        theme->setChecked(QSettings().value("window/theme", "system") == name);
    }
}

void MainWindow::addHelpMenu(QMenu& help) {
    addHelpCommands(help, *this);
    help.addAction(QObject::tr("&Start page and examples"), &workbench_, &Workbench::close);
    QAction* about = help.addAction(QObject::tr("&About tlastep"), this, [this] {
        QMessageBox::about(this, QObject::tr("About tlastep"),
                           QObject::tr("tlastep %1\n\nStep through TLA+ specifications by point and click.\n\nMIT "
                                       "licence. Built with Qt %2. Highlighting by %3.")
                               .arg(TLASTEP_VERSION, qVersion(), Highlighter::engine()));
    });
    about->setMenuRole(QAction::AboutRole);
}

void MainWindow::showSubject() {
    const bool open = workbench_.openWork.exists();
    using Mode = PaneLayout::Mode;
    const Mode mode = !open ? Mode::Nothing : workbench_.project.isOpen() ? Mode::Spec : Mode::TraceAlone;
    const bool begins = pages_->currentIndex() != static_cast<int>(mode);
    setWindowTitle(open ? workbench_.openWork.title().replace("[*]", "[*][*]") + "[*] — tlastep" : "tlastep[*]");
    pages_->setCurrentIndex(static_cast<int>(mode));
    panes_->setMode(mode);
    tools_->setVisible(open);
    for (QMenu* menu : std::as_const(workingMenus_))
        menu->menuAction()->setEnabled(open);
    if (begins && open)
        panes_->show(mode == Mode::Spec ? "Actions" : "Explored", true);
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::StyleChange)
        QTimer::singleShot(0, this, &MainWindow::fitTools);
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    fitTools();
}

// In large type or a long language, the tools give up their words rather than their place, the main ones last.
void MainWindow::fitTools() {
    for (const int least : {QAction::NormalPriority + 0, QAction::HighPriority + 0, QAction::HighPriority + 1}) {
        for (QAction* action : tools_->actions())
            if (auto* button = qobject_cast<QToolButton*>(tools_->widgetForAction(action)))
                button->setToolButtonStyle(action->priority() >= least ? Qt::ToolButtonTextBesideIcon
                                                                       : Qt::ToolButtonIconOnly);
        tools_->layout()->invalidate();
        if (tools_->sizeHint().width() <= width())
            return;
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!workbench_.release()) {
        event->ignore();
        return;
    }
    panes_->save();
    QSettings().setValue("window/geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || (event->mimeData()->hasText() && event->source() == nullptr))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            paths.push_back(pathOf(url.toLocalFile()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, because opening may ask a question, and the program that dragged is waiting for the drop to end.
    QTimer::singleShot(0, this, [this, paths, text = event->mimeData()->text()] {
        if (paths.empty())
            workbench_.traces.openText(QObject::tr("Dropped trace"), text);
        else
            workbench_.open(paths);
    });
}

} // namespace tlastep
