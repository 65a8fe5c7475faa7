#include "ui/window/step_commands.h"

#include "ui/panes/form/model_dialog.h"
#include "ui/panes/results/question_dialog.h"
#include "ui/panes/results/tlc_dialog.h"
#include "ui/widgets/prompt.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"
#include "ui/workbench/workbench.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace tlastep {
namespace {

QAction* described(QAction* action, const QString& tip) {
    action->setToolTip(tip + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
    return action;
}

QString modelName(const model::ModelFiles& files) {
    return files.config.empty() ? QObject::tr("No .cfg") : pathText(files.config.filename());
}

} // namespace

StepCommands::StepCommands(Workbench& workbench, QWidget& window, QMenu& step, QMenu& check)
    : QObject(&window), workbench_(workbench), window_(window),
      models_(named(new QComboBox(&window), QObject::tr("Model"))) {
    addStepMenu(step);
    addCheckMenu(check);
    models_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    models_->setMaximumWidth(240);
    // A combo box keeps its least size from the largest font that it has had.
    models_->setMinimumSize(1, 1);
    connect(models_, &QComboBox::activated, this, [this](int index) { modelMenu_->actions()[index]->trigger(); });

    connect(&workbench.exploration, &Exploration::moved, this, &StepCommands::enable);
    connect(&workbench.project, &Project::loaded, this, &StepCommands::enable);
    connect(&workbench.searches, &Searches::changed, this, &StepCommands::enable);
    connect(&workbench.jobs, &JobRunner::progressChanged, this, &StepCommands::enable);
    connect(&workbench.project, &Project::choiceChanged, this, &StepCommands::listModels, Qt::QueuedConnection);
    connect(&workbench.requests, &UiRequests::showModelForm, this, &StepCommands::showModelForm);
    connect(&workbench.player, &Player::playingChanged, this, [this](bool playing) {
        play_->setText(playing ? QObject::tr("&Pause") : QObject::tr("&Play"));
        play_->setIcon(bundledIcon(playing ? "pause" : "play"));
        enable();
    });
    listModels();
}

void StepCommands::addStepMenu(QMenu& menu) {
    Exploration& exploration = workbench_.exploration;
    restart_ = described(menu.addAction(bundledIcon("restart"), QObject::tr("R&estart"), QKeySequence("Alt+Home"), this,
                                        [&exploration] { exploration.goTo(ExploredTree::start); }),
                         QObject::tr("Go back to before the first step, and keep all that is explored"));
    back_ = described(menu.addAction(bundledIcon("back"), QObject::tr("&Back"), QKeySequence("Alt+Left"), &exploration,
                                     &Exploration::back),
                      QObject::tr("Go back one step"));
    forward_ = described(menu.addAction(bundledIcon("forward"), QObject::tr("&Forward"), QKeySequence("Alt+Right"),
                                        &exploration, &Exploration::forward),
                         QObject::tr("Take the step that was last taken from here"));
    menu.addSeparator();
    random_ = described(menu.addAction(bundledIcon("random"), QObject::tr("&Random step"), Qt::Key_F8,
                                       &workbench_.player, &Player::step),
                        QObject::tr("Take any enabled step"));
    play_ = described(menu.addAction(bundledIcon("play"), QObject::tr("&Play"), Qt::Key_F9, this,
                                     [this] { workbench_.player.setPlaying(!workbench_.player.isPlaying()); }),
                      QObject::tr("Take random steps until something goes wrong"));
    playOptions_ = makePlayOptions();
    menu.addMenu(playOptions_);
    menu.addSeparator();
    menu.addAction(QObject::tr("&Next change of the value"), Qt::Key_F4, this,
                   [this] { workbench_.followedValue.goToChange(1); });
    menu.addAction(QObject::tr("Pre&vious change of the value"), QKeySequence("Shift+F4"), this,
                   [this] { workbench_.followedValue.goToChange(-1); });
    menu.addAction(QObject::tr("N&ote on this step…"), Qt::Key_F2, &workbench_.requests, &UiRequests::askForNote);
    needState_ += menu.addAction(QObject::tr("E&xpect in this state…"), QKeySequence("Shift+F2"), &workbench_.requests,
                                 &UiRequests::askForExpectation);
}

QMenu* StepCommands::makePlayOptions() {
    auto* speed = named(new QSlider(Qt::Horizontal), QObject::tr("Speed"));
    auto* speedLabel = plainTextLabel();
    speed->setRange(1, 60);
    speedLabel->setMinimumWidth(
        speedLabel->fontMetrics().horizontalAdvance(QObject::tr("%1 a second").arg(counted(60, Noun::Step)) + ' '));
    connect(speed, &QSlider::valueChanged, this, [this, speedLabel](int value) {
        speedLabel->setText(QObject::tr("%1 a second").arg(counted(static_cast<std::uint64_t>(value), Noun::Step)));
        workbench_.player.setStepsPerSecond(value);
    });
    speed->setValue(3);
    QLineEdit* goal = textField(QObject::tr("Stop when"), QObject::tr("A predicate, such as x > 2"));
    goal->setMinimumWidth(240);
    connect(goal, &QLineEdit::textChanged, this,
            [this](const QString& text) { workbench_.player.setGoal(text.trimmed().toStdString()); });
    connect(&workbench_.exploration, &Exploration::wasReset, goal, &QLineEdit::clear);

    auto* options = new QWidget;
    auto* fields = new QFormLayout(options);
    fields->addRow(speedLabel, speed);
    fields->addRow(QObject::tr("Also stop when"), goal);
    auto* menu = new QMenu(QObject::tr("Play &options"), &window_);
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(options);
    options->setFocusProxy(goal);
    menu->addAction(holder);
    connect(goal, &QLineEdit::returnPressed, menu, &QMenu::close);
    return menu;
}

void StepCommands::addCheckMenu(QMenu& menu) {
    Searches& searches = workbench_.searches;
    check_ = described(menu.addAction(bundledIcon("check"), QObject::tr("&Check"), Qt::Key_F5, this,
                                      [&searches] { searches.check(false); }),
                       QObject::tr("Try every reachable state, and show a shortest path to anything that is wrong"));
    needState_ += menu.addAction(QObject::tr("Check from &here"), QKeySequence("Shift+F5"), this,
                                 [&searches] { searches.check(true); });
    needModel_ += menu.addAction(QObject::tr("Check with &options…"), this, [this, &searches] {
        if (question_ == nullptr)
            question_ = new QuestionDialog(
                searches, [this] { return workbench_.project.names(); }, &window_);
        question_->open();
    });
    needModel_ += menu.addAction(QObject::tr("S&imulate"), QKeySequence("Ctrl+F5"), this,
                                 [&searches] { searches.simulate(false); });
    needState_ += menu.addAction(QObject::tr("Sim&ulate from here"), QKeySequence("Ctrl+Shift+F5"), this,
                                 [&searches] { searches.simulate(true); });
    find_ = described(
        menu.addAction(bundledIcon("find"), QObject::tr("&Find…"), Qt::Key_F6, this, [this] { askToFind(false); }),
        QObject::tr("Find the nearest state that satisfies a predicate"));
    find_->setIconText(QObject::tr("Find…"));
    findAtRandom_ = menu.addAction(QObject::tr("Find &by simulation…"), QKeySequence("Shift+F6"), this,
                                   [this] { askToFind(true); });
    needState_ +=
        menu.addAction(QObject::tr("S&horten the path"), Qt::Key_F7, this, [&searches] { searches.shorten(); });
    stop = menu.addAction(bundledIcon("stop"), QObject::tr("&Stop"), QKeySequence("Ctrl+."), this, [this] {
        workbench_.player.setPlaying(false);
        workbench_.searches.stop();
        workbench_.jobs.stop();
    });
    menu.addSeparator();
    modelMenu_ = menu.addMenu(QObject::tr("&Model"));
    editModel_ = described(menu.addAction(bundledIcon("model"), QObject::tr("&Edit model…"), QKeySequence("Ctrl+M"),
                                          this, &StepCommands::showModelForm),
                           QObject::tr("Set the constants and what to check"));
    needModel_ += menu.addAction(QObject::tr("Check with &TLC…"), this, [this] {
        tlc_ = tlc_ != nullptr ? tlc_
                               : new TlcDialog(workbench_.requests, workbench_.exploration, workbench_.tlc,
                                               workbench_.openWork, &window_);
        tlc_->present();
    });
}

void StepCommands::addTo(QToolBar& bar) {
    bar.addActions({restart_, back_, forward_, random_, play_});
    auto* play = static_cast<QToolButton*>(bar.widgetForAction(play_));
    play->setMenu(playOptions_);
    play->setPopupMode(QToolButton::MenuButtonPopup);
    bar.addSeparator();
    bar.addActions({check_, find_});
    for (QAction* action : {back_, check_, find_})
        action->setPriority(QAction::HighPriority);
    bar.addSeparator();
    bar.addWidget(plainTextLabel(' ' + QObject::tr("Model:") + ' '));
    bar.addWidget(models_);
    bar.addAction(editModel_);
}

void StepCommands::askToFind(bool simulates) {
    ask(&window_,
        {QObject::tr("Find"),
         simulates ? QObject::tr("Try random paths from here until this is true:")
                   : QObject::tr("Find the shortest path from here to a state where this is true:"),
         lastPredicate_, QObject::tr("Find"), [this] { return workbench_.project.names(); }},
        [this, simulates](const QString& predicate) {
            lastPredicate_ = predicate;
            if (!predicate.isEmpty())
                workbench_.searches.find(predicate.toStdString(), simulates);
        });
}

void StepCommands::showModelForm() {
    if (!workbench_.project.validSpec())
        return;
    if (!form_ || form_->isHidden())
        form_ =
            new ModelDialog(workbench_.jobs, workbench_.requests, workbench_.project, workbench_.exploration, &window_);
    form_->show();
    form_->activateWindow();
}

void StepCommands::listModels() {
    const ModelChoice& choice = workbench_.project.choice();
    std::vector<model::ModelFiles> models = workbench_.project.models();
    if (workbench_.project.isOpen() && std::find(models.begin(), models.end(), choice.files) == models.end())
        models.push_back(choice.files);
    models_->clear();
    modelMenu_->clear();
    for (const model::ModelFiles& files : models) {
        const bool current = files == choice.files;
        const QString name = current && choice.form ? QObject::tr("From the form") : modelName(files);
        QAction* entry = modelMenu_->addAction(plainLabel(name));
        const auto choose = [this, files, current] {
            if (!current && workbench_.mayDropForm())
                workbench_.project.chooseModel(files);
            else
                QMetaObject::invokeMethod(this, &StepCommands::listModels, Qt::QueuedConnection);
        };
        // Queued, because the list may be made anew while a question is being asked.
        connect(entry, &QAction::triggered, this, choose, Qt::QueuedConnection);
        entry->setCheckable(true);
        entry->setChecked(current);
        models_->addItem(name);
        if (current)
            models_->setCurrentIndex(models_->count() - 1);
    }
    enable();
}

void StepCommands::enable() {
    const Exploration& exploration = workbench_.exploration;
    const bool hasModel = exploration.model() != nullptr;
    const bool canStep = hasModel && exploration.model()->hasBehaviour() && !exploration.node().lost;
    for (QAction* action : {restart_, back_})
        action->setEnabled(exploration.current() != ExploredTree::start);
    forward_->setEnabled(exploration.canGoForward());
    for (QAction* action : {random_, play_, find_, findAtRandom_})
        action->setEnabled(canStep);
    for (QAction* action : std::as_const(needModel_))
        action->setEnabled(hasModel);
    for (QAction* action : std::as_const(needState_))
        action->setEnabled(canStep && exploration.current() != ExploredTree::start);
    // With no model, it says what stands in the way.
    check_->setEnabled(workbench_.project.isOpen());
    stop->setEnabled(workbench_.searches.isRunning() || workbench_.player.isPlaying() ||
                     !workbench_.jobs.progress().isEmpty());
    editModel_->setEnabled(workbench_.project.spec() && workbench_.project.spec()->valid());
    models_->setEnabled(workbench_.project.isOpen());
    modelMenu_->setEnabled(workbench_.project.isOpen());
}

} // namespace tlastep
